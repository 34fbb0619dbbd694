package org.ambulo.internal.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ambulo.internal.text.Numbers;

/** Runs the drivers in bench/native. */
public final class Peers {
    private Peers() {}

    /** The loads of zita-convolver, IEM's rotator, its decoder, and all its room encoders. */
    public static double[] loads(int blockFrames, double seconds, int order, int responses, int encoders)
            throws IOException {
        return run(4, "bench/target/peer_bench", blockFrames, Numbers.exact(seconds), order, responses, encoders);
    }

    /** The load of IEM's AllRADecoder for a layout. */
    public static double allRadLoad(Path layout, int order, int blockFrames, double seconds) throws IOException {
        return run(
                1,
                "bench/target/iem_decoder",
                "AllRADecoder",
                order,
                layout.toAbsolutePath(),
                "load",
                blockFrames,
                Numbers.exact(seconds))[0];
    }

    private static double[] run(int figures, Object... command) throws IOException {
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] loads = Numbers.parseList(new String(process.getInputStream().readAllBytes(), UTF_8));
        if (loads.length != figures || Double.isNaN(loads[0])) throw new IOException("The peers gave no figures.");
        return loads;
    }
}
