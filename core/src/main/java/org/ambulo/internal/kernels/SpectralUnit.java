package org.ambulo.internal.kernels;

/**
 * The arithmetic of fast convolution at one size: it transforms signals, sums products of spectra, and transforms the sums
 * back. One thread at a time may use a unit and its {@link InputSpectra}. A unit may put transforms off so as to do several
 * together, so a run of analyses, or of sums, ends with a {@link #flush}.
 *
 * <p>A real signal of 2M frames is taken as M complex ones, with its first half real and its second imaginary, and is
 * evaluated at the M roots of {@code z^M = i} (Crandall and Fagin's right-angle convolution). Products of such spectra are
 * negacyclic convolutions, which serve overlap-save as well as cyclic ones and need no real-signal step and no special first
 * bin. The order of the bins is the implementation's own.
 *
 * <p>A <em>stack</em> holds several spectra of 2M floats, so that a sum over them reads memory in order: for each group of
 * bins, whose size is the implementation's own, for each spectrum, the real parts and then the imaginary ones.
 */
public interface SpectralUnit {
    /** [audio] Transforms a signal into one slot of the stack of {@code depth} spectra that starts at {@code offset}. */
    void analyse(float[] firstHalf, float[] secondHalf, float[] stack, int offset, int depth, int slot);

    /** [setup] Room for {@code depth} spectra, which come from this unit and add to its sum. */
    InputSpectra inputs(int depth);

    /**
     * [audio] Ends the sum, and starts an empty one. {@code out} is filled with the last frames of
     * its signal, with a gain of M. The length of {@code out} is a multiple of 16, the same for all sums.
     */
    void synthesise(float[] out);

    /** [audio] Completes the transforms that were put off. */
    void flush();
}
