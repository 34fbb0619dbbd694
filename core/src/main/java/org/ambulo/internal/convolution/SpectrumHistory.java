package org.ambulo.internal.convolution;

import java.util.Arrays;
import org.ambulo.internal.dsp.Kernels;

/** The latest spectra of one input, as a stack (see {@link Kernels}). It serves every response. One thread at a time. */
final class SpectrumHistory {
    final float[] stack;
    final int depth;
    private final boolean[] sounding;
    private int soundingCount;
    private int newest;

    SpectrumHistory(int bins, int depth) {
        this.depth = depth;
        stack = new float[2 * bins * depth];
        sounding = new boolean[depth];
    }

    int newest() {
        return newest;
    }

    boolean silent() {
        return soundingCount == 0;
    }

    /** Makes the oldest slot the newest, to be stored next. */
    void advance() {
        newest = (newest == 0 ? depth : newest) - 1;
    }

    /** Sets the newest spectrum; {@code sounds} is false if it is all zeros. */
    void store(Kernels kernels, float[] re, float[] im, boolean sounds) {
        if (sounds || sounding[newest]) kernels.store(re, im, stack, depth, newest);
        soundingCount += (sounds ? 1 : 0) - (sounding[newest] ? 1 : 0);
        sounding[newest] = sounds;
    }

    void reset() {
        Arrays.fill(stack, 0);
        Arrays.fill(sounding, false);
        soundingCount = 0;
    }
}
