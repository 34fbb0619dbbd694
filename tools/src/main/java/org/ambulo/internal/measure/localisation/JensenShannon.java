package org.ambulo.internal.measure.localisation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Equations 2 and 3 of Crawford, Audfray and Jot, in bits, between one spectrum and many. A spectrum becomes a
 * distribution by its levels in dB above a floor 40 dB under their mean. Any number of threads may use it at once.
 */
final class JensenShannon {
    private static final double FLOOR_DB = 40;

    /** What a notch keeps, so that no probability is zero. */
    private static final double LEAST_DB = 4;

    /** By band and spectrum. */
    private final float[][] rows;

    JensenShannon(double[][] spectra) {
        rows = new float[spectra[0].length][spectra.length];
        for (int s = 0; s < spectra.length; s++) {
            double[] shares = distribution(spectra[s]);
            for (int band = 0; band < rows.length; band++) rows[band][s] = (float) shares[band];
        }
    }

    /** To each of the spectra. */
    double[] distances(double[] spectrum) {
        double[] shares = distribution(spectrum);
        float[] sums = new float[rows[0].length];
        for (int band = 0; band < rows.length; band++) addDivergence(sums, (float) shares[band], rows[band]);
        return IntStream.range(0, sums.length)
                .mapToDouble(s -> Math.sqrt(sums[s] / (2 * Math.log(2))))
                .toArray();
    }

    static double[] distribution(double[] levelsDb) {
        double floor = Arrays.stream(levelsDb).average().orElseThrow() - FLOOR_DB;
        double[] heights = Arrays.stream(levelsDb)
                .map(level -> Math.max(LEAST_DB, level - floor))
                .toArray();
        double total = Arrays.stream(heights).sum();
        return Arrays.stream(heights).map(height -> height / total).toArray();
    }

    /**
     * {@code p ln(p / m) + t ln(t / m) = (p + t) sum u^2n / (2n (2n - 1))} for {@code u = (p - t) / (p + t)}. Five terms are
     * within 1% while {@code |u|} is under 0.8, and run in vector lanes, as logarithms do not.
     */
    private static void addDivergence(float[] sums, float p, float[] t) {
        for (int s = 0; s < sums.length; s++) {
            float total = p + t[s];
            float u = (p - t[s]) / total;
            float v = u * u;
            sums[s] += total * v * (1f / 2 + v * (1f / 12 + v * (1f / 30 + v * (1f / 56 + v * (1f / 90)))));
        }
    }
}
