package org.ambulo.internal.paths;

import java.util.Arrays;

/** One signal's way through the filters of an {@link OctaveBank}. Audio thread only. */
public final class OctaveSplitter {
    /** States under this are set to zero, so that the filters end, and short of subnormal numbers. */
    private static final double ENDED = 1e-15;

    private final double[][] sections;

    /** Two for each band. */
    private final double[] states;

    private boolean ringing;

    /** [setup] */
    public OctaveSplitter(OctaveBank bank) {
        sections = bank.sections;
        states = new double[2 * sections.length];
    }

    /** Whether silence at the input would still give sound. */
    public boolean ringing() {
        return ringing;
    }

    /** Overwrites the start of an array for each band. */
    public void split(float[] samples, float[][] bands, Piece piece) {
        // A filter waits on its own last result, so two run in one loop; an odd one out is paired with itself.
        for (int band = 0; band < sections.length; band += 2)
            runPair(band, Math.min(band + 1, sections.length - 1), samples, bands, piece.frames());
        ringing = piece.to < Piece.TICK_FRAMES;
        for (int i = 0; i < states.length && piece.to == Piece.TICK_FRAMES; i++) {
            if (Math.abs(states[i]) < ENDED) states[i] = 0;
            else ringing = true;
        }
    }

    public void reset() {
        Arrays.fill(states, 0);
        ringing = false;
    }

    private void runPair(int one, int other, float[] samples, float[][] bands, int frames) {
        double[] a = sections[one];
        double[] b = sections[other];
        double a1 = states[2 * one];
        double a2 = states[2 * one + 1];
        double b1 = states[2 * other];
        double b2 = states[2 * other + 1];
        float[] outA = bands[one];
        float[] outB = bands[other];
        for (int i = 0; i < frames; i++) {
            double x = samples[i];
            double ya = a[0] * x + a1;
            a1 = a[1] * x + a2 - a[3] * ya;
            a2 = a[2] * x - a[4] * ya;
            outA[i] = (float) ya;
            double yb = b[0] * x + b1;
            b1 = b[1] * x + b2 - b[3] * yb;
            b2 = b[2] * x - b[4] * yb;
            outB[i] = (float) yb;
        }
        states[2 * one] = a1;
        states[2 * one + 1] = a2;
        states[2 * other] = b1;
        states[2 * other + 1] = b2;
    }
}
