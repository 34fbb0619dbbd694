package org.ambulo.internal.live;

import java.util.Arrays;
import org.ambulo.api.Processor;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.processor.OutputGain;

/**
 * Carries head-locked stereo round a chain, with the chain's latency and gain. It is added to the ears, or follows the channels of
 * an output that is still Ambisonic.
 */
public final class HeadLockedPair {
    private static final double FADE_SECONDS = 0.02;

    private final Processor chain;
    private final int fadeFrames;
    /** The last second of each side. */
    private final float[][] lines;

    private final float[][] delayed;
    private final SmoothGain gain;
    private int at;
    private int delayFrames;
    private int formerDelayFrames;
    private int framesToFade;

    /** [setup] The chain is loaded. */
    public HeadLockedPair(Processor chain, int sampleRateHz, int mostFrames) {
        this.chain = chain;
        fadeFrames = (int) (FADE_SECONDS * sampleRateHz);
        lines = new float[2][sampleRateHz];
        delayed = new float[2][mostFrames];
        gain = new SmoothGain(mostFrames);
        delayFrames = latencyFrames();
    }

    /** [audio] From the last two channels of the input to the last two of the output, which the chain has just filled. */
    public void add(float[][] input, float[][] output, int frames) {
        if (framesToFade == 0 && latencyFrames() != delayFrames) {
            formerDelayFrames = delayFrames;
            delayFrames = latencyFrames();
            framesToFade = fadeFrames;
        }
        int length = lines[0].length;
        for (int i = 0; i < frames; i++) {
            float former = framesToFade == 0 ? 0 : (float) --framesToFade / fadeFrames;
            for (int side = 0; side < 2; side++) {
                float[] line = lines[side];
                float sample = input[input.length - 2 + side][i];
                line[at] = Float.isFinite(sample) ? sample : 0;
                delayed[side][i] = (1 - former) * line[(at + length - delayFrames) % length]
                        + former * line[(at + length - formerDelayFrames) % length];
            }
            at = (at + 1) % length;
        }
        gain.set(Decibels.amplitude(chain.get(OutputGain.ID)), fadeFrames);
        gain.apply(delayed, 0, 2, frames);
        for (int side = 0; side < 2; side++) {
            float[] to = output[output.length - 2 + side];
            if (output.length > 2) Arrays.fill(to, 0, frames, 0);
            for (int i = 0; i < frames; i++) to[i] += delayed[side][i];
        }
    }

    private int latencyFrames() {
        return Math.min(chain.latencyFrames(), lines[0].length - 1);
    }
}
