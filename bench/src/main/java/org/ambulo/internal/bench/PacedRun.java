package org.ambulo.internal.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.ambulo.internal.bench.harness.Load;

/** A callback that was called by the clock: for each block, when it was due, began and was done. */
final class PacedRun {
    static final String HEADING = String.format(
            Locale.ROOT,
            "%26s %29s  %29s  %29s%n%26s %6$s  %6$s  %6$s  overruns",
            "",
            "inside the callback",
            "from when it was due",
            "that, less the stalls",
            "blocks",
            " median   99.9%    most  late");

    private final String name;
    private final long blockNanos;
    private final long[] dueNanos;
    private final long[] startNanos;
    private final long[] doneNanos;
    private final long overruns;

    /** Runs it now; {@code overrunCount} gives the late pieces of tail so far. */
    PacedRun(String name, double seconds, int blockFrames, Runnable callback, LongSupplier overrunCount) {
        this.name = name;
        blockNanos = Math.round(1e9 * blockFrames / Load.RATE_HZ);
        dueNanos = new long[(int) (1e9 * seconds / blockNanos)];
        startNanos = new long[dueNanos.length];
        doneNanos = new long[dueNanos.length];
        long before = overrunCount.getAsLong();
        long due = System.nanoTime();
        for (int block = 0; block < dueNanos.length; block++) {
            while (due > System.nanoTime()) LockSupport.parkNanos(due - System.nanoTime());
            startNanos[block] = System.nanoTime();
            callback.run();
            dueNanos[block] = due;
            doneNanos[block] = System.nanoTime();
            // As a device does after a gap, it goes on from now.
            due = Math.max(due + blockNanos, doneNanos[block]);
        }
        overruns = overrunCount.getAsLong() - before;
    }

    /** One row under the {@link #HEADING}, in microseconds. */
    String row(Stalls stalls) {
        double[] micros = new double[dueNanos.length];
        double[] inside = new double[micros.length];
        double[] own = new double[micros.length];
        for (int i = 0; i < micros.length; i++) {
            micros[i] = (doneNanos[i] - dueNanos[i]) / 1e3;
            inside[i] = (doneNanos[i] - startNanos[i]) / 1e3;
            own[i] = micros[i] - stalls.nanosWithin(dueNanos[i], doneNanos[i]) / 1e3;
        }
        return String.format(
                Locale.ROOT,
                "%-18s %7d %s  %s  %s %9d",
                name,
                micros.length,
                worst(inside),
                worst(micros),
                worst(own),
                overruns);
    }

    private String worst(double[] micros) {
        double[] sorted = Arrays.stream(micros).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "%7.0f %7.0f %7.0f %5d",
                Load.median(sorted),
                sorted[(int) (0.999 * (sorted.length - 1))],
                sorted[sorted.length - 1],
                Arrays.stream(sorted).filter(time -> 1e3 * time > blockNanos).count());
    }
}
