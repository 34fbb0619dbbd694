package org.ambulo.internal.convolution;

import java.nio.FloatBuffer;
import java.util.List;

/**
 * The part of a response that one stage convolves with.
 *
 * @param stacks for each channel that reaches the stage, a stack (see {@link org.ambulo.internal.kernels.SpectralUnit}) of its partitions' spectra; on
 *     the heap or mapped
 */
record FilterSpectra(List<FloatBuffer> stacks) {}
