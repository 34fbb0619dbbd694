package org.ambulo.internal.processor;

import java.util.Arrays;
import org.ambulo.internal.dsp.CosineRamp;
import org.ambulo.internal.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/** Runs a loader's engines on the audio thread: cleans the signals, cuts them into chunks, and crossfades engines. */
final class EngineRunner {
    // Input outside -240 to +240 dB counts as silence, which keeps subnormals and overflow out of the arithmetic.
    private static final float LEAST_INPUT = 1e-12f;
    private static final float GREATEST_INPUT = 1e12f;

    private final Loader loader;
    private final Kernels kernels;
    /** Whether the output goes to another runner, which will clean it. */
    private final boolean followed;

    private final float[][] input;
    private final float[] inputEnergies;
    private final float[][] output;
    private final float[][] leavingOutput;
    private final float[] fadeIn = new float[Engine.CHUNK_FRAMES];
    private final CosineRamp fade = new CosineRamp();
    private Engine engine = new Silence();
    private @Nullable Engine leaving;
    private long frame;

    EngineRunner(Loader loader, Kernels kernels, int inputChannels, int outputChannels, boolean followed) {
        this.followed = followed;
        this.loader = loader;
        this.kernels = kernels;
        input = new float[inputChannels][Engine.BUFFER_FRAMES];
        inputEnergies = new float[inputChannels];
        output = new float[outputChannels][Engine.BUFFER_FRAMES];
        leavingOutput = new float[outputChannels][Engine.BUFFER_FRAMES];
    }

    void readControls() {
        engine.readControls();
        if (leaving != null) leaving.readControls();
    }

    /** Before the first block, also takes the engine that is waiting. */
    void begin(boolean controlsChanged) {
        if (frame == 0 && leaving == null) adopt(0);
        if (controlsChanged) readControls();
    }

    void process(
            float[][] from, int fromOffset, float[][] to, int offset, int frames, int fadeFrames, boolean offline) {
        for (int done = 0; done < frames; ) {
            int position = (int) (frame % Engine.CHUNK_FRAMES);
            int count = Math.min(frames - done, Engine.CHUNK_FRAMES - position);
            if (position == 0 && leaving == null) adopt(fadeFrames);
            for (int c = 0; c < input.length; c++) {
                if (c >= from.length) Arrays.fill(input[c], 0, count, 0);
                inputEnergies[c] = c < from.length
                        ? kernels.clean(input[c], 0, from[c], fromOffset + done, count, LEAST_INPUT, GREATEST_INPUT)
                        : 0;
            }
            int channels = engine.outputChannels();
            int framesAhead = offline ? Engine.NO_DEADLINE : frames - done;
            if (leaving == null) engine.process(input, output, count, framesAhead);
            else channels = crossfade(leaving, count, framesAhead);
            for (int c = 0; c < to.length; c++) {
                if (c >= channels) Arrays.fill(to[c], offset + done, offset + done + count, 0);
                else if (followed) System.arraycopy(output[c], 0, to[c], offset + done, count);
                else kernels.clean(to[c], offset + done, output[c], 0, count, Float.MIN_NORMAL, Float.MAX_VALUE);
            }
            frame += count;
            done += count;
        }
    }

    void reset() {
        dismiss();
        engine.reset();
        frame = 0;
    }

    /** [setup] */
    void close() {
        engine.close();
        if (leaving != null) leaving.close();
    }

    private void adopt(int fadeFrames) {
        Engine next = loader.take();
        if (next == null) return;
        leaving = engine;
        engine = next;
        engine.watch(inputEnergies);
        engine.readControls();
        fade.jumpTo(0);
        if (frame == 0) dismiss();
        else fade.moveTo(1, fadeFrames);
    }

    private void dismiss() {
        if (leaving != null) loader.retire(leaving);
        leaving = null;
    }

    /** Returns the number of channels written. */
    private int crossfade(Engine old, int frames, int framesAhead) {
        fade.fill(fadeIn, frames);
        old.process(input, leavingOutput, frames, framesAhead);
        if (engine.fadesAtInput()) fadeIn(input, input.length, frames);
        engine.process(input, output, frames, framesAhead);
        if (!engine.fadesAtInput()) fadeIn(output, engine.outputChannels(), frames);
        for (int c = 0; c < old.outputChannels(); c++) {
            if (c >= engine.outputChannels()) Arrays.fill(output[c], 0, frames, 0);
            for (int i = 0; i < frames; i++) output[c][i] += (1 - fadeIn[i]) * leavingOutput[c][i];
        }
        if (!fade.moving()) dismiss();
        return Math.max(old.outputChannels(), engine.outputChannels());
    }

    private void fadeIn(float[][] signal, int channels, int frames) {
        for (int c = 0; c < channels; c++) {
            for (int i = 0; i < frames; i++) signal[c][i] *= fadeIn[i];
        }
    }
}
