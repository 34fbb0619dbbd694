package org.ambulo.internal.playback;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A file that may be saved again while it plays. Bytes in a new format, read as the old, are noise at full scale. So the
 * file's stamp is looked at after each piece is read, and a piece from a file that has been written to is thrown away. One good
 * piece is always held back, to fade out with. Once the file has been left alone for a moment it is opened afresh, and fades in
 * where it would be had it played from the start, so that several files stay in step. A file that was replaced by renaming is
 * still whole, and plays on until then. All methods are [control].
 */
final class WatchedLoop implements AutoCloseable {
    /** The length of a piece, and of a fade. */
    static final int PIECE_FRAMES = 4096;

    /** Ends the notice of a file that cannot be opened. */
    static final String SILENT = " It is silent until then.";

    private static final long SETTLE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Path file;
    /** As many as the file had at first. */
    private final int channels;

    private final boolean loops;
    private final int sampleRateHz;
    private final Consumer<String> notices;
    /** Null while there is nothing to play. */
    private @Nullable LoopReader reader;

    private FileStamp opened;
    private FileStamp seen;
    private long seenNanos;
    private String problem = "";
    private float[][] held;
    private float[][] given;
    private long heldFrame;
    private double lengthFrames;

    /** A file that cannot be opened is silent, and is tried again like one that is being saved. */
    WatchedLoop(Sound sound, int sampleRateHz, long startFrame, Consumer<String> notices) {
        file = sound.file();
        channels = sound.channels();
        loops = sound.loops();
        this.sampleRateHz = sampleRateHz;
        this.notices = notices;
        opened = FileStamp.of(file);
        seen = opened;
        seenNanos = System.nanoTime() - SETTLE_NANOS;
        heldFrame = startFrame;
        held = silence();
        given = silence();
        try {
            reader = new LoopReader(file, sampleRateHz, startFrame, loops);
            lengthFrames = reader.lengthFrames;
            if (readAhead(reader)) return;
        } catch (AmbuloException e) {
            report(e.getMessage() + SILENT);
        }
        close();
        clearHeld();
        seenNanos = System.nanoTime();
    }

    /** At the show's rate; 0 if the file has never been there. */
    double lengthFrames() {
        return lengthFrames;
    }

    /** Why the file does not play as it is saved; empty if it does. */
    String problem() {
        return problem;
    }

    /** Valid until the next call. */
    float[][] next() {
        float[][] piece = held;
        if (isDue()) reopen(piece);
        held = given;
        given = piece;
        clearHeld();
        heldFrame += PIECE_FRAMES;
        if (reader != null && !readAhead(reader)) {
            close();
            clearHeld();
            fade(piece, held);
        }
        return piece;
    }

    @Override
    public void close() {
        if (reader != null) reader.close();
        reader = null;
    }

    /** False if what was read cannot be trusted. */
    private boolean readAhead(LoopReader open) {
        String failure = "";
        try {
            open.read(held);
        } catch (AmbuloException e) {
            failure = e.getMessage() + " It is silent until it can.";
        }
        if (opened.isRewrittenIn(FileStamp.of(file)))
            failure = file + " is being saved again, and is silent until that is done.";
        if (!failure.isEmpty()) report(failure);
        return failure.isEmpty();
    }

    /** Whether there is reason to open the file, and it has been left alone for long enough. */
    private boolean isDue() {
        FileStamp now = FileStamp.of(file);
        if (!now.equals(seen)) seenNanos = System.nanoTime();
        seen = now;
        return (reader == null || !now.equals(opened)) && System.nanoTime() - seenNanos >= SETTLE_NANOS;
    }

    /** Fades a piece into the same piece of the new file. After a failure, whatever played goes on. */
    private void reopen(float[][] piece) {
        seenNanos = System.nanoTime();
        LoopReader fresh = null;
        try {
            float[][] first = silence();
            fresh = new LoopReader(file, sampleRateHz, heldFrame, loops);
            fresh.read(first);
            if (!FileStamp.of(file).equals(seen)) return;
            close();
            reader = fresh;
            lengthFrames = fresh.lengthFrames;
            opened = seen;
            fade(piece, first);
            problem = "";
            notices.accept(file + " now plays as it was last saved" + shortfall(fresh.channels) + ".");
        } catch (AmbuloException e) {
            report(e.getMessage() + (reader == null ? SILENT : " The old sound goes on."));
        } finally {
            if (fresh != null && !fresh.equals(reader)) fresh.close();
        }
    }

    private String shortfall(int now) {
        if (now == channels) return "";
        return ", with " + Names.count(now, "channel") + " in place of " + channels + "; "
                + (now < channels
                        ? "the others are silent"
                        : "restart, or save the installation file, to play the added ones");
    }

    private void report(String now) {
        if (!now.equals(problem)) notices.accept(now);
        problem = now;
    }

    private void clearHeld() {
        for (float[] channel : held) Arrays.fill(channel, 0);
    }

    private float[][] silence() {
        return new float[channels][PIECE_FRAMES];
    }

    /** In place, along half a cosine. */
    private static void fade(float[][] from, float[][] to) {
        for (int i = 0; i < PIECE_FRAMES; i++) {
            float share = (float) (0.5 - 0.5 * Math.cos(Math.PI * (i + 1) / PIECE_FRAMES));
            for (int c = 0; c < from.length; c++) from[c][i] += share * (to[c][i] - from[c][i]);
        }
    }
}
