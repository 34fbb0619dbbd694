package org.ambulo.internal.live;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.jspecify.annotations.Nullable;

/** Keeps a device playing: one that goes away or stops asking for sound is opened again each second. All [control]. */
public final class Connection implements AutoCloseable {
    private static final long STALL_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private Device.Request request;
    private final Consumer<String> notices;
    private final String name;
    private final int sampleRateHz;
    private volatile int blockFrames;
    private @Nullable Device device;
    private volatile String problem = "";
    private volatile int reconnections;
    private long calls;
    private long changeNanos;

    /** Refuses if the device is not there at the start. {@code notices} gets a line for each change. */
    public Connection(Device.Request request, Consumer<String> notices) {
        this.request = request;
        this.notices = notices;
        device = request.open();
        name = device.name();
        sampleRateHz = device.sampleRateHz();
        blockFrames = device.blockFrames();
    }

    public Device.Request request() {
        return request;
    }

    public int sampleRateHz() {
        return sampleRateHz;
    }

    public int blockFrames() {
        return blockFrames;
    }

    /** [any] */
    public String description() {
        return name + ", " + sampleRateHz + " Hz, blocks of " + blockFrames;
    }

    /** [any] Empty while the device plays. */
    public String problem() {
        return problem;
    }

    /** [any] */
    public int reconnections() {
        return reconnections;
    }

    public void start(Show show) {
        Objects.requireNonNull(device).start(show).forEach(notices);
        changeNanos = System.nanoTime();
    }

    /** Opens the device with other channels. If it lacks them, it is opened as it was, and the refusal is thrown. */
    public void reopen(Device.Request wanted, Show show) {
        close();
        try {
            device = wanted.open();
            start(show);
            request = wanted;
        } catch (AmbuloException e) {
            close();
            reopen(show);
            throw e;
        }
    }

    /** To be called several times a second. */
    public void watch(Show show) {
        long now = System.nanoTime();
        if (device == null) {
            if (now - changeNanos >= RETRY_NANOS) reopen(show);
        } else if (device.isLost() || (show.calls() == calls && now - changeNanos > STALL_NANOS)) {
            close();
            report("The audio device has gone; waiting for it to return.");
            changeNanos = now;
        } else if (show.calls() != calls) {
            calls = show.calls();
            changeNanos = now;
            if (device.blockFrames() != blockFrames) {
                blockFrames = device.blockFrames();
                notices.accept("The audio device now has blocks of " + blockFrames + ".");
            }
        }
    }

    @Override
    public void close() {
        if (device != null) device.close();
        device = null;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes.
    private void reopen(Show show) {
        changeNanos = System.nanoTime();
        try {
            device = request.open();
            if (device.sampleRateHz() != sampleRateHz) {
                report("The audio device is back at " + device.sampleRateHz() + " Hz; set it to " + sampleRateHz
                        + " Hz, or restart Ambulo.");
                close();
                return;
            }
            start(show);
            problem = "";
            reconnections++;
            notices.accept("The audio device is back.");
        } catch (AmbuloException e) {
            // It is still away, as has been said.
            close();
        }
    }

    private void report(String now) {
        if (!now.equals(problem)) notices.accept(now);
        problem = now;
    }
}
