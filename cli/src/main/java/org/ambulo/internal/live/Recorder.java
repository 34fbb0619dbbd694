package org.ambulo.internal.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.JobFiles;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.playback.FrameRing;

/**
 * Records all outputs to a WAV file. It grows under its own name, and its header follows, so a killed process leaves a whole
 * take. An earlier take is first moved aside. If the disk fills, the file keeps what fitted.
 */
public final class Recorder implements Tap {
    private static final int RING_SECONDS = 4;
    private static final int PIECE_FRAMES = 4096;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Path file;
    private final Optional<Path> earlier;
    private final WavWriter writer;
    private final FrameRing ring;
    private final float[][] piece;
    private final Consumer<String> notices;
    /** Waiting for the disk itself, against a power cut, can take longer than the ring lasts, and so has its own thread. */
    private final List<Thread> threads =
            List.of(new Thread(this::work, "ambulo-record"), new Thread(this::sync, "ambulo-record-sync"));

    private volatile boolean closed;
    private boolean failed;
    private boolean begun;

    /** [control] {@code notices} hears where an earlier take went, and of a failure, on any thread. */
    public Recorder(Path name, int channels, int sampleRateHz, Consumer<String> notices) {
        this.notices = notices;
        JobFiles.checkUnread(name);
        file = FileNames.real(name);
        earlier = Files.isRegularFile(name) ? Optional.of(OutputFile.moveAside(name)) : Optional.empty();
        earlier.ifPresent(aside -> notices.accept("The earlier " + name + " is now " + aside + "."));
        try {
            writer = WavWriter.openEnded(name, channels, sampleRateHz);
        } catch (AmbuloException e) {
            if (Files.notExists(file)) withdraw();
            throw e;
        }
        ring = new FrameRing(channels, RING_SECONDS * sampleRateHz);
        piece = new float[channels][PIECE_FRAMES];
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public boolean after(float[][] output, int frames, boolean wait) {
        while (wait && ring.free() < frames) LockSupport.parkNanos(1_000_000);
        if (ring.free() < frames) return false;
        ring.write(output, 0, frames);
        return true;
    }

    /** A show that never began leaves no file, and puts the earlier take back. */
    @Override
    public void close() {
        closed = true;
        threads.forEach(Threads::wakeAndJoin);
        try (writer) {
            writeGathered();
        } finally {
            if (!begun) withdraw();
        }
    }

    private void withdraw() {
        try {
            Files.deleteIfExists(file);
            if (earlier.isPresent()) Files.move(earlier.get(), file);
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    private void work() {
        // The header, so that the file is whole from the start.
        write(0);
        while (!closed) {
            writeGathered();
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void sync() {
        try {
            for (LockSupport.parkNanos(SYNC_NANOS); !closed; LockSupport.parkNanos(SYNC_NANOS)) writer.sync();
        } catch (AmbuloException e) {
            notices.accept(e.getMessage() + " A power cut may lose the end of the recording.");
        }
    }

    private void writeGathered() {
        while (ring.filled() > 0) {
            int frames = Math.min(PIECE_FRAMES, ring.filled());
            ring.read(piece, 0, frames);
            begun = true;
            write(frames);
        }
    }

    private void write(int frames) {
        if (failed) return;
        try {
            writer.write(piece, frames);
            writer.flush();
        } catch (AmbuloException e) {
            failed = true;
            notices.accept(e.getMessage() + " The recording ends here, and the sound goes on.");
        }
    }
}
