package org.ambulo.internal.personal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.personal.learning.Matrices;

/**
 * The spherical Fourier-Bessel features of a position (Lu and Qi, equations 8 to 12): the real spherical harmonics to order 14,
 * and {@code j_l(x_nl r / R) / j_(l+1)(x_nl)} for l from 1 to 3 and the first 14 zeros x_nl of each. Constant factors differ
 * from the paper's, so that each kind has a mean square near 1.
 */
final class FourierBessel {
    private static final int ORDER = Harmonics.HIGHEST_EVALUATED_ORDER;
    private static final int DEGREES = 3;
    private static final double RADIUS_METRES = 2.2;
    /** The radial features vanish at the radius, and sources beyond this are all far. */
    private static final double FARTHEST_METRES = 2;

    static final int COUNT = Harmonics.channels(ORDER) + DEGREES * ORDER;

    private static final double[][] ZEROS = IntStream.rangeClosed(1, DEGREES)
            .mapToObj(l ->
                    IntStream.rangeClosed(1, ORDER).mapToDouble(n -> zero(l, n)).toArray())
            .toArray(double[][]::new);

    private FourierBessel() {}

    static float[] of(Vec3 position) {
        double[] features = Arrays.copyOf(Harmonics.of(ORDER, position.unit()), COUNT);
        int at = Harmonics.channels(ORDER);
        for (int i = 0; i < at; i++) features[i] *= Math.sqrt(2 * Math.floor(Math.sqrt(i)) + 1);
        double share = Math.min(FARTHEST_METRES, Grids.metres(position)) / RADIUS_METRES;
        for (int l = 1; l <= DEGREES; l++) {
            for (double zero : ZEROS[l - 1])
                features[at++] = bessel(l, zero * share) / Math.abs(bessel(l + 1, zero)) / 2;
        }
        return Matrices.floats(features);
    }

    /** The spherical Bessel function, by upward recurrence. */
    private static double bessel(int order, double x) {
        double before = Math.cos(x) / x;
        double value = Math.sin(x) / x;
        for (int l = 0; l < order; l++) {
            double next = (2 * l + 1) / x * value - before;
            before = value;
            value = next;
        }
        return value;
    }

    /** By Newton's method, from the asymptotic place. */
    private static double zero(int order, int n) {
        double x = (n + order / 2.0) * Math.PI;
        x -= order * (order + 1) / (2 * x);
        for (int i = 0; i < 8; i++) x -= bessel(order, x) / (order / x * bessel(order, x) - bessel(order + 1, x));
        return x;
    }
}
