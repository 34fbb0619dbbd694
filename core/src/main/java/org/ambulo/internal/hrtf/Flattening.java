package org.ambulo.internal.hrtf;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Diffuse-field equalisation. */
final class Flattening {
    /** No band is lifted by more than 15 dB against the mean from 0.3 to 8 kHz. */
    private static final double LEAST_POWER = 0.03;

    private Flattening() {}

    /** The natural log of the gain that brings a power spectrum, averaged over a sixth of an octave, to unity. */
    static double[] logGains(double[] power, double binHz) {
        double floor = LEAST_POWER * mean(power, 300 / binHz, 8000 / binHz);
        double edge = Math.pow(2, 1.0 / 12);
        return IntStream.range(0, power.length)
                .mapToDouble(k -> -0.5 * Math.log(Math.max(floor, mean(power, k / edge, k * edge)) + 1e-30))
                .toArray();
    }

    private static double mean(double[] values, double from, double to) {
        return Arrays.stream(values, (int) Math.round(from), (int) Math.min(values.length, Math.round(to) + 1))
                .average()
                .orElseThrow();
    }
}
