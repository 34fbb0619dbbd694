package org.ambulo.internal.kernels;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Has the JVM optimise the vector kernels, once in a process and in the background, while their {@link VectorTier scalar twins}
 * play. A vector loop allocates until it is optimised, which shows when to stop calling it.
 */
public final class VectorWarmUp {
    /** Written once. */
    static volatile boolean compiled;

    /** Past this, some loop will never be free of allocation on this processor, and is used as it is. */
    private static final long LONGEST_NANOS = TimeUnit.SECONDS.toNanos(60);

    /** After so many the loops are in the compiler's queue, and further calls only keep them there. */
    private static final int QUICK_ROUNDS = 30;

    private static final long REST_NANOS = 15_000_000;

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private VectorWarmUp() {}

    /** [control] Returns at once. */
    public static void start() {
        if (isDone() || STARTED.getAndSet(true)) return;
        Thread thread = new Thread(VectorWarmUp::run, "ambulo-vector-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** [any] Also where there is no vector path. */
    public static boolean isDone() {
        return compiled || KernelPath.best() == KernelPath.PORTABLE;
    }

    /** [control] Starts it if need be. {@code checkpoint} runs a hundred times a second, and may cancel the wait by throwing. */
    public static void await(Runnable checkpoint) {
        start();
        while (!isDone() && !Thread.currentThread().isInterrupted()) {
            checkpoint.run();
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static void run() {
        try {
            ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
            List<IntConsumer> all = new KernelCalls(KernelPath.tiered(VectorTier.VECTOR)).all();
            long start = System.nanoTime();
            List<IntConsumer> cold = new ArrayList<>(all);
            for (int round = 0; !cold.isEmpty() && System.nanoTime() - start < LONGEST_NANOS; round++) {
                cold.removeIf(calls -> !allocates(calls, threads));
                if (round >= QUICK_ROUNDS) LockSupport.parkNanos(REST_NANOS);
            }
        } finally {
            compiled = true;
        }
    }

    private static boolean allocates(IntConsumer calls, ThreadMXBean threads) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int call = 0; call < KernelCalls.CYCLE; call++) calls.accept(call);
        return threads.getCurrentThreadAllocatedBytes() != before;
    }
}
