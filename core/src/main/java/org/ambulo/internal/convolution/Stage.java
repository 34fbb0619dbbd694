package org.ambulo.internal.convolution;

import java.nio.FloatBuffer;
import org.ambulo.internal.kernels.Kernels;

/**
 * A run of equal partitions.
 *
 * @param bins half the transform's length
 * @param hopFrames the time between two transforms
 * @param partitionFrames the length of a partition
 * @param startFrame the delay of the first partition within the response
 * @param endFrame the delay at which the last partition is cut off
 */
record Stage(int bins, int hopFrames, int partitionFrames, int startFrame, int endFrame) {
    /** A stage without overlap, whose partitions are as long as its hop. */
    static Stage uniform(int bins, int startFrame, int endFrame) {
        return new Stage(bins, bins, bins, startFrame, endFrame);
    }

    int partitions() {
        return partitionsFor(endFrame);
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
        int floats = 2 * bins * partitions();
        return FloatBuffer.allocate(Kernels.LEAD + floats).slice(Kernels.LEAD, floats);
    }

    /** How many of the partitions a response of this length reaches. */
    int partitionsFor(int responseFrames) {
        return (Math.max(0, Math.min(responseFrames, endFrame) - startFrame) + partitionFrames - 1) / partitionFrames;
    }
}
