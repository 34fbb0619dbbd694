package org.ambulo.internal.loudness;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Powers in the 28 bands of ISO 532-1, from 25 Hz to 12.5 kHz. For loudness, a power of 1 is 0 dB SPL. Immutable. */
public final class ThirdOctaves {
    public static final int COUNT = 28;
    /** The ratio of a band's upper edge to its centre. */
    public static final double HALF_BAND = Math.pow(10, 0.05);

    private static final double FILTER_RATE_HZ = 48_000;

    private final double[] powers;

    private ThirdOctaves(double[] powers) {
        this.powers = powers;
    }

    /** From the power of each band, by its index. */
    public static ThirdOctaves of(IntToDoubleFunction power) {
        return new ThirdOctaves(IntStream.range(0, COUNT).mapToDouble(power).toArray());
    }

    public static double centreHz(int band) {
        return 1000 * Math.pow(10, (band - 16) / 10.0);
    }

    /**
     * A band's power gain at each frequency. The standard gives its filters at 48 kHz alone, so this is their shape: a
     * third-order Chebyshev band pass under the bilinear transform, with two constants fitted to the coefficients.
     */
    static DoubleUnaryOperator filter(int band) {
        double centre = warped(centreHz(band));
        double width = (warped(centreHz(band) * HALF_BAND) - warped(centreHz(band) / HALF_BAND)) / centre;
        return hz -> {
            if (hz <= 0 || hz >= FILTER_RATE_HZ / 2) return 0;
            double ratio = warped(hz) / centre;
            double x = (ratio - 1 / ratio) / width;
            double loss = (1.2668 * x * x - 0.1926) * x;
            return 1 / (1 + loss * loss);
        };
    }

    public double power(int band) {
        return powers[band];
    }

    public double total() {
        return Arrays.stream(powers).sum();
    }

    public ThirdOctaves times(double powerGain) {
        return of(band -> powers[band] * powerGain);
    }

    /** Through a filter that is smooth within each band, given as its power gain at a frequency. */
    public ThirdOctaves filtered(DoubleUnaryOperator powerGain) {
        return of(band -> powers[band] * powerGain.applyAsDouble(centreHz(band)));
    }

    /** With another sound that is not correlated. */
    public ThirdOctaves plus(ThirdOctaves other) {
        return of(band -> powers[band] + other.powers[band]);
    }

    /** The power gain that brings the total to a level; 0 for silence. */
    public double gainTo(double levelDb) {
        return total() > 0 ? Math.pow(10, levelDb / 10) / total() : 0;
    }

    private static double warped(double hz) {
        return Math.tan(Math.PI * hz / FILTER_RATE_HZ);
    }
}
