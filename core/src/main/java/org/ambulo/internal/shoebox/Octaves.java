package org.ambulo.internal.shoebox;

import java.util.function.IntToDoubleFunction;

/** Values that are given for the octaves from 125 Hz up. */
public final class Octaves {
    /** From 125 Hz to 16 kHz. */
    public static final int COUNT = 8;

    private static final double LOWEST_HZ = 125;

    private Octaves() {}

    public static double centreHz(int octave) {
        return LOWEST_HZ * (1 << octave);
    }

    /**
     * Level over the middle third of each octave, so that a band's measured decay is its own, and smooth between. The first
     * value holds below, and the last above.
     */
    public static double at(double hz, int count, IntToDoubleFunction value) {
        double octave = Math.max(0, Math.min(count - 1, Math.log(hz / LOWEST_HZ) / Math.log(2)));
        int below = (int) octave;
        double share = 0.5 - 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(1, 1.5 * (octave - below) - 0.25)));
        return (1 - share) * value.applyAsDouble(below) + share * value.applyAsDouble(Math.min(below + 1, count - 1));
    }
}
