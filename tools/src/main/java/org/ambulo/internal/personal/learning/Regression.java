package org.ambulo.internal.personal.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Linear regression for about as many features as cases. Each method returns the slopes, for features that have mean 0 and
 * deviation 1; the target's mean is set aside. Models are averaged by their evidence, so nothing is left to tune.
 */
public final class Regression {
    /** The prior variance of a slope in the sparse models, as a share of the noise's variance over the number of cases. */
    private static final double SPARSE_SIGNAL = 2;

    private final DMatrixRMaj features;
    private final DMatrixRMaj products;

    /** A row for each case. */
    public Regression(double[][] rows) {
        features = new DMatrixRMaj(rows);
        products = CommonOps_DDRM.multTransA(features, features, null);
    }

    /** Expects all features to matter a little: ridge regression, over signal-to-noise ratios from 1/64 to 16. */
    public double[] dense(double[] target) {
        int[] all = IntStream.range(0, features.numCols).toArray();
        return average(
                target,
                IntStream.rangeClosed(-6, 4).mapToObj(power -> new Prior(all, Math.scalb(1.0, power) / all.length, 0)));
    }

    /** Expects at most two features to matter, and does not know which. */
    public double[] sparse(double[] target) {
        int count = features.numCols;
        Stream<int[]> subsets = IntStream.range(0, count)
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(0, i).mapToObj(j -> j == i ? new int[] {i} : new int[] {j, i}));
        return average(
                target,
                Stream.concat(
                        Stream.of(new Prior(new int[0], 0, 0)),
                        subsets.map(subset -> new Prior(
                                subset, SPARSE_SIGNAL / features.numRows, -subset.length * Math.log(count)))));
    }

    /**
     * With slopes b ~ N(0, v s^2) and Jeffreys's prior on the noise s, the mean of b is {@code (X'X + I / v)^-1 X'y}, and the
     * evidence is {@code |I + v X'X|^(-1/2) (y'y - b'X'y)^(-(n - 1) / 2)}.
     */
    private double[] average(double[] target, Stream<Prior> priors) {
        double mean = Arrays.stream(target).average().orElseThrow();
        DMatrixRMaj centred =
                new DMatrixRMaj(Arrays.stream(target).map(value -> value - mean).toArray());
        double energy = CommonOps_DDRM.dot(centred, centred);
        if (energy < 1e-20) return new double[features.numCols];
        DMatrixRMaj moments = CommonOps_DDRM.multTransA(features, centred, null);
        List<double[]> slopes = new ArrayList<>();
        double[] logWeights = priors.mapToDouble(prior -> {
                    double[] fitted = new double[features.numCols];
                    slopes.add(fitted);
                    double logDeterminant = prior.used.length == 0 ? 0 : fit(prior, moments, fitted);
                    double explained = CommonOps_DDRM.dot(new DMatrixRMaj(fitted), moments) / energy;
                    return prior.logWeight - logDeterminant / 2 - (target.length - 1) / 2.0 * Math.log1p(-explained);
                })
                .toArray();
        double best = Arrays.stream(logWeights).max().orElseThrow();
        double[] weights =
                Arrays.stream(logWeights).map(log -> Math.exp(log - best)).toArray();
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, features.numCols)
                .mapToDouble(f -> IntStream.range(0, weights.length)
                                .mapToDouble(m -> weights[m] * slopes.get(m)[f])
                                .sum()
                        / total)
                .toArray();
    }

    /** Fills in the slopes, and returns the log of the determinant. */
    private double fit(Prior prior, DMatrixRMaj moments, double[] slopes) {
        int size = prior.used.length;
        DMatrixRMaj system = CommonOps_DDRM.identity(size);
        CommonOps_DDRM.addEquals(
                system, prior.variance, CommonOps_DDRM.extract(products, prior.used, size, prior.used, size, null));
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(system, CommonOps_DDRM.extract(moments, prior.used, size, new int[1], 1, null), solution);
        for (int i = 0; i < size; i++) slopes[prior.used[i]] = prior.variance * solution.get(i);
        return Math.log(CommonOps_DDRM.det(system));
    }

    private static final class Prior {
        final int[] used;
        final double variance;
        final double logWeight;

        Prior(int[] used, double variance, double logWeight) {
            this.used = used;
            this.variance = variance;
            this.logWeight = logWeight;
        }
    }
}
