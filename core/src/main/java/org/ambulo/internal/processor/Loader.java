package org.ambulo.internal.processor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Status;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.RealTime;
import org.ambulo.internal.dsp.Threads;
import org.jspecify.annotations.Nullable;

/** The thread that builds a processor's engines and closes those that it is done with. A newer request cancels a load. */
final class Loader implements AutoCloseable {
    /** Made while there is memory to make it. */
    private static final Problem OUT_OF_MEMORY = Problem.other(
            "Loading needs more than Java's " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory; raise it with -Xmx, or use fewer sources or a lower order.");

    private final Function<Progress, Engine> build;
    private final Thread thread;
    private final Object monitor = new Object();
    private final AtomicLong requested = new AtomicLong(1);
    private final AtomicReference<@Nullable Engine> waiting = new AtomicReference<>();
    /** Emptied before each load, and at most three engines are in play. */
    private final AtomicReferenceArray<@Nullable Engine> retired = new AtomicReferenceArray<>(4);

    private volatile long served;
    private volatile double progress;
    private volatile Engine latest = new Silence();
    private volatile @Nullable Problem problem;
    private volatile boolean closed;

    Loader(String name, Function<Progress, Engine> build) {
        this.build = build;
        thread = new Thread(this::run, "ambulo-load-" + name);
        thread.setDaemon(true);
    }

    /** [setup] Begins the first load. */
    void start() {
        thread.start();
    }

    /** [any] */
    void request() {
        requested.incrementAndGet();
        LockSupport.unpark(thread);
    }

    /** [any] */
    boolean busy() {
        return served != requested.get();
    }

    /** [control] And offline on the audio thread. */
    void await() {
        if (!busy()) return;
        synchronized (monitor) {
            try {
                while (busy() && !closed) monitor.wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** [audio] A finished engine, once. */
    @Nullable
    Engine take() {
        return waiting.get() == null ? null : waiting.getAndSet(null);
    }

    /** [audio] Hands back an engine to be closed. */
    void retire(Engine engine) {
        int slot = 0;
        while (slot < retired.length() && !retired.compareAndSet(slot, null, engine)) slot++;
        LockSupport.unpark(thread);
    }

    /** [any] The engine that is playing, or about to. */
    Engine latest() {
        return latest;
    }

    /** [control] */
    Status status() {
        boolean busy = busy();
        Engine engine = latest;
        Optional<Problem> cause =
                busy ? Optional.empty() : Optional.ofNullable(problem).or(engine::problem);
        long overruns = engine.overruns();
        List<String> warnings = Stream.concat(
                        engine.warnings().stream(), RealTime.refusal().filter(advice -> overruns > 0).stream())
                .toList();
        return new Report(busy, busy ? progress : 1, cause, warnings, overruns, engine.clustering());
    }

    /** [setup] */
    @Override
    public void close() {
        closed = true;
        Threads.wakeAndJoin(thread);
        closeRetired();
        Engine unused = take();
        if (unused != null) unused.close();
        latest = new Silence();
        finish(requested.get());
    }

    private void run() {
        while (!closed) {
            closeRetired();
            long request = requested.get();
            if (request == served) Threads.park();
            else load(request);
        }
    }

    private void load(long request) {
        progress = 0;
        Progress checked = fraction -> {
            if (closed || requested.get() != request) throw new CancellationException();
            progress = fraction;
        };
        try {
            Problem failure = attempt(() -> publish(build.apply(checked)));
            // After a failure this is the earlier engine, whose own load may have been cut short.
            Problem unfinished = attempt(() -> latest.complete(checked));
            problem = failure != null ? failure : unfinished;
        } catch (CancellationException e) {
            return;
        }
        finish(request);
    }

    private void publish(Engine engine) {
        Engine unused = waiting.getAndSet(engine);
        latest = engine;
        if (unused != null) unused.close();
    }

    /** Returns why a step failed, or null. */
    private static @Nullable Problem attempt(Runnable step) {
        try {
            step.run();
            return null;
        } catch (CancellationException e) {
            throw e;
        } catch (AmbuloException e) {
            return Problem.of(e);
        } catch (OutOfMemoryError e) {
            return OUT_OF_MEMORY;
        } catch (RuntimeException | Error e) {
            return Problem.other("Loading failed through a fault in Ambulo: " + e);
        }
    }

    private void finish(long request) {
        synchronized (monitor) {
            served = request;
            monitor.notifyAll();
        }
    }

    private void closeRetired() {
        for (int slot = 0; slot < retired.length(); slot++) {
            Engine engine = retired.getAndSet(slot, null);
            if (engine != null) engine.close();
        }
    }
}
