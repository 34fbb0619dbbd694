package org.ambulo.internal.convolution;

import java.nio.FloatBuffer;
import org.ambulo.internal.dsp.Kernels;

/**
 * A run of equal partitions.
 *
 * @param bins half the transform's length
 * @param hopFrames the time between two transforms
 * @param partitionFrames the length of a partition
 * @param startFrame the delay of the first partition within the response
 */
record Stage(int bins, int hopFrames, int partitionFrames, int startFrame, int partitions) {
    /** A stage without overlap, whose partitions are as long as its hop, up to a frame of the response. */
    static Stage uniform(int bins, int startFrame, int endFrame) {
        return new Stage(bins, bins, bins, startFrame, (endFrame - startFrame + bins - 1) / bins);
    }

    /** The delay at which the next stage takes over. */
    int endFrame() {
        return startFrame + partitions * partitionFrames;
    }

    /** The frames that a transform yields beyond one hop, over which consecutive results are crossfaded. */
    int overlapFrames() {
        return 2 * bins - hopFrames - partitionFrames;
    }

    /** The time from when a hop's input is complete to when its result is first heard. */
    int slackFrames() {
        return startFrame - hopFrames - overlapFrames();
    }

    /** Room on the heap for the spectra of all partitions. */
    FloatBuffer newStack() {
        int floats = 2 * bins * partitions;
        return FloatBuffer.allocate(Kernels.LEAD + floats).slice(Kernels.LEAD, floats);
    }

    /** How many of the partitions a response of this length reaches. */
    int partitionsFor(int responseFrames) {
        return Math.max(0, Math.min(partitions, Math.floorDiv(responseFrames - startFrame + partitionFrames - 1, partitionFrames)));
    }
}
