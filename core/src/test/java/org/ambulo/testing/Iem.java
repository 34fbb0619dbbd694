package org.ambulo.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Debian's IEM plug-ins as an outside reference, at 48 kHz, through bench/native/iem_filter.cpp. */
public final class Iem {
    private static final Path FOLDER = Path.of("target").toAbsolutePath();
    private static final Path PROGRAM = FOLDER.resolve("iem_filter");
    private static boolean built;

    private Iem() {}

    /** The input has the channels of a whole order. Parameters run from 0 to 1. */
    public static synchronized float[][] run(String plugin, float[][] input, Map<String, Double> parameters)
            throws IOException {
        build();
        int channels = input.length;
        ByteBuffer bytes = ByteBuffer.allocate(4 * channels * input[0].length).order(ByteOrder.nativeOrder());
        for (int i = 0; i < bytes.capacity() / 4; i++) bytes.putFloat(input[i % channels][i / channels]);
        Path in = Files.write(FOLDER.resolve("iem.in"), bytes.array());
        Path out = FOLDER.resolve("iem.out");
        List<Object> command = new ArrayList<>(List.of(PROGRAM, plugin, (int) Math.sqrt(channels) - 1, in, out));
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

    private static void build() {
        if (built) return;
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
                Outside.ROOT.resolve("bench/native/iem_filter.cpp"),
                "-o",
                PROGRAM,
                "-ldl");
        assertThat(result.status()).as(result.err()).isZero();
        built = true;
    }
}
