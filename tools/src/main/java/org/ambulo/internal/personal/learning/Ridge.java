package org.ambulo.internal.personal.learning;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Sums;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Plain ridge regression of long rows, with the penalty that does best when each case is left out in turn. */
public final class Ridge {
    /** A large constant in the kernel leaves the intercept unpenalised. */
    private static final double INTERCEPT = 1e6;

    private final DMatrixRMaj features;
    private final DMatrixRMaj inverse;
    private final float[] mean;
    private final List<float[]> residuals;

    /** The features have mean 0 and deviation 1. */
    public Ridge(double[][] rows, List<float[]> targets) {
        features = new DMatrixRMaj(rows);
        mean = Matrices.mean(targets);
        residuals = Matrices.centred(targets);
        DMatrixRMaj gram = Matrices.gram(residuals);
        inverse = IntStream.rangeClosed(0, 14)
                .mapToObj(power -> inverse(1 << power))
                .min(Comparator.comparingDouble(candidate -> leftOutError(candidate, gram)))
                .orElseThrow();
    }

    public float[] predict(double[] row) {
        DMatrixRMaj likeness = CommonOps_DDRM.mult(features, new DMatrixRMaj(row), null);
        CommonOps_DDRM.add(likeness, INTERCEPT);
        float[] prediction = Matrices.mix(
                residuals, CommonOps_DDRM.mult(inverse, likeness, null).getData());
        Sums.addScaled(prediction, mean, 1);
        return prediction;
    }

    /** Of the kernel plus the penalty. */
    private DMatrixRMaj inverse(double penalty) {
        DMatrixRMaj kernel = CommonOps_DDRM.multTransB(features, features, null);
        CommonOps_DDRM.add(kernel, INTERCEPT);
        CommonOps_DDRM.addEquals(kernel, penalty, CommonOps_DDRM.identity(kernel.numRows));
        CommonOps_DDRM.invert(kernel);
        return kernel;
    }

    /** For that inverse A, case i's error when left out is {@code (A y)_i / A_ii}. */
    private static double leftOutError(DMatrixRMaj inverse, DMatrixRMaj gram) {
        DMatrixRMaj errors = CommonOps_DDRM.mult(CommonOps_DDRM.mult(inverse, gram, null), inverse, null);
        return IntStream.range(0, gram.numRows)
                .mapToDouble(i -> errors.get(i, i) / Math.pow(inverse.get(i, i), 2))
                .sum();
    }
}
