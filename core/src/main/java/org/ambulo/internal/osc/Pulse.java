package org.ambulo.internal.osc;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * How often a tracker sends, and how long ago it last did. The rate is that of its busiest field, so that a pose sent as
 * several messages counts once. One thread at a time.
 */
final class Pulse {
    private static final long WINDOW_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final int[] counts = new int[Pose.FIELDS.size()];
    private boolean heard;
    private long latestNanos;
    private long windowNanos;
    private double rateHz;

    void beat(int field) {
        long now = System.nanoTime();
        if (!heard || now - latestNanos > WINDOW_NANOS) {
            restart(now);
            rateHz = 0;
        } else if (now - windowNanos >= WINDOW_NANOS) {
            rateHz = rateUntil(now);
            restart(now);
        }
        counts[field]++;
        latestNanos = now;
        heard = true;
    }

    /** NaN before the first pose. */
    double ageSeconds() {
        return heard ? (System.nanoTime() - latestNanos) / 1e9 : Double.NaN;
    }

    /** Over the last whole second, or over as much as there has been. */
    double rateHz() {
        if (!(ageSeconds() < Activity.SILENT_SECONDS)) return 0;
        return rateHz > 0 ? rateHz : rateUntil(Math.max(System.nanoTime(), windowNanos + WINDOW_NANOS / 4));
    }

    private double rateUntil(long nanos) {
        return Arrays.stream(counts).max().orElseThrow() * 1e9 / (nanos - windowNanos);
    }

    private void restart(long nanos) {
        Arrays.fill(counts, 0);
        windowNanos = nanos;
    }
}
