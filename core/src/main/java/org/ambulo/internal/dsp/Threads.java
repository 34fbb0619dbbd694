package org.ambulo.internal.dsp;

import java.util.concurrent.locks.LockSupport;

/** Ends the threads that wait by parking. */
public final class Threads {
    private Threads() {}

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
