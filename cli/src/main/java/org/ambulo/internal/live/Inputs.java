package org.ambulo.internal.live;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.dsp.Threads;

/**
 * Gathers the sources' sound. A thread reads the files ahead, each once however many feeds use it. If it is late, the
 * frames that it missed are dropped, so the files stay in step for ever.
 */
final class Inputs implements AutoCloseable {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private static final class Loop {
        final WatchedLoop reader;
        final FrameRing ring;
        final float[][] block;
        long owedFrames;

        Loop(WatchedLoop reader, int sampleRateHz, int mostFrames) {
            this.reader = reader;
            ring = new FrameRing(reader.channels, sampleRateHz + mostFrames + WatchedLoop.PIECE_FRAMES);
            block = new float[reader.channels][mostFrames];
        }
    }

    /** The feeds' channels, and what the mix makes of them; {@link #gather} fills both. */
    final float[][] raw;

    final float[][] sources;

    private final ChannelMix mix;
    private final Consumer<String> notices;
    /** By source: the device's input, or -1. */
    private final int[] deviceChannels;

    private final Loop[] loops;
    private final Thread thread = new Thread(this::work, "ambulo-loops");
    private volatile boolean closed;
    /** Whether a spare channel has had sound. */
    private volatile boolean lost;

    /** [control] The files begin as if they had played for {@code startFrame} frames. */
    Inputs(
            List<Feed> feeds,
            int sampleRateHz,
            long startFrame,
            int mostFrames,
            ChannelMix mix,
            Consumer<String> notices) {
        this.mix = mix;
        this.notices = notices;
        raw = new float[Feed.sources(feeds)][];
        deviceChannels = new int[raw.length];
        Map<Path, Loop> byFile = new LinkedHashMap<>();
        int source = 0;
        for (Feed feed : feeds) {
            Loop loop = feed.file()
                    .map(file -> byFile.computeIfAbsent(
                            file,
                            unused -> new Loop(
                                    new WatchedLoop(file, sampleRateHz, startFrame, notices),
                                    sampleRateHz,
                                    mostFrames)))
                    .orElse(null);
            for (int c = feed.first(); c < feed.first() + feed.channels(); c++, source++) {
                raw[source] = loop == null ? new float[mostFrames] : loop.block[c];
                deviceChannels[source] = loop == null ? c : -1;
            }
        }
        sources = new float[mix.outputs()][mostFrames];
        loops = byFile.values().toArray(Loop[]::new);
        readAhead();
        thread.setDaemon(true);
        thread.start();
    }

    /** [audio] Returns false if a file was not ready, which cannot be if told to wait. */
    boolean gather(float[][] device, int offset, int frames, boolean wait) {
        for (int s = 0; s < raw.length; s++) {
            if (deviceChannels[s] >= 0) System.arraycopy(device[deviceChannels[s]], offset, raw[s], 0, frames);
        }
        boolean whole = true;
        for (Loop loop : loops) {
            while (wait && loop.ring.filled() < frames && !closed) {
                LockSupport.unpark(thread);
                LockSupport.parkNanos(100_000);
            }
            int dropped = (int) Math.min(loop.owedFrames, loop.ring.filled());
            loop.ring.skip(dropped);
            loop.owedFrames -= dropped;
            if (loop.owedFrames == 0 && loop.ring.filled() >= frames) {
                loop.ring.read(loop.block, frames);
                continue;
            }
            for (float[] channel : loop.block) Arrays.fill(channel, 0, frames, 0);
            loop.owedFrames += frames;
            whole = false;
        }
        if (!lost && mix.losesSound(raw, frames)) lost = true;
        mix.apply(raw, sources, frames);
        return whole;
    }

    /** [control] */
    @Override
    public void close() {
        closed = true;
        Threads.wakeAndJoin(thread);
        for (Loop loop : loops) loop.reader.close();
    }

    private void work() {
        boolean told = false;
        while (!closed) {
            if (lost && !told) {
                notices.accept(mix.loss());
                told = true;
            }
            readAhead();
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void readAhead() {
        for (Loop loop : loops) {
            while (loop.ring.free() >= WatchedLoop.PIECE_FRAMES && !closed)
                loop.ring.write(loop.reader.next(), 0, WatchedLoop.PIECE_FRAMES);
        }
    }
}
