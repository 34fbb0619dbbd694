package org.ambulo.internal.dsp;

/**
 * The transform behind all fast convolution. A real signal of 2M frames goes in with its first half as {@code re} and
 * its second as {@code im}, and is evaluated at the M roots of {@code z^M = i} (Crandall and Fagin's right-angle
 * convolution). Products of such spectra are negacyclic convolutions, which serve overlap-save as well as cyclic ones
 * and need no real-signal step and no special first bin. The order of the bins is the implementation's own. One thread
 * at a time may use an instance.
 */
public interface Fft {
    /** [audio] In place. */
    void forward(float[] re, float[] im);

    /** [audio] In place, with a gain of M. */
    void inverse(float[] re, float[] im);
}
