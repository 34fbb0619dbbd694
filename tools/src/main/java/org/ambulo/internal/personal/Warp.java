package org.ambulo.internal.personal;

import java.util.stream.IntStream;

/** Moves spectra along the frequency axis, as a change in the body's size does. */
final class Warp {
    private Warp() {}

    /**
     * Spectra that lie end to end, for a body larger by the factor {@code exp(logScale)}. The move fades in from 0.5 to 1.4 kHz,
     * and out from 10 to 17 kHz, since at both ends the measuring system shapes the spectrum more than the body.
     */
    static float[] apply(float[] spectra, double logScale) {
        double[] sources = IntStream.range(0, Spectra.BINS)
                .mapToDouble(k ->
                        k * Math.exp(logScale * Math.max(0, Math.min(1, Math.min((k - 3) / 5.0, (100 - k) / 40.0)))))
                .toArray();
        float[] moved = new float[spectra.length];
        for (int start = 0; start < spectra.length; start += Spectra.BINS) {
            for (int k = 0; k < Spectra.BINS; k++) moved[start + k] = Spectra.between(spectra, start, sources[k]);
        }
        return moved;
    }
}
