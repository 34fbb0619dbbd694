package org.ambulo.internal.paths;

import java.util.Arrays;

/** One signal's way through the filters of an {@link OctaveBank}. Audio thread only. */
public final class OctaveSplitter {
    /** Results under this are set to zero, so that the filters end, and short of subnormal numbers. */
    private static final double ENDED = 1e-15;

    private final double[][] sections;

    /** The last result and the one before, of each band and then of the input. */
    private final double[] past;

    private boolean ringing;

    /** [setup] */
    public OctaveSplitter(OctaveBank bank) {
        sections = bank.sections;
        past = new double[2 * sections.length + 2];
    }

    /** Whether silence at the input would still give sound. */
    public boolean ringing() {
        return ringing;
    }

    /** Overwrites the start of an array for each band. */
    public void split(float[] samples, float[][] bands, Piece piece) {
        int last = sections.length - 1;
        runEnds(samples, bands[0], bands[last], piece.frames());
        // A filter waits on its own last result, so three run in one loop; the last one fills any place that is left.
        for (int band = 1; band < last; band += 3)
            runBandPasses(
                    band, Math.min(band + 1, last - 1), Math.min(band + 2, last - 1), samples, bands, piece.frames());
        for (int i = Math.max(0, piece.frames() - 2); i < piece.frames(); i++)
            remember(sections.length, samples[i], past[2 * sections.length]);
        ringing = piece.to < Piece.TICK_FRAMES;
        for (int i = 0; i < past.length && piece.to == Piece.TICK_FRAMES; i++) {
            if (Math.abs(past[i]) < ENDED) past[i] = 0;
            else ringing = true;
        }
    }

    public void reset() {
        Arrays.fill(past, 0);
        ringing = false;
    }

    /** The low pass and the high pass, which are of first order. */
    private void runEnds(float[] samples, float[] lows, float[] highs, int frames) {
        int last = sections.length - 1;
        double[] lowPass = sections[0];
        double[] highPass = sections[last];
        double low = past[0];
        double high = past[2 * last];
        double x1 = past[2 * sections.length];
        for (int i = 0; i < frames; i++) {
            double x = samples[i];
            low = lowPass[0] * (x + x1) - lowPass[3] * low;
            high = highPass[0] * (x - x1) - highPass[3] * high;
            lows[i] = (float) low;
            highs[i] = (float) high;
            x1 = x;
        }
        past[0] = low;
        past[2 * last] = high;
    }

    /** All have their zeros at 0 Hz and half the rate, so they share the difference of the input. */
    private void runBandPasses(int bandA, int bandB, int bandC, float[] samples, float[][] bands, int frames) {
        double[] a = sections[bandA];
        double[] b = sections[bandB];
        double[] c = sections[bandC];
        float[] outA = bands[bandA];
        float[] outB = bands[bandB];
        float[] outC = bands[bandC];
        double a1 = past[2 * bandA];
        double a2 = past[2 * bandA + 1];
        double b1 = past[2 * bandB];
        double b2 = past[2 * bandB + 1];
        double c1 = past[2 * bandC];
        double c2 = past[2 * bandC + 1];
        double x1 = past[2 * sections.length];
        double x2 = past[2 * sections.length + 1];
        for (int i = 0; i < frames; i++) {
            double x = samples[i];
            double a0 = a[0] * (x - x2) - a[4] * a2 - a[3] * a1;
            double b0 = b[0] * (x - x2) - b[4] * b2 - b[3] * b1;
            double c0 = c[0] * (x - x2) - c[4] * c2 - c[3] * c1;
            outA[i] = (float) a0;
            outB[i] = (float) b0;
            outC[i] = (float) c0;
            a2 = a1;
            a1 = a0;
            b2 = b1;
            b1 = b0;
            c2 = c1;
            c1 = c0;
            x2 = x1;
            x1 = x;
        }
        remember(bandA, a1, a2);
        remember(bandB, b1, b2);
        remember(bandC, c1, c2);
    }

    private void remember(int signal, double latest, double before) {
        past[2 * signal] = latest;
        past[2 * signal + 1] = before;
    }
}
