package org.ambulo.internal.convolution;

import java.nio.FloatBuffer;
import java.util.List;

/**
 * The part of a response that one stage convolves with.
 *
 * @param stacks for each channel, a stack (see {@link Kernels}) of the partitions' spectra; on the heap or mapped
 */
record FilterSpectra(List<FloatBuffer> stacks, int partitions) {
    /** For a response that ends before the stage starts. */
    static final FilterSpectra NONE = new FilterSpectra(List.of(), 0);
}
