package org.ambulo.internal.live;

import org.ambulo.internal.dsp.Limiter;
import org.ambulo.internal.playback.Gate;
import org.jspecify.annotations.Nullable;

/** One visitor's way from the sources to the device: their chain, the fade while they are away, and their limiter. [audio] unless marked. */
final class VisitorOutput {
    private static final double AWAY_FADE_SECONDS = 1;
    /** Short, so that what starts afresh is heard whole. */
    private static final double RETURN_FADE_SECONDS = 0.05;

    final Visitor visitor;
    final Limiter limiter;
    final float[][] heard;
    final float[] peaks;
    /** The same visitor on the same outputs before a change: what rings out there is added here, ahead of the limiter. */
    final float @Nullable [][] formerHeard;

    private final int sampleRateHz;
    private final int[] route;
    private final @Nullable HeadLockedPair pair;
    private final Gate gate;

    /** [control] {@code former} is the same visitor's on the same outputs. */
    VisitorOutput(Visitor visitor, boolean headLocked, int sampleRateHz, @Nullable VisitorOutput former) {
        this.visitor = visitor;
        this.sampleRateHz = sampleRateHz;
        route = visitor.outputs().stream().mapToInt(Integer::intValue).toArray();
        heard = new float[route.length][Show.MOST_FRAMES];
        peaks = former == null ? new float[route.length] : former.peaks;
        gate = former == null ? new Gate(!visitor.presence().isAway()) : former.gate;
        limiter = former != null && former.limiter.ceilingDb() == visitor.ceilingDb()
                ? former.limiter
                : new Limiter(visitor.ceilingDb(), sampleRateHz);
        boolean sameChain = former != null && former.visitor.chain().equals(visitor.chain());
        formerHeard = former == null || sameChain ? null : former.heard;
        if (former != null && sameChain) pair = former.pair;
        else pair = headLocked ? new HeadLockedPair(visitor.chain(), sampleRateHz, Show.MOST_FRAMES) : null;
    }

    /** Fills {@link #heard}. */
    void render(float[][] sources, int frames) {
        visitor.chain().process(sources, heard, 0, frames);
        if (pair != null) pair.add(sources, heard, frames);
    }

    /** Fades and limits that. */
    void finish(long frame, int frames) {
        boolean away = visitor.presence().isAway();
        gate.move(!away, Math.round((away ? AWAY_FADE_SECONDS : RETURN_FADE_SECONDS) * sampleRateHz));
        gate.apply(heard, frame, 0, frames);
        limiter.process(heard, frames);
    }

    /** Channels that the device lacks are left out. */
    void addTo(float[][] output, int offset, int frames) {
        for (int c = 0; c < route.length; c++) {
            if (route[c] >= output.length) continue;
            float[] to = output[route[c]];
            for (int i = 0; i < frames; i++) to[offset + i] += heard[c][i];
        }
    }
}
