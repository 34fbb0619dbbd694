package org.ambulo.internal.personal.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A multivariate normal distribution that fills gaps. A gap is NaN. */
public final class Gaussian {
    /** Few cases overstate correlations, so all are scaled by this. */
    private static final double TRUST = 0.7;

    /** That of a column whose values are all alike. */
    public static final double LEAST_DEVIATION = 1e-3;

    private final float[][] table;

    /** Keeps a table as {@link #table} gives it. */
    public Gaussian(float[][] table) {
        this.table = table;
    }

    /** From rows that have at least one value in each column. For the correlations, a gap counts as the mean. */
    public static Gaussian fit(List<double[]> rows) {
        int size = rows.get(0).length;
        float[][] table = new float[size + 2][size];
        for (int i = 0; i < size; i++) {
            int column = i;
            double[] known = rows.stream()
                    .mapToDouble(row -> row[column])
                    .filter(Double::isFinite)
                    .toArray();
            double mean = Arrays.stream(known).average().orElseThrow();
            table[0][i] = (float) mean;
            table[1][i] = (float) Math.max(
                    LEAST_DEVIATION,
                    Math.sqrt(Arrays.stream(known)
                            .map(x -> (x - mean) * (x - mean))
                            .average()
                            .orElseThrow()));
        }
        Gaussian gaussian = new Gaussian(table);
        for (double[] row : rows) {
            double[] scores = Arrays.stream(gaussian.scores(row))
                    .map(score -> Double.isNaN(score) ? 0 : score)
                    .toArray();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++)
                    table[2 + i][j] =
                            i == j ? 1 : table[2 + i][j] + (float) (TRUST * scores[i] * scores[j] / rows.size());
            }
        }
        return gaussian;
    }

    /** A row of means, one of deviations, and then the correlations. */
    public float[][] table() {
        return table;
    }

    public double mean(int column) {
        return table[0][column];
    }

    public double deviation(int column) {
        return table[1][column];
    }

    /** How many deviations each value lies above its mean. */
    public double[] scores(double[] row) {
        return IntStream.range(0, row.length)
                .mapToDouble(i -> (row[i] - mean(i)) / deviation(i))
                .toArray();
    }

    /** A copy in which each gap is its expectation, given the rest. */
    public double[] complete(double[] row) {
        double[] scores = scores(row);
        int[] known = IntStream.range(0, row.length)
                .filter(i -> !Double.isNaN(row[i]))
                .toArray();
        DMatrixRMaj among = new DMatrixRMaj(known.length, known.length);
        for (int i = 0; i < known.length; i++) {
            for (int j = 0; j < known.length; j++) among.set(i, j, table[2 + known[i]][known[j]]);
        }
        DMatrixRMaj pulls = new DMatrixRMaj(known.length, 1);
        if (known.length > 0)
            CommonOps_DDRM.solve(
                    among,
                    new DMatrixRMaj(
                            Arrays.stream(known).mapToDouble(i -> scores[i]).toArray()),
                    pulls);
        return IntStream.range(0, row.length)
                .mapToDouble(i -> !Double.isNaN(row[i])
                        ? row[i]
                        : mean(i)
                                + deviation(i)
                                        * IntStream.range(0, known.length)
                                                .mapToDouble(j -> table[2 + i][known[j]] * pulls.get(j))
                                                .sum())
                .toArray();
    }
}
