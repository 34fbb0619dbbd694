package org.ambulo.internal.dsp;

import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/** Helps with threads of our own. */
public final class Threads {
    private Threads() {}

    /** [control] The CPU time that the calling thread has used. */
    public static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** [any] For a thread that ends by a flag of its own. It drops an interrupt, which would end every later rest at once. */
    public static void park() {
        if (!Thread.interrupted()) LockSupport.park();
    }

    /** [any] The same for a limited time. */
    public static void parkNanos(long nanos) {
        if (!Thread.interrupted()) LockSupport.parkNanos(nanos);
    }

    /** [control] Waits through interrupts, since the caller goes on to free what the thread uses. */
    public static void wakeAndJoin(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            LockSupport.unpark(thread);
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
