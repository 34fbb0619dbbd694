package org.ambulo.internal.measure;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The decay of a band's energy, by Schroeder's backward integral. */
public final class Decay {
    /** The decay must run this far past the end of a fit before it meets the noise, or the response ends. */
    private static final double MARGIN_DB = 5;

    private static final double BLOCK_SECONDS = 0.01;

    private final double stepSeconds;
    private final double[] levelsDb;

    /**
     * The integral stops where the decay meets the noise, and what the decay would have held after that is added, as in
     * Lundeby's method.
     *
     * @param energies of each step from the direct sound on
     */
    Decay(double[] energies, double stepSeconds) {
        this.stepSeconds = stepSeconds;
        int block = Math.max(1, Math.min((int) (BLOCK_SECONDS / stepSeconds), energies.length / 20));
        double[] blocksDb = IntStream.range(0, energies.length / block)
                .mapToDouble(i -> meanDb(energies, i * block, (i + 1) * block))
                .toArray();
        double noiseDb = meanDb(energies, energies.length * 9 / 10, energies.length);
        // The late slope is that of the 25 dB which end 5 dB over the noise.
        int to = firstUnder(smoothed(blocksDb), noiseDb + 5);
        Line late = Line.fit(blocksDb, firstUnder(smoothed(blocksDb), noiseDb + 30), to);
        int end = energies.length;
        double sum = 0;
        if (late.slope() < 0) {
            end = (int) Math.min(end, block * Math.max(to, (noiseDb - late.start()) / late.slope()));
            sum = Math.pow(10, (late.start() + late.slope() * ((double) end / block - 0.5)) / 10)
                    * block
                    / (-late.slope() * Math.log(10) / 10);
        }
        levelsDb = new double[end];
        for (int i = end - 1; i >= 0; i--) {
            sum += energies[i];
            levelsDb[i] = sum;
        }
        double total = sum;
        Arrays.setAll(levelsDb, i -> 10 * Math.log10(levelsDb[i] / total));
    }

    /** From -5 to -35 dB; NaN if the response does not decay that far. */
    public double t30Seconds() {
        return seconds(-5, -35);
    }

    /** From 0 to -10 dB; NaN if the response does not decay that far. */
    public double edtSeconds() {
        return seconds(0, -10);
    }

    /** How long the curve is. */
    public double seconds() {
        return levelsDb.length * stepSeconds;
    }

    /** The energy that is still to come, against all of it. */
    public double levelDb(double seconds) {
        return levelsDb[Math.min(levelsDb.length - 1, (int) (seconds / stepSeconds))];
    }

    private double seconds(double fromDb, double toDb) {
        if (!(levelsDb[levelsDb.length - 1] < toDb - MARGIN_DB)) return Double.NaN;
        return -60
                * stepSeconds
                / Line.fit(levelsDb, firstUnder(levelsDb, fromDb + 1e-9), firstUnder(levelsDb, toDb))
                        .slope();
    }

    private static double meanDb(double[] energies, int from, int to) {
        return 10 * Math.log10(Arrays.stream(energies, from, to).sum() / (to - from) + Double.MIN_NORMAL);
    }

    /** Each block's loudest of the next five, so that a gap before an echo does not pass for the end. */
    private static double[] smoothed(double[] levelsDb) {
        return IntStream.range(0, levelsDb.length)
                .mapToDouble(i -> Arrays.stream(levelsDb, i, Math.min(levelsDb.length, i + 5))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    private static int firstUnder(double[] values, double limit) {
        return IntStream.range(0, values.length)
                .filter(i -> values[i] < limit)
                .findFirst()
                .orElse(values.length);
    }

    /** A least-squares line, as its value at index 0 and its rise for each index; NaN for fewer than two values. */
    private record Line(double start, double slope) {
        static Line fit(double[] values, int from, int to) {
            double middle = (from + to - 1) / 2.0;
            double slope = IntStream.range(from, to)
                            .mapToDouble(i -> (i - middle) * values[i])
                            .sum()
                    / IntStream.range(from, to)
                            .mapToDouble(i -> (i - middle) * (i - middle))
                            .sum();
            return new Line(Arrays.stream(values, from, to).sum() / (to - from) - slope * middle, slope);
        }
    }
}
