package org.ambulo.internal.convolution;

import java.util.Arrays;
import org.ambulo.internal.dsp.RealFft;

/** The recent past of one input. The audio thread writes; workers read frames that it has announced. */
final class InputRing {
    private final float[] samples;
    private long frames;
    private long origin;

    InputRing(int leastFrames) {
        samples = new float[RealFft.powerOfTwo(leastFrames)];
    }

    /** [audio] The number of the next frame to be written. */
    long frames() {
        return frames;
    }

    /** [audio] Never across a multiple of the smallest partition, so never across the ring's end. */
    void write(float[] input, int offset, int count) {
        System.arraycopy(input, offset, samples, (int) (frames & (samples.length - 1)), count);
        frames += count;
    }

    /** [any] Fills the array. Frames before the first are silent. */
    void read(long firstFrame, float[] out) {
        int start = (int) (firstFrame & (samples.length - 1));
        int straight = Math.min(out.length, samples.length - start);
        System.arraycopy(samples, start, out, 0, straight);
        System.arraycopy(samples, 0, out, straight, out.length - straight);
        if (firstFrame < origin) Arrays.fill(out, 0, (int) Math.min(out.length, origin - firstFrame), 0);
    }

    /** [audio] Goes on from any frame, with a silent past. */
    void restart(long frame) {
        frames = frame;
        origin = frame;
    }
}
