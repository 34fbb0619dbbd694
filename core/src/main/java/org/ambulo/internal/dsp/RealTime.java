package org.ambulo.internal.dsp;

import com.sun.jna.Native;
import java.util.Optional;

/**
 * Real-time priority for the threads that sound waits for. Linux grants it through its own scheduler, which is reached by JNA.
 * Elsewhere a thread gets Java's highest priority, which is all that Java offers.
 */
public final class RealTime {
    /** For an audio thread of our own. Workers rank below it, and below any host's. */
    public static final int AUDIO_PRIORITY = 5;

    private enum Support {
        UNKNOWN,
        GRANTED,
        REFUSED,
        /** Not Linux, or no JNA. */
        ABSENT
    }

    /** The C library's calls for the calling thread. */
    private static final class Scheduler {
        static final int ORDINARY = 0;
        static final int FIFO = 1;
        /** Threads that it starts are ordinary ones. */
        static final int NOT_INHERITED = 0x40000000;

        static {
            Native.register("c");
        }

        private Scheduler() {}

        static native int sched_setscheduler(int thread, int policy, int[] priority);

        static native int sched_getparam(int thread, int[] priority);
    }

    private static volatile Support support = Support.UNKNOWN;

    private RealTime() {}

    /** [control] Finds out what the system grants, on a thread of its own. The first call can take a tenth of a second. */
    public static synchronized void probe() {
        if (support != Support.UNKNOWN) return;
        Thread thread = new Thread(() -> support = trial(), "ambulo-priority");
        thread.setDaemon(true);
        thread.start();
        Threads.wakeAndJoin(thread);
    }

    /**
     * [any] Raises the calling thread to a priority from 1 to {@link #AUDIO_PRIORITY}, if the system allows; one that is higher
     * already stays so. Returns false, and does nothing, until {@link #probe} has ended.
     *
     * @param cell one int to work in
     */
    @SuppressWarnings("ThreadPriorityCheck") // Nothing relies on it but how often a thread is late.
    public static boolean raise(int priority, int[] cell) {
        Support known = support;
        if (known == Support.ABSENT) Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        if (known == Support.GRANTED && Scheduler.sched_getparam(0, cell) == 0 && cell[0] < priority) {
            cell[0] = priority;
            Scheduler.sched_setscheduler(0, Scheduler.FIFO | Scheduler.NOT_INHERITED, cell);
        }
        return known != Support.UNKNOWN;
    }

    /** [any] What to tell the user, if the system has refused. */
    public static Optional<String> refusal() {
        return support == Support.REFUSED
                ? Optional.of(
                        "The system grants no real-time priority, so other programs can interrupt the sound; allow an rtprio of "
                                + AUDIO_PRIORITY
                                + " or more in /etc/security/limits.conf, or with LimitRTPRIO for a service.")
                : Optional.empty();
    }

    private static Support trial() {
        if (!System.getProperty("os.name").equals("Linux")) return Support.ABSENT;
        try {
            if (Scheduler.sched_setscheduler(0, Scheduler.FIFO, new int[] {AUDIO_PRIORITY}) != 0)
                return Support.REFUSED;
            Scheduler.sched_setscheduler(0, Scheduler.ORDINARY, new int[1]);
            return Support.GRANTED;
        } catch (LinkageError e) {
            return Support.ABSENT;
        }
    }
}
