package org.ambulo.internal.dsp;

import java.nio.FloatBuffer;

/**
 * The latest spectra of one input, in numbered slots, laid out for multiplying them with filters. One thread at a time.
 */
public interface InputSpectra {
    /** [audio] */
    void store(float[] re, float[] im, int slot);

    /** [audio] */
    void clear();

    /**
     * [audio] For each of the first {@code count} stacks h (see {@link Kernels}), {@code sum += gain * (x[newest] h[0] +
     * x[newest + 1] h[1] + ...)}, where the slots wrap round.
     */
    void accumulate(float[] re, float[] im, int newest, FloatBuffer[] stacks, float[] gains, int count);
}
