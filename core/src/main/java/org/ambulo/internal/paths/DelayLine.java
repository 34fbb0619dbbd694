package org.ambulo.internal.paths;

import java.util.Arrays;
import org.ambulo.internal.kernels.PathKernels;
import org.jspecify.annotations.Nullable;

/** The recent past of one signal. It sleeps, and costs nothing, once it holds only silence. Audio thread only. */
public final class DelayLine {
    /** Beyond the longest delay: the tick being written, and what the filters and interpolators reach back for. */
    private static final int MARGIN_FRAMES = 2 * Piece.TICK_FRAMES;

    final float[] ring;

    /** Where the present tick starts in the ring. */
    int head;

    private final int ringFrames;
    private int quietFrames;
    private boolean sounding;

    /** [setup] */
    public DelayLine(double longestFrames) {
        ringFrames = MARGIN_FRAMES + Piece.TICK_FRAMES * (int) Math.ceil(longestFrames / Piece.TICK_FRAMES);
        ring = new float[ringFrames + PathKernels.MIRRORED_FRAMES];
    }

    /** The frames up to the last that is not zero. */
    public static int soundingFrames(float @Nullable [] samples, int frames) {
        if (samples == null) return 0;
        int end = frames;
        while (end > 0 && samples[end - 1] == 0) end--;
        return end;
    }

    /** Takes every piece in turn; null is silence. */
    public void write(float @Nullable [] samples, Piece piece) {
        if (piece.startsTick()) {
            head = (head + Piece.TICK_FRAMES) % ringFrames;
            sounding &= quietFrames < ringFrames;
        }
        int end = soundingFrames(samples, piece.frames());
        sounding |= end > 0;
        if (!sounding) return;
        quietFrames = end > 0 ? piece.frames() - end : quietFrames + piece.frames();
        if (samples == null) Arrays.fill(ring, head + piece.from, head + piece.to, 0);
        else System.arraycopy(samples, 0, ring, head + piece.from, piece.frames());
        if (head == 0) System.arraycopy(ring, 0, ring, ringFrames, PathKernels.MIRRORED_FRAMES);
    }

    public boolean sounding() {
        return sounding;
    }

    public void reset() {
        if (sounding) Arrays.fill(ring, 0);
        sounding = false;
    }

    /** The frame so many before the start of the tick, as an index of the ring. */
    int index(int framesBack) {
        return PathKernels.wrapped(head - framesBack, ring);
    }

    /** Copies the tick's frames {@code from} to {@code to} undelayed, to {@code out[at + from]} and on. */
    void copy(float[] out, int at, int from, int to) {
        if (from < 0) System.arraycopy(ring, index(-from), out, at + from, -from);
        int start = Math.max(0, from);
        System.arraycopy(ring, head + start, out, at + start, to - start);
    }
}
