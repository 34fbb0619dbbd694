package org.ambulo.internal.measure.localisation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Equation 1 of Crawford, Audfray and Jot with {@code delta = lambda} and no negative weight: the least of {@code |y - X b|^2
 * + lambda (|b|^2 + sum b)}. The columns and {@code y} are centred and of unit length. Any number of threads may fit at once.
 */
final class ElasticNet {
    static final int FOLDS = 5;

    /** Lambda falls from the first by half a decade at a time, to 1e-5. */
    private static final double FIRST_PENALTY = 0.1;

    private static final int PENALTIES = 9;

    final float[][] columns;
    final float[][] rows;
    private final IntUnaryOperator foldOfRow;

    ElasticNet(double[][] predictors, IntUnaryOperator foldOfRow) {
        this.foldOfRow = foldOfRow;
        columns = Arrays.stream(predictors).map(ElasticNet::standardised).toArray(float[][]::new);
        rows = new float[columns[0].length][columns.length];
        for (int c = 0; c < columns.length; c++) {
            for (int r = 0; r < rows.length; r++) rows[r][c] = columns[c][r];
        }
    }

    /** The weights by column. The penalty falls for as long as that lowers the cross-validated squared error. */
    double[] fit(double[] response) {
        float[] target = standardised(response);
        List<ActiveSet> folds = IntStream.range(0, FOLDS)
                .mapToObj(fold -> new ActiveSet(this, target, row -> foldOfRow.applyAsInt(row) != fold))
                .toList();
        double best = FIRST_PENALTY;
        double leastError = Double.MAX_VALUE;
        for (int step = 0; step < PENALTIES; step++) {
            double penalty = FIRST_PENALTY * Math.pow(10, -step / 2.0);
            double error = 0;
            for (ActiveSet fold : folds) {
                fold.solve(penalty * (FOLDS - 1) / FOLDS);
                error += fold.heldOutError();
            }
            if (error >= leastError) break;
            leastError = error;
            best = penalty;
        }
        ActiveSet whole = new ActiveSet(this, target, row -> true);
        whole.solve(best);
        return whole.weights();
    }

    /** A constant gives zeros. */
    static float[] standardised(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double length = Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum());
        float[] unit = new float[values.length];
        for (int i = 0; i < unit.length && length > 1e-6; i++) unit[i] = (float) ((values[i] - mean) / length);
        return unit;
    }
}
