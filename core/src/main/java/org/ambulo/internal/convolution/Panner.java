package org.ambulo.internal.convolution;

import org.ambulo.internal.geometry.Weights;

/** One listener's use of a {@link PanningConvolver}. */
public interface Panner extends AutoCloseable {
    /** [audio] The weights by response, to be filled before the next block; they then fade in over {@code frames}. */
    Weights edit(int input, int frames);

    /**
     * [audio] Overwrites the output. {@code framesAhead} is what remains of the host's block, these frames included;
     * negative to wait for the workers.
     */
    void process(float[][] input, float[][] output, int frames, int framesAhead);

    /** [audio] Forgets all input; the latest weights then apply at once. */
    void reset();

    /** [any] Results of workers that came too late to be heard. */
    long overruns();

    /** [control] Ends the workers; the bank stays open. */
    @Override
    void close();
}
