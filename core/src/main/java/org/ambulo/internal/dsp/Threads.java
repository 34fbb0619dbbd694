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
