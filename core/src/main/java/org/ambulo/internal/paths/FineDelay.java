package org.ambulo.internal.paths;

import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.kernels.PathKernels;

/**
 * Reads a delay line between its frames by Lagrange's polynomial through 16 of them, which loses a third of a decibel at a
 * third of the sample rate. A cubic loses 3 dB there: enough for a reflection, but a direct sound would flutter as it moved.
 */
final class FineDelay {
    private static final int TAPS = 16;

    /** The polynomial needs frames from after the one that it reads. */
    static final int LEAST_FRAMES = TAPS / 2;

    private static final int FRACTIONS = 64;

    /** By fraction of a frame, oldest frame first. */
    private static final float[][] TABLE =
            IntStream.rangeClosed(0, FRACTIONS).mapToObj(FineDelay::taps).toArray(float[][]::new);

    private FineDelay() {}

    /** [audio] As {@link PathKernels#glide}. */
    static void read(float[] out, int at, int from, int to, DelayLine line, double delay, double slope, double curve) {
        for (int u = from; u < to; u++) {
            double frames = Math.max(0, delay + u * (slope + u * curve));
            int whole = (int) frames;
            double place = (frames - whole) * FRACTIONS;
            int row = (int) place;
            int oldest = line.index(whole + TAPS / 2 - u);
            float below = Sums.dot(line.ring, oldest, TABLE[row], TAPS);
            float above = Sums.dot(line.ring, oldest, TABLE[row + 1], TAPS);
            out[at + u] = below + (float) (place - row) * (above - below);
        }
    }

    private static float[] taps(int fraction) {
        double wanted = TAPS / 2.0 - (double) fraction / FRACTIONS;
        float[] taps = new float[TAPS];
        for (int k = 0; k < TAPS; k++) {
            double product = 1;
            for (int other = 0; other < TAPS; other++) product *= other == k ? 1 : (wanted - other) / (k - other);
            taps[k] = (float) product;
        }
        return taps;
    }
}
