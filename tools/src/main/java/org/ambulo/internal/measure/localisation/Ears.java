package org.ambulo.internal.measure.localisation;

import org.ambulo.api.Processor;
import org.ambulo.internal.convolution.MatrixConvolver;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Engine;

/** Takes a short Ambisonic sound to two ears. All methods are [control]. */
@FunctionalInterface
public interface Ears {
    float[][] hear(float[][] ambix);

    /** Through a prepared processor. */
    static Ears of(Processor processor) {
        return ambix -> Impulses.play(processor, ambix, ambix[0].length + processor.tailFrames());
    }

    /** Through a prepared processor, and then a decoder's filters by channel, ear and time. */
    static Ears of(Processor before, float[][][] filters) {
        MatrixConvolver decoder = new MatrixConvolver(filters, Engine.CHUNK_FRAMES, KernelPath.best());
        return ambix -> {
            int frames = ambix[0].length + filters[0][0].length;
            float[][] ears = new float[2][frames];
            decoder.reset();
            decoder.process(Impulses.play(before, ambix, frames), ears, frames);
            return ears;
        };
    }
}
