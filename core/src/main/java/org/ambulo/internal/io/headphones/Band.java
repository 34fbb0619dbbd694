package org.ambulo.internal.io.headphones;

/**
 * One filter of a parametric equaliser: a second-order section by the formulas of Bristow-Johnson's Audio EQ Cookbook. Its methods
 * are [control].
 *
 * @param hz the centre; for a shelf, where it has half its gain in dB
 * @param octaves the bandwidth, which counts in place of {@code q} if it is above zero
 */
record Band(Shape shape, double hz, double gainDb, double q, double octaves) {
    enum Shape {
        PEAK,
        LOW_SHELF,
        HIGH_SHELF,
        LOW_PASS,
        HIGH_PASS,
        BAND_PASS,
        NOTCH,
        ALL_PASS;

        boolean isShelf() {
            return this == LOW_SHELF || this == HIGH_SHELF;
        }
    }

    /** Far below anything heard, and far above the subnormal numbers, which are slow. */
    private static final double NEGLIGIBLE = 1e-100;

    /** A shelf's Q for its slope, which is 1 for the steepest that does not overshoot; NaN if there is none. */
    static double qOfSlope(double slope, double gainDb) {
        double a = Math.pow(10, gainDb / 40);
        return 1 / Math.sqrt((a + 1 / a) * (1 / slope - 1) + 2);
    }

    static double slopeOfQ(double q, double gainDb) {
        double a = Math.pow(10, gainDb / 40);
        return 1 / ((1 / (q * q) - 2) / (a + 1 / a) + 1);
    }

    /** Filters a signal in place. The centre lies below half the rate. */
    void apply(double[] signal, double sampleRateHz) {
        double[] c = coefficients(2 * Math.PI * hz / sampleRateHz);
        double first = 0;
        double second = 0;
        for (int i = 0; i < signal.length; i++) {
            double in = signal[i];
            double out = (c[0] * in + first) / c[3];
            if (Math.abs(out) < NEGLIGIBLE) out = 0;
            first = c[1] * in - c[4] * out + second;
            second = c[2] * in - c[5] * out;
            signal[i] = out;
        }
    }

    /** b0, b1, b2, a0, a1, a2. */
    private double[] coefficients(double radPerFrame) {
        double cos = Math.cos(radPerFrame);
        double sin = Math.sin(radPerFrame);
        double alpha = octaves > 0 ? sin * Math.sinh(Math.log(2) / 2 * octaves * radPerFrame / sin) : sin / (2 * q);
        double a = Math.pow(10, gainDb / 40);
        return switch (shape) {
            case PEAK -> new double[] {1 + alpha * a, -2 * cos, 1 - alpha * a, 1 + alpha / a, -2 * cos, 1 - alpha / a};
            case LOW_SHELF -> shelf(a, cos, alpha, 1);
            case HIGH_SHELF -> shelf(a, -cos, alpha, -1);
            case LOW_PASS -> overResonance((1 - cos) / 2, 1 - cos, (1 - cos) / 2, cos, alpha);
            case HIGH_PASS -> overResonance((1 + cos) / 2, -1 - cos, (1 + cos) / 2, cos, alpha);
            case BAND_PASS -> overResonance(alpha, 0, -alpha, cos, alpha);
            case NOTCH -> overResonance(1, -2 * cos, 1, cos, alpha);
            case ALL_PASS -> overResonance(1 - alpha, -2 * cos, 1 + alpha, cos, alpha);
        };
    }

    private static double[] overResonance(double b0, double b1, double b2, double cos, double alpha) {
        return new double[] {b0, b1, b2, 1 + alpha, -2 * cos, 1 - alpha};
    }

    /** A high shelf is a low one with the spectrum turned round, which negates the cosine and the odd coefficients. */
    private static double[] shelf(double a, double cos, double alpha, int oddSign) {
        double width = 2 * Math.sqrt(a) * alpha;
        double above = a + 1 - (a - 1) * cos;
        double below = a + 1 + (a - 1) * cos;
        return new double[] {
            a * (above + width),
            oddSign * 2 * a * (a - 1 - (a + 1) * cos),
            a * (above - width),
            below + width,
            oddSign * -2 * (a - 1 + (a + 1) * cos),
            below - width
        };
    }
}
