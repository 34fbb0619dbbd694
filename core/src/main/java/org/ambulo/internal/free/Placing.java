package org.ambulo.internal.free;

import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.navigation.Directivity;
import org.ambulo.internal.paths.Piece;

/** Where a listener and a source are, and how the source sounds. The values are in one array, so that they glide together. */
public final class Placing {
    // The first of x, y and z.
    static final int LISTENER = 0;
    static final int SOURCE = 3;

    // As in Directivity.pattern.
    static final int EVEN = 6;
    static final int FRONT_X = 7;
    static final int FRONT_Y = 8;

    static final int AMPLITUDE = 9;
    static final int COUNT = 10;

    /** A longer step at once is a leap. */
    private static final double LEAP_METRES = 0.5;

    final double[] values = new double[COUNT];

    /** How long a change takes. */
    int fadeFrames = 1;

    Placing() {
        values[EVEN] = 1;
        values[AMPLITUDE] = 1;
    }

    /** [audio] */
    public void setSource(double[] position) {
        System.arraycopy(position, 0, values, SOURCE, 3);
    }

    /** [audio] As {@link Directivity#pattern} gives it. */
    public void setPattern(double[] pattern) {
        System.arraycopy(pattern, 0, values, EVEN, 3);
    }

    /** [audio] */
    public void setAmplitude(double amplitude) {
        values[AMPLITUDE] = amplitude;
    }

    double fadeTicks() {
        return (double) fadeFrames / Piece.TICK_FRAMES;
    }

    boolean isLeapFrom(double[] before) {
        return metres(values, LISTENER, before, LISTENER) > LEAP_METRES
                || metres(values, SOURCE, before, SOURCE) > LEAP_METRES;
    }

    static double metres(double[] values) {
        return metres(values, SOURCE, values, LISTENER);
    }

    /** The distance, held above {@link Propagation#NEAREST_METRES}. */
    static double heldMetres(double[] values) {
        return held(metres(values), Propagation.NEAREST_METRES);
    }

    /** The greater of two distances, by a curve with no corner. At one and a half times the least it is 0.04 dB off. */
    static double held(double metres, double leastMetres) {
        if (metres > 8 * leastMetres) return metres;
        double square = metres * metres / (leastMetres * leastMetres);
        return leastMetres * Math.sqrt(Math.sqrt(Math.sqrt(square * square * square * square + 1)));
    }

    /** The source's gain toward the room as a whole. */
    static double diffuseGain(double[] values) {
        return values[AMPLITUDE] * Directivity.diffuseGain(values[EVEN], values[FRONT_X], values[FRONT_Y]);
    }

    private static double metres(double[] one, int oneAt, double[] other, int otherAt) {
        double x = one[oneAt] - other[otherAt];
        double y = one[oneAt + 1] - other[otherAt + 1];
        double z = one[oneAt + 2] - other[otherAt + 2];
        return Math.sqrt(x * x + y * y + z * z);
    }
}
