package org.ambulo.internal.convolution;

/**
 * How far the rendered sound is ahead of the clock, which is how long the audio thread may wait for a worker. It is nothing in a host
 * that calls at an even pace, and grows within a burst of calls or at full speed. It also decays, so that neither a fast sound card
 * nor a past render leaves a credit that the host does not have. Audio thread only.
 */
final class AudioInHand {
    /** Both the most that it can be, and the time constant of its decay. */
    private static final double MOST_NANOS = 1e9;

    private final double grainNanos;
    private double nanos;
    private long lastNanos = System.nanoTime();

    AudioInHand(double sampleRateHz) {
        grainNanos = 1e9 * PartitionPlan.GRAIN_FRAMES / sampleRateHz;
    }

    /** Before each grain. Returns the time by which it is needed, on the clock of {@code nowNanos}. */
    long deadlineNanos(long nowNanos) {
        double left = Math.max(0, nanos - (nowNanos - lastNanos) * (1 + nanos / MOST_NANOS));
        nanos = Math.min(MOST_NANOS, left + grainNanos);
        lastNanos = nowNanos;
        return nowNanos + (long) left;
    }

    void reset() {
        nanos = 0;
    }
}
