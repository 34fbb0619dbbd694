package org.ambulo.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.text.Numbers;

/** Debian's IEM plug-ins as an outside reference, at 48 kHz, through the drivers in bench/native. */
public final class Iem {
    private static final Path FOLDER = Path.of("target").toAbsolutePath();
    private static final Set<String> BUILT = new HashSet<>();

    private Iem() {}

    /** The input has the channels of a whole order. Parameters run from 0 to 1. */
    public static synchronized float[][] run(String plugin, float[][] input, Map<String, Double> parameters)
            throws IOException {
        Path program = built("iem_filter");
        int channels = input.length;
        ByteBuffer bytes = ByteBuffer.allocate(4 * channels * input[0].length).order(ByteOrder.nativeOrder());
        for (int i = 0; i < bytes.capacity() / 4; i++) bytes.putFloat(input[i % channels][i / channels]);
        Path in = Files.write(FOLDER.resolve("iem.in"), bytes.array());
        Path out = FOLDER.resolve("iem.out");
        List<Object> command = new ArrayList<>(List.of(program, plugin, (int) Math.sqrt(channels) - 1, in, out));
        parameters.forEach((name, value) -> command.addAll(List.of(name, value)));
        Outside.Result result = Outside.run(command.toArray());
        assertThat(result.status()).as(result.err()).isZero();
        FloatBuffer floats = ByteBuffer.wrap(Files.readAllBytes(out))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        return IntStream.range(0, channels)
                .mapToObj(c -> Signals.of(input[0].length, i -> floats.get(i * channels + c)))
                .toArray(float[][]::new);
    }

    /** The gains from each AmbiX channel to each of the 64 outputs, of AllRADecoder or SimpleDecoder with a file. */
    public static double[][] decoderGains(String plugin, int order, Path file) {
        return decoder(plugin, order, file, "gains")
                .lines()
                .map(Numbers::parseList)
                .toArray(double[][]::new);
    }

    /** Has AllRADecoder design a decoder for a layout, and save both. */
    public static Path exportDecoder(int order, Path layout, Path out) {
        decoder("AllRADecoder", order, layout, "export", out);
        return out;
    }

    private static synchronized String decoder(Object... arguments) {
        Outside.Result result = Outside.run(Stream.concat(Stream.of(built("iem_decoder")), Stream.of(arguments))
                .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    private static Path built(String driver) {
        Path program = FOLDER.resolve(driver);
        if (BUILT.contains(driver)) return program;
        Outside.require(
                Stream.of("x86_64", "aarch64")
                        .anyMatch(
                                cpu -> Files.isDirectory(Path.of("/usr/lib", cpu + "-linux-gnu", "iem-plugin-suite"))),
                "Debian's iem-plugin-suite-vst");
        Outside.Result result = Outside.run(
                Outside.program("g++"),
                "-std=c++17",
                "-Wall",
                "-Wextra",
                "-Werror",
                Outside.ROOT.resolve("bench/native/" + driver + ".cpp"),
                "-o",
                program,
                "-ldl");
        assertThat(result.status()).as(result.err()).isZero();
        BUILT.add(driver);
        return program;
    }
}
