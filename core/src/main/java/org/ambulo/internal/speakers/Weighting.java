package org.ambulo.internal.speakers;

import org.ambulo.internal.ambisonics.Harmonics;

/** A gain for each degree of the harmonics, which trades the width of a source against sound from the opposite side. */
public enum Weighting {
    NONE,
    /** Gathers the most energy towards the source (Zotter and Frank, 2012). */
    MAX_RE,
    /** Leaves no sound of opposite sign (Daniel, 2000). */
    IN_PHASE;

    /** [control] For each degree from 0 to the order; the first is 1. */
    public double[] byDegree(int order) {
        double[] weights = new double[order + 1];
        double angle = Math.toRadians(137.9 / (order + 1.51));
        double[] legendre = new double[Harmonics.channels(order)];
        Harmonics.evaluate(order, Math.sin(angle), 0, Math.cos(angle), legendre);
        weights[0] = 1;
        for (int n = 1; n <= order; n++) {
            weights[n] = switch (this) {
                case NONE -> 1;
                case MAX_RE -> legendre[n * n + n];
                case IN_PHASE -> weights[n - 1] * (order - n + 1) / (order + n + 1);
            };
        }
        return weights;
    }
}
