package org.ambulo.internal.room;

import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.CosineRamp;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.navigation.DirectSounds;
import org.ambulo.internal.processor.Engine;

/**
 * The direct sound of one source: the responses' own, mixed by their weights, then encoded as a plane wave from where the
 * source is, with the gain {@code 1 / r}. Audio thread only, once built.
 */
final class DirectVoice {
    private final DirectSounds sounds;
    private final PanningConvolver convolver;
    private final GlidingDelay delay;
    private final Kernels kernels;
    private final CosineRamp[] ramps;
    private final double[] gains;
    private final float[] ramped = new float[Engine.BUFFER_FRAMES];
    private final float[][] dry = new float[1][];
    private final float[][] wet = new float[1][Engine.BUFFER_FRAMES];
    private double delayFrames;
    private int fadeFrames = 1;
    private boolean started;

    /** [control] {@code bank} is that of the sounds. */
    DirectVoice(DirectSounds sounds, ResponseBank bank, int mostWeights, int channels, KernelPath path) {
        this.sounds = sounds;
        convolver = new PanningConvolver(bank, 1, mostWeights);
        delay = new GlidingDelay(sounds.longestDelayFrames());
        kernels = path.create();
        ramps = Stream.generate(CosineRamp::new).limit(channels).toArray(CosineRamp[]::new);
        gains = new double[channels];
    }

    /** {@code offset} runs from the listener to the source. */
    void moveTo(Weights weights, double[] offset, int frames) {
        fadeFrames = frames;
        Weights own = convolver.edit(0, frames);
        own.clear();
        for (int i = 0; i < weights.size(); i++) own.add(weights.index(i), weights.value(i));
        double metres = Vec3.ZERO.distanceTo(offset[0], offset[1], offset[2]);
        int order = Harmonics.orderWithin(gains.length);
        if (metres > 0) Harmonics.evaluate(order, offset[0] / metres, offset[1] / metres, offset[2] / metres, gains);
        else Harmonics.evaluate(order, 1, 0, 0, gains);
        double gain = sounds.polarity() / Math.max(Propagation.NEAREST_METRES, metres);
        for (int c = 0; c < gains.length; c++) gains[c] *= gain;
        delayFrames = sounds.delayFrames(weights, metres);
    }

    /** Adds to the output. */
    void add(float[] input, float[][] output, int frames) {
        dry[0] = input;
        convolver.process(dry, wet, frames, Engine.NO_DEADLINE);
        delay.follow(delayFrames, fadeFrames);
        delay.process(wet[0], frames);
        for (int c = 0; c < ramps.length; c++) {
            ramps[c].follow(gains[c], fadeFrames, !started);
            ramps[c].fill(ramped, frames);
            kernels.addScaled(output[c], 0, wet[0], 0, ramped, frames);
        }
        started = true;
    }

    void reset() {
        convolver.reset();
        delay.reset();
        started = false;
    }
}
