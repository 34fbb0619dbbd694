package org.ambulo.internal.dsp;

import com.sun.jna.Native;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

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

    /** Finding out what the system grants can take a tenth of a second, and so has a thread of its own. */
    private static final Thread PROBE = new Thread(RealTime::probeHere, "ambulo-priority");

    private static final AtomicBoolean PROBE_BEGUN = new AtomicBoolean();
    private static volatile Support support = Support.UNKNOWN;

    private final int priority;
    private final int[] cell = new int[1];
    private boolean asked;

    /** [setup] One thread's request, for a priority from 1 to {@link #AUDIO_PRIORITY}. */
    public RealTime(int priority) {
        this.priority = priority;
    }

    /**
     * [any] Raises the calling thread, if the system allows; one that is higher already stays so. It never waits: call it again and
     * again, and it acts once, as soon as it is known what the system grants.
     */
    @SuppressWarnings("ThreadPriorityCheck") // Nothing relies on it but how often a thread is late.
    public void ask() {
        if (asked) return;
        Support known = support;
        asked = known != Support.UNKNOWN;
        if (!asked) beginProbe();
        if (known == Support.ABSENT) Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        if (known == Support.GRANTED && Scheduler.sched_getparam(0, cell) == 0 && cell[0] < priority) {
            cell[0] = priority;
            Scheduler.sched_setscheduler(0, Scheduler.FIFO | Scheduler.NOT_INHERITED, cell);
        }
    }

    /** [any] Begins to find out what the system grants, so that a later {@link #ask} can act at once. */
    public static void beginProbe() {
        if (PROBE_BEGUN.getAndSet(true)) return;
        PROBE.setDaemon(true);
        PROBE.start();
    }

    /** [control] Waits until it is known what the system grants. */
    public static void probe() {
        beginProbe();
        while (support == Support.UNKNOWN) Threads.parkNanos(1_000_000);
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

    private static void probeHere() {
        Support found = Support.ABSENT;
        try {
            found = trial();
        } finally {
            support = found;
        }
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
