package org.ambulo.internal.playback;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * One run through a file, on its way from the streamer's thread to the audio. It is addressed by the show's frames. So if it is
 * late, the frames that it missed are dropped and it stays in step for ever, and any number of playheads can share it.
 */
final class FileStream implements AutoCloseable {
    /** The show's frame at which the file's first would sound. */
    final long originFrame;

    /** What {@link #pull} gave last. */
    final float[][] block;

    private final WatchedLoop reader;
    private final FrameRing ring;
    private volatile double lengthFrames;
    /** The show's frame that comes next out of the ring. */
    private long nextFrame;

    private long pulledFrame = -1;

    /** [control] It has the show's frames from {@code firstFrame} on, and silence before. */
    FileStream(
            Sound sound,
            long originFrame,
            long firstFrame,
            int sampleRateHz,
            int mostFrames,
            Consumer<String> notices) {
        this.originFrame = originFrame;
        nextFrame = firstFrame;
        reader = new WatchedLoop(sound, sampleRateHz, firstFrame - originFrame, notices);
        lengthFrames = reader.lengthFrames();
        ring = new FrameRing(sound.channels(), sampleRateHz + mostFrames + WatchedLoop.PIECE_FRAMES);
        block = new float[sound.channels()][mostFrames];
    }

    /** [control] Reads one more piece; false if there is no room for it. */
    boolean readAhead() {
        if (ring.free() < WatchedLoop.PIECE_FRAMES) return false;
        ring.write(reader.next(), 0, WatchedLoop.PIECE_FRAMES);
        lengthFrames = reader.lengthFrames();
        return true;
    }

    /** [audio] Fills the block, once for each piece of the show; false if the frames are not there yet. */
    boolean pull(long frame, int frames) {
        if (frame == pulledFrame) return true;
        int dropped = (int) Math.max(0, Math.min(frame - nextFrame, ring.filled()));
        ring.skip(dropped);
        nextFrame += dropped;
        int silent = (int) Math.min(frames, nextFrame - frame);
        if (silent < 0 || ring.filled() < frames - silent) return false;
        for (float[] channel : block) Arrays.fill(channel, 0, silent, 0);
        ring.read(block, silent, frames - silent);
        nextFrame += frames - silent;
        pulledFrame = frame;
        return true;
    }

    /** [any] At the show's rate, and so perhaps not whole; 0 while the file has never been there. */
    double lengthFrames() {
        return lengthFrames;
    }

    /** [control] Why the file does not play as it is saved; empty if it does. */
    String problem() {
        return reader.problem();
    }

    /** [control] */
    @Override
    public void close() {
        reader.close();
    }
}
