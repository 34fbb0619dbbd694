package org.ambulo.internal.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.internal.text.Numbers;

/** A script for the bare VST3 host in plugins/shell/host, which runs the built plug-ins in a fresh process. All [main]. */
public final class HostScript {
    public static final List<String> CHAIN = List.of("Room", "Rotate", "Binaural");

    private static final String HOST = "plugins/shell/target/cmake/vst3_host";
    private static final int NOISE_BLOCKS = 199;

    private final List<String> lines = new ArrayList<>();

    /** What a program has printed as lines of a name and a number: each name's numbers, in order. */
    public record Figures(Map<String, List<Double>> byName) {
        /** Runs the program to its end. */
        public static Figures of(List<String> command) throws IOException, InterruptedException {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().put("AMBULO_PLUGIN_FIGURES", "1");
            Process process = builder.start();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) throw new IOException(command + " has failed.");
            return new Figures(printed.lines()
                    .map(line -> line.split(" ", -1))
                    .filter(words -> words.length == 2)
                    .collect(Collectors.groupingBy(
                            words -> words[0],
                            Collectors.mapping(words -> Numbers.parse(words[1]), Collectors.toList()))));
        }

        public double get(String name, int index) {
            List<Double> numbers = byName.getOrDefault(name, List.of());
            return index < numbers.size() ? numbers.get(index) : Double.NaN;
        }

        public double get(String name) {
            return get(name, 0);
        }
    }

    public static String bundle(String title) {
        return "plugins/shell/target/vst3/Ambulo " + title + ".vst3";
    }

    public HostScript then(Object... words) {
        lines.add(Stream.of(words).map(String::valueOf).collect(Collectors.joining("\t")));
        return this;
    }

    /** Inserts the {@link #CHAIN} at third order, live, with noise for its one source. */
    public HostScript chain(int blockFrames) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        ByteBuffer noise =
                ByteBuffer.allocate(Float.BYTES * NOISE_BLOCKS * blockFrames).order(ByteOrder.nativeOrder());
        while (noise.hasRemaining()) noise.putFloat((float) random.nextDouble(-0.1, 0.1));
        then("input", Files.write(Path.of("bench/target/source.raw"), noise.array()), 1);
        CHAIN.forEach(title -> then("create", bundle(title)));
        return then("start", Load.RATE_HZ, blockFrames, "live");
    }

    /** {@code prefix} is a command that runs the host, or nothing. */
    public Figures run(String... prefix) throws IOException, InterruptedException {
        Path script = Files.write(Path.of("bench/target/host.script"), lines);
        return Figures.of(Stream.concat(Stream.of(prefix), Stream.of(HOST, script.toString()))
                .toList());
    }
}
