package org.ambulo.internal.speakers;

import java.util.Arrays;

/**
 * One side of a Linkwitz-Riley crossover of fourth order: two Butterworth sections in series. Both sides are 6 dB down at the
 * crossover and in phase everywhere, so they sum to a flat level.
 */
final class Crossover {
    /** A smaller sample is cleared, before it can become subnormal. */
    private static final double LEAST_SAMPLE = 1e-30;

    private final double b0;
    private final double b1;
    private final double a1;
    private final double a2;
    /** The last two samples at the input, between the sections, and at the output. */
    private final double[] past = new double[6];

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

    /** [audio] In place. In direct form I each sample waits for only one product and one sum of the sample before. */
    void process(float[] signal, int frames) {
        double in1 = past[0];
        double in2 = past[1];
        double middle1 = past[2];
        double middle2 = past[3];
        double out1 = past[4];
        double out2 = past[5];
        for (int i = 0; i < frames; i++) {
            double in = signal[i];
            double middle = b0 * (in + in2) + b1 * in1 - a2 * middle2 - a1 * middle1;
            double out = b0 * (middle + middle2) + b1 * middle1 - a2 * out2 - a1 * out1;
            signal[i] = (float) out;
            in2 = in1;
            in1 = in;
            middle2 = middle1;
            middle1 = middle;
            out2 = out1;
            out1 = out;
        }
        past[0] = in1;
        past[1] = in2;
        past[2] = flushed(middle1);
        past[3] = flushed(middle2);
        past[4] = flushed(out1);
        past[5] = flushed(out2);
    }

    private static double flushed(double sample) {
        return Math.abs(sample) < LEAST_SAMPLE ? 0 : sample;
    }

    /** [audio] */
    void reset() {
        Arrays.fill(past, 0);
    }
}
