package org.ambulo.internal.playback;

import java.util.Arrays;

/**
 * A gain that opens and shuts along half a cosine, and turns round from wherever it is. It moves sample by sample, so the cutting
 * of the sound into blocks changes nothing. All methods are [audio].
 */
public final class Gate {
    /** In place of a frame. */
    static final long NEVER = Long.MAX_VALUE;

    /** From 0, shut, to 1, open. */
    private double progress;

    private double stepPerFrame;
    private long shutFrame = NEVER;
    private long shutFadeFrames;

    /** [setup] */
    public Gate(boolean open) {
        progress = open ? 1 : 0;
        stepPerFrame = open ? 1 : -1;
    }

    /** A whole fade takes so many frames. */
    public void move(boolean open, long fadeFrames) {
        stepPerFrame = (open ? 1.0 : -1.0) / Math.max(1, fadeFrames);
        shutFrame = NEVER;
    }

    /** Begins to shut at a frame of the show. */
    void shutAt(long frame, long fadeFrames) {
        shutFrame = frame;
        shutFadeFrames = fadeFrames;
    }

    /** Takes back a {@link #shutAt}. */
    void stayOpen() {
        shutFrame = NEVER;
    }

    /** Shuts without a fade. */
    void cut() {
        progress = 0;
        move(false, 1);
    }

    boolean isOpening() {
        return stepPerFrame > 0;
    }

    boolean isShut() {
        return progress == 0 && !isOpening();
    }

    /** Scales a span of a block in place; {@code blockFrame} is the show's frame at the block's start. */
    public void apply(float[][] block, long blockFrame, int from, int to) {
        if (progress == 1 && isOpening() && shutFrame >= blockFrame + to) return;
        for (int i = from; i < to; i++) {
            if (blockFrame + i >= shutFrame) move(false, shutFadeFrames);
            if (isShut()) {
                for (float[] channel : block) Arrays.fill(channel, i, to, 0);
                return;
            }
            progress = Math.max(0, Math.min(1, progress + stepPerFrame));
            float gain = gain(progress);
            for (float[] channel : block) channel[i] *= gain;
        }
    }

    /** [any] The fade's curve, from 0 to 1. */
    public static float gain(double progress) {
        return progress >= 1 ? 1 : (float) (0.5 - 0.5 * Math.cos(Math.PI * progress));
    }
}
