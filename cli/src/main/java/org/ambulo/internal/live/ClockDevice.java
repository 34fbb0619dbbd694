package org.ambulo.internal.live;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * No device: blocks come by the system's clock, and the input is silent. Each is due at a time counted from the first, so
 * delays do not add up. A block is late if a card that holds two would have run dry.
 */
final class ClockDevice extends ThreadedDevice {
    /** After a longer stall, such as a suspension, the clock starts afresh and does not catch up. */
    private static final long LONGEST_STALL_NANOS = TimeUnit.SECONDS.toNanos(1);

    private long startNanos;
    private long blocks;
    private boolean behind;

    ClockDevice(Request request) {
        super(request);
    }

    @Override
    public String name() {
        return "no device";
    }

    @Override
    boolean play(Callback callback) {
        if (blocks == 0 || System.nanoTime() - dueNanos(blocks) > LONGEST_STALL_NANOS) {
            startNanos = System.nanoTime();
            blocks = 0;
        }
        long early = dueNanos(blocks) - System.nanoTime();
        if (early > 0) {
            LockSupport.parkNanos(early);
            return true;
        }
        callback.process(input, output, request.blockFrames());
        boolean late = System.nanoTime() - dueNanos(++blocks + 1) > 0;
        if (late && !behind) callback.late();
        behind = late;
        return true;
    }

    private long dueNanos(long block) {
        return startNanos + (long) (1e9 * block * request.blockFrames() / request.sampleRateHz());
    }
}
