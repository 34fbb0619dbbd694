package org.ambulo.internal.convolution;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.ambulo.internal.dsp.RealTime;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Schedules one stage of the tail on its own worker. A job is posted with the weights of the moment when a hop of input
 * is complete, and is heard from the stage's slack later; so a weight lags by no more than the stage's own delay.
 */
final class TailStage implements AutoCloseable {
    private static final long POLL_NANOS = 50_000;

    private final Stage stage;
    private final ResponseBank bank;
    /** Mapped spectra may have to come from a disk, so only the worker reads them. */
    private final boolean mapped;

    private final RealTime priority;
    private final FrontConvolver[] fronts;
    private final Supplier<TailRenderer> renderers;
    private final Kernels kernels;
    private final TailJob[] jobs;

    final Thread worker;
    /** Held by whichever thread is rendering. */
    final AtomicBoolean rendering = new AtomicBoolean();

    private final AtomicLong overruns;
    // Jobs are numbered without end, so that one from before a reset is never mistaken for a new one.
    private volatile long firstJob;
    private volatile long posted;
    private volatile long handled;
    private volatile long due;
    private volatile boolean closed;
    /** Whether a job has been posted in real time. */
    private volatile boolean live;
    /** Guarded by {@link #rendering}; null after a failure. */
    private @Nullable TailRenderer renderer;

    /** {@code index} counts the tail's stages. An earlier one has less slack, and so a higher priority. */
    TailStage(
            ResponseBank bank,
            int index,
            Supplier<TailRenderer> renderers,
            FrontConvolver[] fronts,
            TailJob[] jobs,
            Kernels kernels,
            AtomicLong overruns) {
        this.bank = bank;
        this.renderers = renderers;
        stage = bank.plan.tail().get(index);
        mapped = bank.isMapped(bank.plan.front().size() + index);
        priority = new RealTime(Math.max(1, RealTime.AUDIO_PRIORITY - 1 - index));
        renderer = renderers.get();
        this.fronts = fronts;
        this.jobs = jobs;
        this.kernels = kernels;
        this.overruns = overruns;
        worker = new Thread(this::work, "ambulo-tail-" + stage.hopFrames());
        worker.setDaemon(true);
    }

    /** How many jobs can be posted and not yet heard to their end. */
    static int jobsAtOnce(Stage stage) {
        return (stage.startFrame() + stage.hopFrames() - 1) / stage.hopFrames();
    }

    /** The input that a job needs, and what arrives until it is due. */
    static int ringFrames(Stage stage) {
        return (stage.partitions() - 1) * stage.partitionFrames() + 2 * stage.bins() + stage.slackFrames();
    }

    /** [control] */
    void start() {
        worker.start();
    }

    /**
     * [audio] At each multiple of the grain, before its input. {@code framesAhead} remain in the host's block: a job that
     * falls due within it is rendered here, since the worker would get no time and such a long block allows it. A negative
     * count means a bounce, which waits for the worker however long it takes; otherwise the wait ends at {@code deadlineNanos}.
     */
    void tick(long frame, int framesAhead, long deadlineNanos) {
        if (frame > 0 && frame % stage.hopFrames() == 0) {
            TailJob job = job(posted);
            for (int l = 0; l < job.weights.length; l++) {
                for (int i = 0; i < fronts.length; i++) fronts[i].voices[l].snapshot(job.weights[l][i]);
            }
            post();
            if (framesAhead >= 0 && !live) live = true;
            if (stage.slackFrames() >= framesAhead || !renderHere(posted)) LockSupport.unpark(worker);
        }
        long sinceFirstDue = frame - stage.hopFrames() - stage.slackFrames();
        if (sinceFirstDue >= 0 && sinceFirstDue % stage.hopFrames() == 0) accept(due, framesAhead < 0, deadlineNanos);
    }

    /** [audio] Adds a piece that does not cross a multiple of the grain. */
    void add(long frame, float[][][] outputs, int offset, int frames) {
        long sinceFirstDue = frame - stage.hopFrames() - stage.slackFrames();
        if (sinceFirstDue < 0) return;
        int position = (int) (sinceFirstDue % stage.hopFrames());
        add(job(due - 1), position, outputs, offset, frames);
        if (position < stage.overlapFrames() && due - 2 >= firstJob) {
            add(job(due - 2), position + stage.hopFrames(), outputs, offset, frames);
        }
    }

    /** [any] Whether every posted job has been dealt with. */
    boolean idle() {
        return handled == posted;
    }

    /** [audio] */
    void reset() {
        firstJob = posted;
        due = posted;
    }

    /** [control] */
    @Override
    public void close() {
        closed = true;
        Threads.wakeAndJoin(worker);
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // The audio thread is the only writer.
    private void post() {
        posted++;
    }

    private void accept(long number, boolean offline, long deadlineNanos) {
        // Live it only waits, since it could not break off a job when the time is up.
        while (handled <= number && (offline || deadlineNanos - System.nanoTime() > 2 * POLL_NANOS)) {
            if (!offline || !renderHere(number + 1)) LockSupport.parkNanos(POLL_NANOS);
        }
        TailJob job = job(number);
        boolean ready = job.finished == number;
        job.playing = ready && job.sounds;
        if (!ready) overruns.incrementAndGet();
        due = number + 1;
    }

    private void add(TailJob job, int position, float[][][] outputs, int offset, int frames) {
        if (!job.playing) return;
        for (int l = 0; l < outputs.length; l++) {
            for (int c = 0; c < job.results[l].length; c++)
                kernels.add(outputs[l][c], offset, job.results[l][c], position, frames);
        }
    }

    private TailJob job(long number) {
        return jobs[(int) (number % jobs.length)];
    }

    private void work() {
        while (!closed) {
            try {
                if (live) priority.ask();
                if (idle()) Threads.park();
                else if (!renderPosted(posted)) Threads.parkNanos(4 * POLL_NANOS);
            } catch (RuntimeException | Error e) {
                bank.reportFault(e);
            }
        }
    }

    /** On the audio thread. After a failure it is left to the worker, which may allocate. */
    private boolean renderHere(long end) {
        return !mapped && renderer != null && renderPosted(end);
    }

    /** Handles the jobs before {@code end}; false if another thread is at it. */
    private boolean renderPosted(long end) {
        if (!rendering.compareAndSet(false, true)) return false;
        try {
            for (long number = handled; number < end; number++) {
                try {
                    render(number);
                } catch (RuntimeException | Error e) {
                    // The job counts as an overrun, and the next gets a new renderer, free of half-done sums.
                    renderer = null;
                    bank.reportFault(e);
                }
                handled = number + 1;
            }
        } finally {
            rendering.set(false);
        }
        return true;
    }

    private void render(long number) {
        long first = firstJob;
        if (number < first || number < due) return;
        if (renderer == null) renderer = renderers.get();
        long endFrame = (number - first + 1) * stage.hopFrames();
        for (int i = 0; i < fronts.length; i++) renderer.analyse(i, fronts[i].ring(), endFrame);
        TailJob job = job(number);
        renderer.render(job);
        job.finished = number;
    }
}
