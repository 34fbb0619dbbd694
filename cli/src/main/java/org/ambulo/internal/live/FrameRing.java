package org.ambulo.internal.live;

import java.util.concurrent.atomic.AtomicLong;

/** Frames on their way from one thread to one other. Neither waits; each asks first how many it may move. */
final class FrameRing {
    private final float[][] channels;
    private final int capacity;
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong read = new AtomicLong();

    FrameRing(int channelCount, int capacity) {
        this.capacity = capacity;
        channels = new float[channelCount][capacity];
    }

    int filled() {
        return (int) (written.get() - read.get());
    }

    int free() {
        return capacity - filled();
    }

    void write(float[][] from, int offset, int frames) {
        int at = (int) (written.get() % capacity);
        int first = Math.min(frames, capacity - at);
        for (int c = 0; c < channels.length; c++) {
            System.arraycopy(from[c], offset, channels[c], at, first);
            System.arraycopy(from[c], offset + first, channels[c], 0, frames - first);
        }
        written.addAndGet(frames);
    }

    void read(float[][] to, int frames) {
        int at = (int) (read.get() % capacity);
        int first = Math.min(frames, capacity - at);
        for (int c = 0; c < channels.length; c++) {
            System.arraycopy(channels[c], at, to[c], 0, first);
            System.arraycopy(channels[c], 0, to[c], first, frames - first);
        }
        skip(frames);
    }

    void skip(int frames) {
        read.addAndGet(frames);
    }
}
