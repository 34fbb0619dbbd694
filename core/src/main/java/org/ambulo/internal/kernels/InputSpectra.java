package org.ambulo.internal.kernels;

import java.nio.FloatBuffer;

/** The latest spectra of one input, in numbered slots, laid out for a {@link SpectralUnit} to multiply them with filters. */
public interface InputSpectra {
    /** [audio] Transforms a signal into a slot. */
    void analyse(float[] firstHalf, float[] secondHalf, int slot);

    /** [audio] */
    void clear();

    /**
     * [audio] For each of the first {@code count} stacks h, adds {@code gain * (x[newest] h[0] + x[newest + 1] h[1] + ...)} to
     * the unit's sum, where the slots wrap round.
     */
    void accumulate(int newest, FloatBuffer[] stacks, float[] gains, int count);
}
