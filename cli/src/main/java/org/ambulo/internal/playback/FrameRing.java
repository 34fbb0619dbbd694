package org.ambulo.internal.playback;

import java.util.concurrent.atomic.AtomicLong;

/** Frames on their way from one thread to one other. Neither waits; each asks first how many it may move. */
public final class FrameRing {
    private final float[][] channels;
    private final int capacity;
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong read = new AtomicLong();

    public FrameRing(int channelCount, int capacity) {
        this.capacity = capacity;
        channels = new float[channelCount][capacity];
    }

    public int filled() {
        return (int) (written.get() - read.get());
    }

    public int free() {
        return capacity - filled();
    }

    public void write(float[][] from, int offset, int frames) {
        int at = (int) (written.get() % capacity);
        int first = Math.min(frames, capacity - at);
        for (int c = 0; c < channels.length; c++) {
            System.arraycopy(from[c], offset, channels[c], at, first);
            System.arraycopy(from[c], offset + first, channels[c], 0, frames - first);
        }
        written.addAndGet(frames);
    }

    public void read(float[][] to, int offset, int frames) {
        int at = (int) (read.get() % capacity);
        int first = Math.min(frames, capacity - at);
        for (int c = 0; c < channels.length; c++) {
            System.arraycopy(channels[c], at, to[c], offset, first);
            System.arraycopy(channels[c], 0, to[c], offset + first, frames - first);
        }
        skip(frames);
    }

    void skip(int frames) {
        read.addAndGet(frames);
    }
}
