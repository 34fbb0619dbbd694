package org.ambulo.internal.speakers;

import java.util.Arrays;

/**
 * One side of a Linkwitz-Riley crossover of fourth order: two Butterworth sections in series. Both sides are 6 dB down at the
 * crossover and in phase everywhere, so they sum to a flat level.
 */
final class Crossover {
    /** A smaller state is cleared, before it can become subnormal. */
    private static final double LEAST_STATE = 1e-30;

    private final double b0;
    private final double b1;
    private final double a1;
    private final double a2;
    private final double[] states = new double[4];

    /** [control] */
    Crossover(boolean lowPass, double hz, double sampleRateHz) {
        double k = Math.tan(Math.PI * hz / sampleRateHz);
        double scale = 1 / (1 + Math.sqrt(2) * k + k * k);
        b0 = lowPass ? k * k * scale : scale;
        b1 = lowPass ? 2 * b0 : -2 * b0;
        a1 = 2 * (k * k - 1) * scale;
        a2 = (1 - Math.sqrt(2) * k + k * k) * scale;
    }

    /** [any] How long it takes to fall by 120 dB. */
    static double ringSeconds(double hz) {
        return 4 / hz;
    }

    /** [audio] In place. */
    void process(float[] signal, int frames) {
        double first1 = states[0];
        double first2 = states[1];
        double second1 = states[2];
        double second2 = states[3];
        for (int i = 0; i < frames; i++) {
            double x = signal[i];
            double middle = b0 * x + first1;
            first1 = b1 * x + first2 - a1 * middle;
            first2 = b0 * x - a2 * middle;
            double y = b0 * middle + second1;
            second1 = b1 * middle + second2 - a1 * y;
            second2 = b0 * middle - a2 * y;
            signal[i] = (float) y;
        }
        boolean spent = Math.abs(first1) + Math.abs(first2) + Math.abs(second1) + Math.abs(second2) < LEAST_STATE;
        states[0] = spent ? 0 : first1;
        states[1] = spent ? 0 : first2;
        states[2] = spent ? 0 : second1;
        states[3] = spent ? 0 : second2;
    }

    /** [audio] */
    void reset() {
        Arrays.fill(states, 0);
    }
}
