package org.ambulo.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.testing.Outside;

/** A script for the bare VST3 host in host/, which runs the built binaries in a process of their own. */
final class Script {
    static final Path BUNDLES = Path.of("target/vst3").toAbsolutePath();

    private final Path folder;
    private final List<String> lines = new ArrayList<>();
    private final List<Object> prefix = new ArrayList<>(List.of("timeout", "300", "env", "-u", "JAVA_HOME"));

    Script(Path folder) {
        this.folder = folder;
    }

    static Path bundle(String title) {
        return BUNDLES.resolve("Ambulo " + title + ".vst3");
    }

    /** The first so many speakers, as Reaper asks for a track's channels. */
    static String first(int channels) {
        return Long.toHexString(-1L >>> (64 - channels));
    }

    /** VST3's own arrangement: ACN 0 to 3 from bit 20, 4 to 24 from bit 38, and plain first bits from order 5. */
    static String ambisonic(int order) {
        int channels = (order + 1) * (order + 1);
        return order > 4 ? first(channels) : Long.toHexString((0xfL << 20) | (((1L << (channels - 4)) - 1) << 38));
    }

    Script then(Object... words) {
        lines.add(Stream.of(words).map(String::valueOf).collect(Collectors.joining("\t")));
        return this;
    }

    Script create(String title, int inputs, int outputs) {
        return then("create", bundle(title)).then("arrange", first(inputs), first(outputs));
    }

    /** Loads a state of version 1 with these lines, as a project would have it. */
    Script state(String id, String... settings) {
        return state(1, id, settings);
    }

    Script state(int version, String id, String... settings) {
        return then(
                "load",
                write(("version = " + version + "\nplug-in = " + id + "\n" + String.join("\n", settings) + "\n")
                        .getBytes(UTF_8)));
    }

    Script input(float[]... signal) {
        ByteBuffer bytes =
                ByteBuffer.allocate(4 * signal.length * signal[0].length).order(ByteOrder.nativeOrder());
        for (int c = 0; c < signal.length; c++) bytes.asFloatBuffer().put(c * signal[0].length, signal[c]);
        return then("input", write(bytes.array()), signal.length);
    }

    Script output(String name) {
        return then("output", folder.resolve(name));
    }

    /** What {@link #output} wrote. */
    float[][] heard(String name, int channels) throws IOException {
        FloatBuffer floats = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        float[][] signal = new float[channels][floats.capacity() / channels];
        for (float[] channel : signal) floats.get(channel);
        return signal;
    }

    Script environment(String... assignments) {
        prefix.addAll(List.of(assignments));
        return this;
    }

    Script onDisplay() {
        prefix.addAll(List.of(Outside.program("xvfb-run"), "-a", "-s", "-screen 0 1400x900x24"));
        return this;
    }

    /** Fails unless the host gets through and exits by itself. */
    Outside.Result run() {
        Outside.Result result = Outside.run(Stream.concat(
                        prefix.stream(),
                        Stream.of(
                                System.getProperty("ambulo.host"),
                                write(String.join("\n", lines).getBytes(UTF_8))))
                .toArray());
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        return result;
    }

    Path write(byte[] content) {
        try {
            return Files.write(Files.createTempFile(folder, "host", ""), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
