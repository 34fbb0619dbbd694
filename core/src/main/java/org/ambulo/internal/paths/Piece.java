package org.ambulo.internal.paths;

import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.kernels.PathKernels;

/** The frames in hand, as a part of their tick. Audio thread only. */
public final class Piece {
    public static final int TICK_FRAMES = PathKernels.TICK_FRAMES;

    /** The length of an array for one piece or tick. */
    public static final int BUFFER_FRAMES = TICK_FRAMES + Kernels.SPARE;

    /** How far through the tick each of its frames is, from 0 to 1. */
    static final float[] TICK_PHASE = tickPhase();

    /** The same for each frame of the piece. */
    final float[] phase = new float[BUFFER_FRAMES];

    int from;
    int to;

    /** Moves on to the next frames, which end within the tick. */
    public void advance(int frames) {
        from = to % TICK_FRAMES;
        to = from + frames;
        System.arraycopy(TICK_PHASE, from, phase, 0, frames);
    }

    public boolean startsTick() {
        return from == 0;
    }

    /** The frames of the tick that came before. */
    public int offsetFrames() {
        return from;
    }

    public int frames() {
        return to - from;
    }

    public void reset() {
        from = 0;
        to = 0;
    }

    /** The kernels take whole groups; what they make outside the piece is not used. */
    int groupsFrom() {
        return from & -PathKernels.GROUP_FRAMES;
    }

    int groupsTo() {
        return (to + PathKernels.GROUP_FRAMES - 1) & -PathKernels.GROUP_FRAMES;
    }

    private static float[] tickPhase() {
        float[] values = new float[TICK_FRAMES];
        for (int i = 0; i < values.length; i++) values[i] = (float) i / TICK_FRAMES;
        return values;
    }
}
