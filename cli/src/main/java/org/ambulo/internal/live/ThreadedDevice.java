package org.ambulo.internal.live;

import java.util.List;
import org.ambulo.internal.dsp.RealTime;
import org.ambulo.internal.dsp.Threads;
import org.jspecify.annotations.Nullable;

/** A device that is fed from a thread of ours, at the rate and block size asked for. */
abstract class ThreadedDevice implements Device {
    final Request request;
    final float[][] input;
    final float[][] output;

    private @Nullable Thread thread;
    private volatile boolean closed;
    private volatile boolean lost;

    ThreadedDevice(Request request) {
        this.request = request;
        input = new float[request.inputs()][request.blockFrames()];
        output = new float[request.outputs()][request.blockFrames()];
    }

    /** [audio] Plays one block when its time has come; false if the device has gone. */
    abstract boolean play(Callback callback);

    /** [control] Frees the device, which also ends a {@link #play} that waits for it. */
    void release() {}

    @Override
    public final int sampleRateHz() {
        return request.sampleRateHz();
    }

    @Override
    public final int blockFrames() {
        return request.blockFrames();
    }

    @Override
    public final List<String> start(Callback callback) {
        thread = new Thread(
                () -> {
                    new RealTime(RealTime.AUDIO_PRIORITY).ask();
                    try {
                        while (!closed && !lost) lost = !play(callback);
                    } finally {
                        lost = true;
                    }
                },
                "ambulo-audio");
        thread.setDaemon(true);
        thread.start();
        return List.of();
    }

    @Override
    public final boolean isLost() {
        return lost;
    }

    @Override
    public final void close() {
        closed = true;
        release();
        if (thread != null) Threads.wakeAndJoin(thread);
    }
}
