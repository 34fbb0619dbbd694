package org.ambulo.internal.bridge;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.ambulo.internal.processor.Bypass;

/** One block's samples in the shell's memory: the wider side's channels, one after another, used in place. */
final class AudioPort {
    /** The shell cuts longer blocks. */
    static final int MOST_FRAMES = 16_384;

    final int inputs;
    final int outputs;
    private final FloatBuffer memory;
    private final int capacity;
    private final float[][] channels;
    private final float[][] input;
    private final float[][] output;

    AudioPort(ByteBuffer memory, int inputs, int outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.memory = memory.asFloatBuffer();
        capacity = this.memory.capacity() / Math.max(inputs, outputs);
        channels = new float[Math.max(inputs, outputs)][capacity];
        input = Arrays.copyOf(channels, inputs);
        output = Arrays.copyOf(channels, outputs);
    }

    /** [audio] */
    void process(Bypass bypass, int frames, boolean bypassed, int latencyFrames) {
        for (int c = 0; c < inputs; c++) memory.get(c * capacity, channels[c], 0, frames);
        bypass.process(input, output, frames, bypassed, latencyFrames);
        for (int c = 0; c < outputs; c++) memory.put(c * capacity, channels[c], 0, frames);
    }
}
