package org.ambulo.internal.personal.learning;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Sums;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Sums over long rows of equal length. */
public final class Matrices {
    private Matrices() {}

    public static float[] floats(double[] values) {
        float[] row = new float[values.length];
        for (int i = 0; i < row.length; i++) row[i] = (float) values[i];
        return row;
    }

    public static float[] mean(List<float[]> rows) {
        return mix(
                rows,
                DoubleStream.generate(() -> 1.0 / rows.size())
                        .limit(rows.size())
                        .toArray());
    }

    /** The sum of the rows, each times its weight. */
    public static float[] mix(List<float[]> rows, double... weights) {
        float[] sum = new float[rows.get(0).length];
        for (int i = 0; i < rows.size(); i++) Sums.addScaled(sum, rows.get(i), (float) weights[i]);
        return sum;
    }

    /** New rows, less their mean. */
    public static List<float[]> centred(List<float[]> rows) {
        float[] mean = mean(rows);
        return rows.stream().map(row -> mix(List.of(row, mean), 1, -1)).toList();
    }

    public static int indexOfLeast(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
    }

    /** The dot product of each row with each. */
    static DMatrixRMaj gram(List<float[]> rows) {
        DMatrixRMaj gram = new DMatrixRMaj(rows.size(), rows.size());
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j <= i; j++) {
                gram.set(i, j, Sums.dot(rows.get(i), 0, rows.get(j), rows.get(j).length));
                gram.set(j, i, gram.get(i, j));
            }
        }
        return gram;
    }

    /** The first principal components, each as a unit vector with a score for each row. Those of no weight are left out. */
    public static List<double[]> components(List<float[]> rows, int most) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(rows.size(), true, true);
        DMatrixRMaj gram = gram(rows);
        double floor = 1e-6 * CommonOps_DDRM.trace(gram);
        if (!eigen.decompose(gram)) throw new ArithmeticException("The principal components did not converge");
        return IntStream.range(0, rows.size())
                .boxed()
                .filter(i -> eigen.getEigenvalue(i).real > floor)
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .limit(most)
                .map(i -> eigen.getEigenVector(i).getData())
                .toList();
    }
}
