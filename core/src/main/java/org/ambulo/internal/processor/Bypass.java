package org.ambulo.internal.processor;

import java.util.Arrays;
import org.ambulo.api.Processor;

/**
 * A host's bypass round a processor. The dry sound is each input on the output of the same number, delayed by the
 * processor's latency, so that the host's compensation stays right.
 *
 * <p>Going in, the processor's output is crossfaded with the dry sound; then the processor rests. Coming out, it is reset,
 * so that no old tail plays, and its <em>input</em> fades in, since an abrupt start would come back as a click in every
 * reflection. A fade runs to its end before the next begins.
 */
public final class Bypass {
    private static final double FADE_SECONDS = 0.02;
    /** Far above any processor's. */
    private static final double LONGEST_LATENCY_SECONDS = 0.02;

    private static final int PIECE_FRAMES = 256;

    private enum Phase {
        /** Nothing has sounded yet, so there is nothing to fade from. */
        FRESH,
        WET,
        TO_DRY,
        DRY,
        TO_WET
    }

    /** What is bypassed. Both methods are [audio], and as {@link Processor} has them. */
    public interface Wet {
        void process(float[][] input, float[][] output, int offset, int frames);

        void reset();
    }

    private record Whole(Processor processor) implements Wet {
        @Override
        public void process(float[][] input, float[][] output, int offset, int frames) {
            processor.process(input, output, offset, frames);
        }

        @Override
        public void reset() {
            processor.reset();
        }
    }

    private final Wet processor;
    private final int fadeFrames;
    private final int ringFrames;
    /** The latest input, by channel. */
    private final float[][] ring;

    private final float[] dryGains = new float[PIECE_FRAMES];
    private Phase phase = Phase.FRESH;
    private int framesFaded;
    private int ringEnd;

    /** [setup] */
    public Bypass(Processor processor, int inputs, int outputs, double sampleRateHz) {
        this(new Whole(processor), inputs, outputs, sampleRateHz);
    }

    /** [setup] */
    public Bypass(Wet processor, int inputs, int outputs, double sampleRateHz) {
        this.processor = processor;
        fadeFrames = (int) Math.round(FADE_SECONDS * sampleRateHz);
        ringFrames = (int) (LONGEST_LATENCY_SECONDS * sampleRateHz) + PIECE_FRAMES;
        ring = new float[Math.min(inputs, outputs)][ringFrames];
    }

    /** [audio] Resets the processor too. The next block is bypassed, or not, with no fade. */
    public void reset() {
        processor.reset();
        for (float[] channel : ring) Arrays.fill(channel, 0);
        phase = Phase.FRESH;
    }

    /** [audio] As {@link Processor#process}, but the input may be changed. */
    public void process(float[][] input, float[][] output, int frames, boolean bypassed, int latencyFrames) {
        int delayFrames = Math.min(latencyFrames, ringFrames - PIECE_FRAMES);
        for (int done = 0; done < frames; ) {
            follow(bypassed);
            int left = frames - done;
            if (phase == Phase.WET) {
                int kept = Math.min(left, delayFrames);
                remember(input, frames - kept, kept);
                processor.process(input, output, done, left);
                return;
            }
            int count = Math.min(left, PIECE_FRAMES);
            piece(input, output, done, count, delayFrames);
            done += count;
        }
    }

    private void follow(boolean bypassed) {
        if (phase == Phase.FRESH) {
            phase = bypassed ? Phase.DRY : Phase.WET;
        } else if (phase == (bypassed ? Phase.WET : Phase.DRY)) {
            if (!bypassed) processor.reset();
            phase = bypassed ? Phase.TO_DRY : Phase.TO_WET;
            framesFaded = 0;
        }
    }

    private void piece(float[][] input, float[][] output, int offset, int frames, int delayFrames) {
        remember(input, offset, frames);
        if (phase == Phase.DRY) {
            for (float[] channel : output) Arrays.fill(channel, offset, offset + frames, 0);
            Arrays.fill(dryGains, 1);
        } else if (phase == Phase.TO_DRY) {
            processor.process(input, output, offset, frames);
            for (int i = 0; i < frames; i++) dryGains[i] = risen(framesFaded + i);
            for (float[] channel : output) {
                for (int i = 0; i < frames; i++) channel[offset + i] *= 1 - dryGains[i];
            }
            framesFaded += frames;
            if (framesFaded >= fadeFrames) phase = Phase.DRY;
        } else {
            for (int i = 0; i < frames; i++) {
                float gain = risen(framesFaded + i);
                for (float[] channel : input) channel[offset + i] *= gain;
                // The faded input is heard a latency later, so the dry sound leaves that much later.
                dryGains[i] = 1 - risen(framesFaded + i - delayFrames);
            }
            processor.process(input, output, offset, frames);
            framesFaded += frames;
            if (framesFaded >= fadeFrames + delayFrames) phase = Phase.WET;
        }
        int start = Math.floorMod(ringEnd - frames - delayFrames, ringFrames);
        for (int c = 0; c < ring.length; c++) {
            for (int i = 0, at = start; i < frames; i++, at = at + 1 == ringFrames ? 0 : at + 1)
                output[c][offset + i] += dryGains[i] * ring[c][at];
        }
    }

    private void remember(float[][] input, int offset, int frames) {
        int first = Math.min(frames, ringFrames - ringEnd);
        for (int c = 0; c < ring.length; c++) {
            System.arraycopy(input[c], offset, ring[c], ringEnd, first);
            System.arraycopy(input[c], offset + first, ring[c], 0, frames - first);
        }
        ringEnd = (ringEnd + frames) % ringFrames;
    }

    /** A raised cosine, from 0 before the fade to 1 after it. */
    private float risen(int frame) {
        return (float) (0.5 - 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(fadeFrames, frame)) / fadeFrames));
    }
}
