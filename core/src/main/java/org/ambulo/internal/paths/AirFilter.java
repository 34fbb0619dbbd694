package org.ambulo.internal.paths;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ambulo.internal.kernels.PathKernels;

/**
 * The air's absorption over a distance, as seven equal stages {@code (1 - b) + b z^-1} in one short filter. Its loss in decibels
 * grows with the square of frequency, as the air's does, and it has minimum phase, so it adds no latency. It is matched at 8 kHz,
 * and holds its strongest setting beyond about 80 m. Immutable.
 */
public final class AirFilter {
    private static final int STAGES = PathKernels.FILTER_TAPS - 1;
    private static final int FARTHEST_METRES = 200;

    /** Of {@code b (1 - b)}, whose greatest value is a quarter. */
    private static final double STRONGEST = 0.245;

    /** The frames between taps, which keeps the filter's reach in time at high rates. */
    final int stride;

    /** By whole metres. */
    private final float[][] table = new float[FARTHEST_METRES + 2][];

    /** [setup] {@code lossPerMetre} gives, for a frequency, the m of {@code exp(-m r)} in energy. */
    public AirFilter(DoubleUnaryOperator lossPerMetre, double sampleRateHz) {
        stride = (int) Math.max(1, Math.min(8, Math.round(sampleRateHz / 48_000)));
        double hz = Math.min(8000, sampleRateHz / 4);
        double reach = 2 * (1 - Math.cos(2 * Math.PI * hz * stride / sampleRateHz));
        // A stage passes the energy 1 - b (1 - b) reach.
        Arrays.setAll(table, metres -> {
            double strength = (1 - Math.exp(-lossPerMetre.applyAsDouble(hz) * metres / STAGES)) / reach;
            return binomial(0.5 - Math.sqrt(0.25 - Math.min(STRONGEST, strength)));
        });
    }

    /** [audio] */
    void taps(double metres, float[] taps) {
        double held = Math.min(FARTHEST_METRES, metres);
        float[] below = table[(int) held];
        float[] above = table[(int) held + 1];
        float share = (float) (held - (int) held);
        for (int k = 0; k < taps.length; k++) taps[k] = below[k] + share * (above[k] - below[k]);
    }

    private static float[] binomial(double b) {
        float[] taps = new float[STAGES + 1];
        double ways = 1;
        for (int k = 0; k <= STAGES; k++) {
            taps[k] = (float) (ways * Math.pow(b, k) * Math.pow(1 - b, STAGES - k));
            ways *= (STAGES - k) / (k + 1.0);
        }
        return taps;
    }
}
