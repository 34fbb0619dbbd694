package org.ambulo.internal.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A looped file that may be saved again while it plays. Bytes in a new format, read as the old, are noise at full scale. So the
 * file's stamp is looked at after each piece is read, and a piece from a file that has been written to is thrown away. One good
 * piece is always held back, to fade out with. Once the file has been left alone for a moment it is opened afresh, and fades in
 * where it would be had it played from the start, so that several files stay in step. A file that was replaced by renaming is
 * still whole, and plays on until then. All methods are [control].
 */
final class WatchedLoop implements AutoCloseable {
    /** The length of a piece, and of a fade. */
    static final int PIECE_FRAMES = 4096;

    private static final long SETTLE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** @param key tells one file from another of the same name, where the system has one */
    private record Stamp(@Nullable Object key, long bytes, FileTime modified) {
        static final Stamp MISSING = new Stamp(null, -1, FileTime.fromMillis(0));

        static Stamp of(Path file) {
            try {
                BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(now.fileKey(), now.size(), now.lastModifiedTime());
            } catch (IOException e) {
                return MISSING;
            }
        }

        boolean isRewrittenIn(Stamp now) {
            return !now.equals(MISSING) && Objects.equals(key, now.key) && !equals(now);
        }
    }

    /** As many as the file had at first. */
    final int channels;

    private final Path file;
    private final int sampleRateHz;
    private final Consumer<String> notices;
    /** Null while there is nothing to play. */
    private @Nullable LoopReader reader;

    private Stamp opened;
    private Stamp seen;
    private long seenNanos;
    private String problem = "";
    private float[][] held;
    private float[][] given;
    private long heldFrame;

    WatchedLoop(Path file, int sampleRateHz, long startFrame, Consumer<String> notices) {
        this.file = file;
        this.sampleRateHz = sampleRateHz;
        this.notices = notices;
        opened = Stamp.of(file);
        seen = opened;
        reader = new LoopReader(file, sampleRateHz, startFrame);
        channels = reader.channels;
        heldFrame = startFrame;
        held = silence();
        given = silence();
        reader.read(held);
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
        if (opened.isRewrittenIn(Stamp.of(file)))
            failure = file + " is being saved again, and is silent until that is done.";
        if (!failure.isEmpty()) report(failure);
        return failure.isEmpty();
    }

    /** Whether there is reason to open the file, and it has been left alone for long enough. */
    private boolean isDue() {
        Stamp now = Stamp.of(file);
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
            fresh = new LoopReader(file, sampleRateHz, heldFrame);
            fresh.read(first);
            if (!Stamp.of(file).equals(seen)) return;
            close();
            reader = fresh;
            opened = seen;
            fade(piece, first);
            problem = "";
            notices.accept(file + " now plays as it was last saved" + shortfall(fresh.channels) + ".");
        } catch (AmbuloException e) {
            report(e.getMessage() + (reader == null ? " It is silent until then." : " The old sound goes on."));
        } finally {
            if (fresh != null && !fresh.equals(reader)) fresh.close();
        }
    }

    private String shortfall(int now) {
        if (now == channels) return "";
        return ", with " + Names.count(now, "channel") + " in place of " + channels + "; "
                + (now < channels ? "the others are silent" : "restart to play the added ones");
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
