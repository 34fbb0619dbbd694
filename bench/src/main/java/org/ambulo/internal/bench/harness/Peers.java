package org.ambulo.internal.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.stream.Stream;
import org.ambulo.internal.text.Numbers;

/** Runs bench/native/peer_bench.cpp. */
public final class Peers {
    private Peers() {}

    /** The loads of zita-convolver, IEM's rotator, its decoder, and all its room encoders. */
    public static double[] loads(int blockFrames, double seconds, int order, int responses, int encoders)
            throws IOException {
        Process process = new ProcessBuilder(Stream.of(
                                "bench/target/peer_bench",
                                blockFrames,
                                Numbers.exact(seconds),
                                order,
                                responses,
                                encoders)
                        .map(String::valueOf)
                        .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] loads = Numbers.parseList(new String(process.getInputStream().readAllBytes(), UTF_8));
        if (loads.length != 4) throw new IOException("The peers gave no figures.");
        return loads;
    }
}
