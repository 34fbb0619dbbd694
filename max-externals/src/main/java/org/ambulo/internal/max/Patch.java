package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import com.cycling74.max.MaxObject;
import com.cycling74.max.MaxPatcher;
import com.cycling74.max.MaxSystem;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.ambulo.api.AmbuloException;

/** One box's link to Max: its outlets, the console, the main thread, and a thread of its own for slow work. */
final class Patch {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int MOST_COMPLAINTS = 64;

    final SearchPath files;
    private final String name;
    private final MaxObject box;
    private final MaxPatcher patcher;
    private final ThreadPoolExecutor worker;
    private final Map<String, Long> complainedNanos = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /** [message] Only while the box is being made. */
    Patch(String name, MaxObject box) {
        this.name = "ambulo." + name;
        this.box = box;
        patcher = box.getParentPatcher();
        files = new SearchPath(patcher);
        worker = new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "ambulo-max-" + name);
            thread.setDaemon(true);
            return thread;
        });
        worker.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    }

    /** [any] A failure in words. */
    static String explain(Throwable failure) {
        if (failure instanceof AmbuloException) return String.valueOf(failure.getMessage());
        if (failure instanceof OutOfMemoryError)
            return "Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB is full; raise -Xmx in max.java.config.txt, or use fewer objects.";
        return "Ambulo has failed (" + failure + ").";
    }

    /** [message] */
    void send(int outlet, String selector, List<?> values) {
        box.outlet(outlet, selector, Atoms.of(values));
    }

    /** [message] Sends from the info outlet. */
    void tell(String selector, List<?> values) {
        send(box.getInfoIdx(), selector, values);
    }

    /** [main] Marks the user's patch as having unsaved changes. An abstraction stores no state, and is left alone. */
    void markChanged() {
        if (files.isUsersPatch()) patcher.send("dirty", new Atom[0]);
    }

    /** [any] */
    void post(String text) {
        MaxSystem.post(name + ": " + text);
    }

    /** [any] */
    void error(String text) {
        MaxSystem.error(name + ": " + text);
    }

    /** [message] Runs a message's handler. A stream of bad messages gives one line a second for each selector. */
    void handle(String selector, Runnable handler) {
        try {
            handler.run();
        } catch (RuntimeException | Error e) {
            long now = System.nanoTime();
            complainedNanos.values().removeIf(then -> now - then > QUIET_NANOS);
            if (complainedNanos.size() < MOST_COMPLAINTS && complainedNanos.putIfAbsent(selector, now) == null)
                error(explain(e));
        }
    }

    /** [any] Runs a task at once on the main thread, and from another thread later, unless the box has gone by then. */
    void onMain(Runnable task) {
        if (MaxSystem.inMainThread()) task.run();
        else defer(task);
    }

    /** [message] Runs a task on the main thread after a delay, unless the box has gone by then. */
    void later(int delayMillis, Runnable task) {
        MaxSystem.scheduleDelay(() -> defer(task), delayMillis);
    }

    /** [any] Queues slow work. Tasks run in order. */
    void inBackground(Runnable task) {
        worker.execute(() -> guarded(task));
    }

    /** [main] The work that is queued still runs, and then its thread ends. */
    void close() {
        closed = true;
        worker.shutdown();
    }

    private void defer(Runnable task) {
        MaxSystem.deferLow(() -> {
            if (!closed) guarded(task);
        });
    }

    private void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            error(explain(e));
        }
    }
}
