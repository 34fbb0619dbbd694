package org.ambulo.internal.playback;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in a source's file, which can be started, stopped and moved. A start is first <em>cued</em>: it sounds exactly
 * {@link #CUE_SECONDS} later. In that time the streamer opens the file, and whatever was sounding fades out. The delay is fixed so
 * that sources which start together are in step, and so that a replay equals the visit. Methods are [audio] unless marked.
 */
public final class Playhead {
    static final double CUE_SECONDS = 0.05;
    /** In place of an origin. */
    static final long NONE = Long.MIN_VALUE;
    /** The shortest fade, for a cut in the middle of a sound. */
    private static final double CUT_SECONDS = 0.01;

    /** The chosen channels of the latest piece. */
    public final float[][] block;

    final Sound sound;
    // An origin is the show's frame at which the file's first sounds. The audio writes these, and the streamer the
    // streams.
    volatile long origin = NONE;
    volatile long cuedOrigin = NONE;
    volatile long cuedFrame;
    volatile @Nullable FileStream stream;
    volatile @Nullable FileStream cuedStream;

    private final Playback playback;
    private final Streamer streamer;
    private final int[] channels;
    private final Gate gate = new Gate(false);
    private long cuedFadeFrames;
    /** Where the next {@link #play} begins. */
    private double startSeconds;

    private boolean startsFirst;
    private boolean finishing;
    private long renderedFrame = -1;

    /** [control] {@code channels} are the file's, from 0. */
    public Playhead(Sound sound, List<Integer> channels, Playback playback, Streamer streamer) {
        this.sound = sound;
        this.playback = playback;
        this.streamer = streamer;
        this.channels = channels.stream().mapToInt(Integer::intValue).toArray();
        block = new float[channels.size()][streamer.mostFrames];
    }

    /** [control] Before its first piece: it has been playing since this frame of the show, which may be negative. */
    public void playSince(long originFrame) {
        origin = originFrame;
        gate.move(true, streamer.frames(playback.fadeInSeconds().orElse(0)));
    }

    /** [control] Before its first piece: it is cued with that. */
    public void playFirst() {
        startsFirst = true;
    }

    /** [any] Whether it sounds or is about to, and is not fading out. On another thread this may be a piece old. */
    public boolean isPlaying() {
        return cuedOrigin != NONE || (origin != NONE && gate.isOpening());
    }

    /** Starts from the beginning, or from where {@link #seek} has put it. One that is playing goes on, and no longer finishes. */
    public void play(long frame) {
        finishing = false;
        gate.stayOpen();
        if (isPlaying()) return;
        cue(frame, startSeconds, playback.fadeInSeconds().orElse(0));
        startSeconds = 0;
    }

    /** Jumps if it is playing, and otherwise says where the next start is. */
    public void seek(long frame, double seconds) {
        if (isPlaying()) cue(frame, seconds, 0);
        else startSeconds = seconds;
    }

    /** Fades out over the source's own time, or else quickly. */
    public void stop() {
        stop(playback.fadeOutSeconds().orElse(CUE_SECONDS));
    }

    void stop(double fadeSeconds) {
        cuedOrigin = NONE;
        startSeconds = 0;
        finishing = false;
        gate.move(false, streamer.frames(Math.max(CUT_SECONDS, fadeSeconds)));
    }

    /** Plays to the end of the file, and then stops even if it loops. */
    void finish() {
        finishing = true;
    }

    /** Has a gate shut at the end of the round that is playing; false if that is not known yet. */
    boolean shutAtEnd(Gate other, long frame) {
        FileStream playing = playingStream();
        if (cuedOrigin != NONE || playing == null) return false;
        double length = Math.max(1, playing.lengthFrames());
        long end = origin + (long) Math.ceil(Math.max(1, Math.ceil((frame - origin) / length)) * length);
        // A loop's end is meant to run into its beginning, and would click.
        long fadeFrames = sound.loops() ? streamer.frames(CUT_SECONDS) : 0;
        other.shutAt(end - fadeFrames, fadeFrames);
        return true;
    }

    /** Fills the block, once for each piece. Returns false if the file was not ready, which cannot be if told to wait. */
    public boolean render(long frame, int frames, boolean wait) {
        if (frame == renderedFrame) return true;
        renderedFrame = frame;
        if (startsFirst) play(frame);
        startsFirst = false;
        if (finishing && shutAtEnd(gate, frame)) finishing = false;
        int cut = cuedOrigin == NONE ? frames : (int) Math.min(frames, cuedFrame - frame);
        boolean whole = copy(frame, frames, 0, cut, wait);
        if (cut == frames) return whole;
        origin = cuedOrigin;
        cuedOrigin = NONE;
        gate.cut();
        gate.move(true, cuedFadeFrames);
        return copy(frame, frames, cut, frames, wait) && whole;
    }

    private void cue(long frame, double seconds, double fadeSeconds) {
        long cueFrames = streamer.frames(CUE_SECONDS);
        gate.move(false, cueFrames);
        cuedFadeFrames = streamer.frames(seconds > 0 ? Math.max(CUT_SECONDS, fadeSeconds) : fadeSeconds);
        cuedFrame = frame + cueFrames;
        cuedOrigin = frame + cueFrames - streamer.frames(seconds);
        streamer.wake();
    }

    /** One span of a piece, from the run that is playing. */
    private boolean copy(long frame, int frames, int from, int to, boolean wait) {
        FileStream playing = origin == NONE ? null : pulled(frame, frames, wait);
        boolean whole = playing != null || origin == NONE;
        for (int c = 0; c < block.length; c++) {
            if (playing == null) Arrays.fill(block[c], from, to, 0);
            else System.arraycopy(playing.block[channels[c]], from, block[c], from, to - from);
        }
        gate.apply(block, frame, from, to);
        if (playing != null && !sound.loops() && frame + to - origin >= playing.lengthFrames()) gate.cut();
        if (gate.isShut()) origin = NONE;
        return whole;
    }

    private @Nullable FileStream pulled(long frame, int frames, boolean wait) {
        do {
            FileStream playing = playingStream();
            if (playing != null && playing.pull(frame, frames)) return playing;
        } while (wait && streamer.await());
        return null;
    }

    private @Nullable FileStream playingStream() {
        FileStream found = cuedStream;
        if (found == null || found.originFrame != origin) found = stream;
        return found != null && found.originFrame == origin ? found : null;
    }
}
