package org.ambulo.internal.playback;

import org.ambulo.internal.zones.Occupancy;
import org.ambulo.internal.zones.Presence;
import org.jspecify.annotations.Nullable;

/**
 * What one visitor hears of a source that answers them. If it is their own, their entering and leaving work its playhead. If it is
 * in step for all, they work a gate behind the common one. A source with no zone has the whole show for its zone. Methods are
 * [audio] unless marked.
 */
public final class Voice {
    /** Of a zone that names none. */
    private static final double USUAL_FADE_SECONDS = 0.5;

    /** The latest piece. */
    public final float[][] block;

    private final Playback playback;
    private final float[][] source;
    private final @Nullable Playhead playhead;
    private final Presence presence;
    private final @Nullable Occupancy occupancy;
    private final Streamer streamer;
    private final Gate gate = new Gate(false);
    private boolean wasInside;
    private boolean wasAway;
    /** Whether the gate is to shut at the sound's end, which is not known yet. */
    private boolean finishing;

    private long renderedFrame = -1;

    /** [control] {@code source} is the playhead's block, or for a live input, which has none, that input's. */
    public Voice(
            Playback playback, float[][] source, @Nullable Playhead playhead, Presence presence, Streamer streamer) {
        this.playback = playback;
        this.source = source;
        this.playhead = playhead;
        this.presence = presence;
        this.streamer = streamer;
        occupancy = playback.zone().map(presence::in).orElse(null);
        block = playback.inStep() ? new float[source.length][streamer.mostFrames] : source;
    }

    /** Before the playheads render a piece. */
    public void follow(long frame) {
        boolean away = presence.isAway();
        boolean inside = !away && (occupancy == null || occupancy.isInside());
        if (inside && !wasInside) enter(frame);
        // Nothing is finished for one who is away, so that all starts afresh.
        else if ((wasInside && !inside) || (away && !wasAway)) leave(playback.finishes() && !away);
        wasInside = inside;
        wasAway = away;
        if (finishing && playhead != null) {
            if (!playhead.isPlaying()) leave(false);
            else finishing = !playhead.shutAtEnd(gate, frame);
        }
    }

    /** After them, and once for each piece. */
    public void render(long frame, int frames) {
        if (!playback.inStep() || frame == renderedFrame) return;
        renderedFrame = frame;
        for (int c = 0; c < block.length; c++) System.arraycopy(source[c], 0, block[c], 0, frames);
        gate.apply(block, frame, 0, frames);
    }

    private void enter(long frame) {
        finishing = false;
        double fadeSeconds = playback.fadeInSeconds().orElse(USUAL_FADE_SECONDS);
        // A loop that is in step runs whether or not anyone is there.
        if (playhead != null && playback.autoplay() && !(playback.inStep() && playback.loops())) {
            // One who starts a sound hears its beginning whole.
            if (!playhead.isPlaying()) fadeSeconds = Playhead.CUE_SECONDS;
            playhead.play(frame);
        }
        gate.move(true, streamer.frames(fadeSeconds));
    }

    private void leave(boolean finishes) {
        double fadeSeconds = playback.fadeOutSeconds().orElse(USUAL_FADE_SECONDS);
        finishing = finishes && playback.inStep();
        if (playback.inStep() || playhead == null) {
            if (!finishes) gate.move(false, streamer.frames(fadeSeconds));
        } else if (finishes) playhead.finish();
        else playhead.stop(fadeSeconds);
    }
}
