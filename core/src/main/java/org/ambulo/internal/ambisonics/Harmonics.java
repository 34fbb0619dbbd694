package org.ambulo.internal.ambisonics;

import org.ambulo.internal.geometry.Vec3;

/** Real spherical harmonics, which are also the gains that encode a plane wave. */
public final class Harmonics {
    public static final int HIGHEST_ORDER = 7;

    /** Harmonics can be evaluated up to here, though no signal has so many. */
    public static final int HIGHEST_EVALUATED_ORDER = 14;

    /** {@code sqrt((2 - [m = 0]) (l - m)! / (l + m)!)} at the ACN of degree l and index m, for m from 0 up. */
    private static final double[] SN3D = scales();

    private Harmonics() {}

    /** [any] */
    public static int channels(int order) {
        return (order + 1) * (order + 1);
    }

    /** [any] The highest whole order that fits in this many channels. */
    public static int orderWithin(int channels) {
        return (int) Math.sqrt(channels) - 1;
    }

    /** [any] Of a channel, counted from 0. */
    public static int degree(int channel) {
        return (int) Math.sqrt(channel);
    }

    /** [any] Whether the channels are exactly those of an order from 1 to 7. */
    public static boolean isWholeOrder(int channels) {
        int order = orderWithin(channels);
        return order >= 1 && order <= HIGHEST_ORDER && channels(order) == channels;
    }

    /** [control] */
    public static double[] of(int order, Vec3 direction) {
        double[] gains = new double[channels(order)];
        evaluate(order, direction.x(), direction.y(), direction.z(), gains);
        return gains;
    }

    /** [any] For a unit vector, by the Legendre recurrence in z and the powers of {@code x + iy}. */
    public static void evaluate(int order, double x, double y, double z, double[] gains) {
        double cos = 1;
        double sin = 0;
        double diagonal = 1;
        for (int m = 0; m <= order; m++) {
            double before = 0;
            double legendre = diagonal;
            for (int l = m; l <= order; l++) {
                int centre = l * l + l;
                gains[centre - m] = SN3D[centre + m] * legendre * sin;
                gains[centre + m] = SN3D[centre + m] * legendre * cos;
                double next = ((2 * l + 1) * z * legendre - (l + m) * before) / (l + 1 - m);
                before = legendre;
                legendre = next;
            }
            double turned = cos * x - sin * y;
            sin = cos * y + sin * x;
            cos = turned;
            diagonal *= 2 * m + 1;
        }
    }

    private static double[] scales() {
        double[] scales = new double[channels(HIGHEST_EVALUATED_ORDER)];
        for (int l = 0; l <= HIGHEST_EVALUATED_ORDER; l++) {
            for (int m = 0; m <= l; m++) {
                double ratio = m == 0 ? 1 : 2;
                for (int k = l - m + 1; k <= l + m; k++) ratio /= k;
                scales[l * l + l + m] = Math.sqrt(ratio);
            }
        }
        return scales;
    }
}
