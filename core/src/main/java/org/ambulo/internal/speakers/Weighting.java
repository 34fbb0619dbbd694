package org.ambulo.internal.speakers;

import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;

/** A gain for each degree of the harmonics, which trades the width of a source against sound from the opposite side. */
public enum Weighting {
    NONE("none"),
    /** Gathers the most energy towards the source (Zotter and Frank, 2012). */
    MAX_RE("maxrE"),
    /** Leaves no sound of opposite sign (Daniel, 2000). */
    IN_PHASE("inPhase");

    /** As IEM's files name it. */
    public final String label;

    Weighting(String label) {
        this.label = label;
    }

    /** [control] For each degree from 0 to the order; the first is 1. */
    public double[] byDegree(int order) {
        double[] weights = new double[order + 1];
        double longest = longestEnergyVector(order);
        weights[0] = 1;
        for (int n = 1; n <= order; n++) {
            weights[n] = switch (this) {
                case NONE -> 1;
                case MAX_RE -> legendre(n, longest);
                case IN_PHASE -> weights[n - 1] * (order - n + 1) / (order + n + 1);
            };
        }
        return weights;
    }

    /** The largest root of the next Legendre polynomial, which is near {@code cos(137.9 deg / (order + 1.51))}; by Newton's method. */
    private static double longestEnergyVector(int order) {
        double x = Math.cos(Math.toRadians(137.9 / (order + 1.51)));
        for (int step = 0; step < 4; step++) {
            double value = legendre(order + 1, x);
            x -= value * (x * x - 1) / ((order + 1) * (x * value - legendre(order, x)));
        }
        return x;
    }

    private static double legendre(int degree, double x) {
        return Harmonics.of(degree, new Vec3(Math.sqrt(1 - x * x), 0, x))[degree * degree + degree];
    }
}
