package org.ambulo.internal.osc;

/**
 * Tells a port's thread how long to rest, so that it works a quarter of the time at most. Work is counted in CPU time, so that a busy
 * computer does not slow reception further. On Windows that clock moves in ticks of 15.6 ms, and would charge a whole tick to whichever
 * packet it falls on; there the time that the packet took counts. The port's thread only.
 */
final class WorkShare {
    private static final long BURST_NANOS = 10_000_000;
    private static final long LONGEST_REST_NANOS = 100_000_000;

    /** A packet that took longer while the CPU clock stood still was probably interrupted. So much work earns no rest by itself. */
    private static final long MOST_UNCONFIRMED_NANOS = BURST_NANOS / 5;

    /** When the work done so far will have been a quarter of the time. */
    private long restedNanos;

    private long lastCpuNanos;
    private boolean clockTicks;

    WorkShare(long nowNanos) {
        restedNanos = nowNanos;
    }

    /** After each packet, with the times of its arrival and of now, and the thread's CPU clock. */
    long restNanos(long arrivalNanos, long nowNanos, long cpuNanos) {
        long worked = cpuNanos - lastCpuNanos;
        lastCpuNanos = cpuNanos;
        clockTicks |= worked == 0;
        if (clockTicks) worked = Math.min(nowNanos - arrivalNanos, Math.max(worked, MOST_UNCONFIRMED_NANOS));
        restedNanos =
                Math.min(Math.max(restedNanos, nowNanos - BURST_NANOS) + 4 * worked, nowNanos + LONGEST_REST_NANOS);
        return restedNanos - nowNanos > BURST_NANOS ? restedNanos - nowNanos - BURST_NANOS / 2 : 0;
    }
}
