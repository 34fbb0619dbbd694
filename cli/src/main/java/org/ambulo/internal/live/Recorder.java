package org.ambulo.internal.live;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.WavWriter;

/** Records all outputs to a WAV file, which appears when the show ends. If the disk fills, it keeps what fitted. */
public final class Recorder implements Tap {
    private static final int RING_SECONDS = 4;
    private static final int PIECE_FRAMES = 4096;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final OutputFile file;
    private final WavWriter writer;
    private final FrameRing ring;
    private final float[][] piece;
    private final Consumer<String> notices;
    private final Thread thread = new Thread(this::work, "ambulo-record");
    private volatile boolean closed;
    private boolean failed;
    private boolean begun;

    /** [control] {@code notices} hears of a failure, on any thread. */
    public Recorder(Path name, int channels, int sampleRateHz, Consumer<String> notices) {
        this.notices = notices;
        file = new OutputFile(name);
        writer = WavWriter.openEnded(file, channels, sampleRateHz);
        ring = new FrameRing(channels, RING_SECONDS * sampleRateHz);
        piece = new float[channels][PIECE_FRAMES];
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public boolean after(float[][] output, int frames, boolean wait) {
        while (wait && ring.free() < frames) LockSupport.parkNanos(1_000_000);
        if (ring.free() < frames) return false;
        ring.write(output, 0, frames);
        return true;
    }

    /** A show that never began leaves no file. */
    @Override
    public void close() {
        closed = true;
        Threads.wakeAndJoin(thread);
        try (file) {
            write();
            writer.close();
            if (begun) file.commit();
        }
    }

    private void work() {
        while (!closed) {
            write();
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void write() {
        while (ring.filled() > 0) {
            int frames = Math.min(PIECE_FRAMES, ring.filled());
            ring.read(piece, frames);
            begun = true;
            try {
                if (!failed) writer.write(piece, frames);
                writer.flush();
            } catch (AmbuloException e) {
                failed = true;
                notices.accept(e.getMessage() + " The recording ends here, and the sound goes on.");
            }
        }
    }
}
