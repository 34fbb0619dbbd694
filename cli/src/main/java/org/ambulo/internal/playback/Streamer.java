package org.ambulo.internal.playback;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.ambulo.internal.dsp.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The thread that reads a show's files ahead. It opens a stream for each run through a file that some playhead has cued or is
 * playing, and closes the others. Playheads that are in step in one file get the same stream, so it is read once.
 */
public final class Streamer implements AutoCloseable {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long WAIT_NANOS = TimeUnit.MICROSECONDS.toNanos(100);

    private static final long ECHO_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private record Told(String notice, long nanos) {}

    private record Run(Sound sound, long originFrame) {}

    final int sampleRateHz;
    final int mostFrames;

    private final Consumer<String> notices;
    private final Thread thread = new Thread(this::work, "ambulo-loops");
    private final Map<Run, FileStream> streams = new HashMap<>();
    /** The latest notice of each file, since all its streams have the same to say. */
    private final Map<Path, Told> told = new HashMap<>();

    private final Map<Path, String> problems = new ConcurrentHashMap<>();
    private List<Playhead> playheads = List.of();
    private volatile long presentFrame;
    /** Whether a playhead has cued since the thread last looked. */
    private volatile boolean woken;

    private volatile boolean closed;

    /** [control] No piece is longer than {@code mostFrames}. {@code notices} hears of files that fail, on any thread. */
    public Streamer(int sampleRateHz, int mostFrames, Consumer<String> notices) {
        this.sampleRateHz = sampleRateHz;
        this.mostFrames = mostFrames;
        this.notices = notices;
        thread.setDaemon(true);
        thread.start();
    }

    /** [control] Serves these from now on. Those that are playing can be heard when it returns. */
    public void serve(Collection<Playhead> all) {
        synchronized (streams) {
            playheads = List.copyOf(all);
            assign();
        }
        while (readAhead()) Thread.onSpinWait();
    }

    /** [audio] Before each piece. */
    public void advanceTo(long frame) {
        presentFrame = frame;
    }

    /** [control] Notes what is wrong with a file and has been said already; empty if nothing is. */
    public void knowOf(Path file, String problem) {
        if (problem.isEmpty()) problems.remove(file);
        else problems.put(file, problem);
    }

    /** [any] Why a file does not play as it is saved; empty if it does. */
    public String problem(Path file) {
        return problems.getOrDefault(file, "");
    }

    /** [control] */
    @Override
    public void close() {
        closed = true;
        Threads.wakeAndJoin(thread);
        serve(List.of());
    }

    /** [audio] */
    void wake() {
        woken = true;
        LockSupport.unpark(thread);
    }

    /** [audio] Only where nobody listens: gives the thread a moment. False if it has ended. */
    boolean await() {
        wake();
        LockSupport.parkNanos(WAIT_NANOS);
        return thread.isAlive();
    }

    /** [any] */
    long frames(double seconds) {
        return Math.round(seconds * sampleRateHz);
    }

    private void work() {
        while (!closed) {
            try {
                synchronized (streams) {
                    assign();
                }
                while (readAhead()) Thread.onSpinWait();
            } catch (OutOfMemoryError e) {
                // A load has filled the heap, and will fail and say so. What has been read ahead lasts until then.
            }
            if (!woken) LockSupport.parkNanos(POLL_NANOS);
        }
    }

    /** A piece of each stream, so that one that has just been cued does not wait for the others to fill. */
    private boolean readAhead() {
        synchronized (streams) {
            if (woken) assign();
            boolean more = false;
            for (Map.Entry<Run, FileStream> each : streams.entrySet()) {
                if (!each.getValue().readAhead()) continue;
                more = true;
                knowOf(each.getKey().sound().file(), each.getValue().problem());
            }
            return more && !closed;
        }
    }

    /** A cue becomes the run that plays, so it is read first and replaced last; neither thread then misses it in between. */
    private void assign() {
        woken = false;
        Set<FileStream> used = new HashSet<>();
        for (Playhead playhead : playheads) {
            FileStream cued = open(playhead, playhead.cuedOrigin);
            FileStream playing = open(playhead, playhead.origin);
            playhead.stream = playing;
            playhead.cuedStream = cued;
            if (cued != null) used.add(cued);
            if (playing != null) used.add(playing);
        }
        streams.values().stream().filter(stream -> !used.contains(stream)).forEach(FileStream::close);
        streams.values().retainAll(used);
    }

    private @Nullable FileStream open(Playhead playhead, long originFrame) {
        if (originFrame == Playhead.NONE) return null;
        return streams.computeIfAbsent(new Run(playhead.sound, originFrame), run -> {
            long firstFrame = Math.max(originFrame, Math.max(presentFrame, playhead.cuedFrame));
            return new FileStream(
                    run.sound(),
                    originFrame,
                    firstFrame,
                    sampleRateHz,
                    mostFrames,
                    notice -> tell(run.sound().file(), notice));
        });
    }

    /** That a file is missing is said once, however often it is started. */
    private void tell(Path file, String notice) {
        boolean known = notice.endsWith(WatchedLoop.SILENT) && problems.containsKey(file);
        Told before = told.put(file, new Told(notice, System.nanoTime()));
        boolean echo = before != null && before.notice.equals(notice) && System.nanoTime() - before.nanos < ECHO_NANOS;
        if (!known && !echo) notices.accept(notice);
    }
}
