package org.ambulo.internal.paths;

/**
 * A value that is known once for each tick, as a quadratic B-spline: {@code start + p slope + p^2 curve} at the phase p. It
 * has no corners, follows a steady change exactly, and never leaves the range of its points. Audio thread only.
 */
final class Spline {
    /** A change has passed through after so many ticks. */
    static final int TICKS = 3;

    private double oldest;
    private double middle;
    private double newest;

    void add(double point, boolean atOnce) {
        oldest = atOnce ? point : middle;
        middle = atOnce ? point : newest;
        newest = point;
    }

    double start() {
        return (oldest + middle) / 2;
    }

    double slope() {
        return middle - oldest;
    }

    double curve() {
        return (oldest + newest) / 2 - middle;
    }

    boolean isZero() {
        return oldest == 0 && middle == 0 && newest == 0;
    }
}
