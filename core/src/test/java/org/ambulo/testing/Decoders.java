package org.ambulo.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.Harmonics;

/** Takes the filters out of a running binaural decoder. */
public final class Decoders {
    public static final int TAPS = 1024;

    private Decoders() {}

    /** An impulse in each channel in turn. */
    public static float[][] impulses(int channels, int taps) {
        return IntStream.range(0, channels)
                .mapToObj(c -> Signals.impulse(channels * taps, c * taps, 1))
                .toArray(float[][]::new);
    }

    public static float[][][] cut(float[][] ears, int taps) {
        return IntStream.range(0, ears[0].length / taps)
                .mapToObj(c -> new float[][] {
                    Arrays.copyOfRange(ears[0], c * taps, (c + 1) * taps),
                    Arrays.copyOfRange(ears[1], c * taps, (c + 1) * taps)
                })
                .toArray(float[][][]::new);
    }

    /** The filters as the processor plays them. */
    public static float[][][] filters(int order, double rateHz, String... settings) {
        int channels = Harmonics.channels(order);
        int taps = rateHz > 48_000 ? 4 * TAPS : TAPS;
        try (Processor binaural =
                Host.ready(Ambulo.binaural(), Setup.offline(rateHz).withChannels(channels), settings)) {
            return cut(Host.run(binaural, impulses(channels, taps)), taps);
        }
    }
}
