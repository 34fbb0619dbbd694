package org.ambulo.internal.live;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.dsp.Limiter;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.Engine;
import org.jspecify.annotations.Nullable;

/** What a device plays: the sources through each visitor's chain and limiter to that visitor's outputs. */
public final class Show implements Device.Callback, AutoCloseable {
    /** Longer blocks are cut. */
    private static final int MOST_FRAMES = 4096;

    private static final double METER_SECONDS = 0.5;
    private static final double WARM_UP_SECONDS = 0.5;

    /**
     * How to play.
     *
     * @param mix from the feeds' channels to the chains'
     * @param waits whether nobody listens, so that a late worker or disk is waited for
     * @param lengthFrames after which there is silence
     * @param startFrame how far the files have looped already
     */
    public record Configuration(int sampleRateHz, ChannelMix mix, boolean waits, long lengthFrames, long startFrame) {
        public Configuration(int sampleRateHz, ChannelMix mix, boolean waits, long lengthFrames) {
            this(sampleRateHz, mix, waits, lengthFrames, 0);
        }
    }

    private final List<Visitor> visitors;
    private final Configuration configuration;
    private final Chain[] chains;
    private final Limiter[] limiters;
    /** By visitor, or none if the input has no head-locked stereo. */
    private final HeadLockedPair[] pairs;

    private final int[][] routes;
    private final Inputs inputs;
    private final Tap[] taps;
    private final float[][] heard;
    private final float[] sourcePeaks;
    private final float[] outputPeaks;
    private final AtomicLong gaps = new AtomicLong();
    private final AtomicLong calls = new AtomicLong();
    private final AtomicLong played = new AtomicLong();
    private volatile double load;
    private volatile @Nullable Throwable failure;

    /** [control] The chains are loaded and have not played. {@code notices} hears of files that fail, on any thread. */
    public Show(
            List<Feed> feeds,
            List<Visitor> visitors,
            List<Tap> taps,
            Configuration configuration,
            Consumer<String> notices) {
        this.visitors = visitors;
        this.configuration = configuration;
        this.taps = taps.toArray(Tap[]::new);
        chains = visitors.stream().map(Visitor::chain).toArray(Chain[]::new);
        limiters = visitors.stream()
                .map(visitor -> new Limiter(visitor.ceilingDb(), configuration.sampleRateHz()))
                .toArray(Limiter[]::new);
        pairs = Stream.of(chains)
                .filter(chain -> configuration.mix().headLocked())
                .map(chain -> new HeadLockedPair(chain, configuration.sampleRateHz(), MOST_FRAMES))
                .toArray(HeadLockedPair[]::new);
        routes = visitors.stream()
                .map(visitor ->
                        visitor.outputs().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        heard = new float[routes[0].length][MOST_FRAMES];
        sourcePeaks = new float[Feed.sources(feeds)];
        outputPeaks = new float[Visitor.outputs(visitors)];
        warmUp();
        inputs = new Inputs(
                feeds,
                configuration.sampleRateHz(),
                configuration.startFrame(),
                MOST_FRAMES,
                configuration.mix(),
                notices);
    }

    @Override
    public void process(float[][] input, float[][] output, int frames) {
        long startNanos = System.nanoTime();
        for (float[] channel : output) Arrays.fill(channel, 0, frames, 0);
        calls.incrementAndGet();
        if (isOver()) return;
        int count = (int) Math.min(frames, configuration.lengthFrames() - played.get());
        try {
            boolean whole = true;
            for (int done = 0; done < count; ) {
                // Visitors who share a room advance together, a chunk at a time.
                int most = chains.length == 1
                        ? MOST_FRAMES
                        : Engine.CHUNK_FRAMES - (int) ((played.get() + done) % Engine.CHUNK_FRAMES);
                int piece = Math.min(count - done, most);
                for (Tap tap : taps) tap.before(played.get() + done);
                for (Chain chain : chains) chain.takeControls();
                for (Tap tap : taps) tap.settled(played.get() + done);
                whole &= inputs.gather(input, done, piece, configuration.waits());
                meter(inputs.raw, piece, sourcePeaks);
                render(inputs.sources, output, done, piece);
                done += piece;
            }
            meter(output, count, outputPeaks);
            for (Tap tap : taps) whole &= tap.after(output, count, configuration.waits());
            if (!whole) late();
            played.addAndGet(count);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        double seconds = (double) frames / configuration.sampleRateHz();
        double before = load;
        if (frames > 0)
            load = before
                    + ((System.nanoTime() - startNanos) / 1e9 / seconds - before)
                            * Math.min(1, seconds / METER_SECONDS);
    }

    @Override
    public void late() {
        gaps.incrementAndGet();
    }

    /** [any] Whether the length has been played, or the audio has met a fault. */
    public boolean isOver() {
        return played.get() >= configuration.lengthFrames() || failure != null;
    }

    /** [any] */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** [control] Throws if the audio has met a fault. */
    public void checkSound() {
        if (failure != null) throw new AmbuloException("The sound stopped through a fault in Ambulo: " + failure);
    }

    /** [any] */
    public double seconds() {
        return (double) played.get() / configuration.sampleRateHz();
    }

    /** [any] Blocks that the device, a file or the recording missed. */
    public long gaps() {
        return gaps.get();
    }

    /** [control] Pieces of reverberation that came too late. */
    public long overruns() {
        return Stream.of(chains).mapToLong(chain -> chain.status().overruns()).sum();
    }

    /** [any] A visitor's, counted from 0, for reading what it has done. */
    public Limiter limiter(int visitor) {
        return limiters[visitor];
    }

    /** [control] */
    @Override
    public void close() {
        inputs.close();
    }

    List<Visitor> visitors() {
        return visitors;
    }

    long calls() {
        return calls.get();
    }

    /** The share of the time that the audio thread works. */
    double load() {
        return load;
    }

    float sourcePeak(int source) {
        return sourcePeaks[source];
    }

    float outputPeak(int channel) {
        return outputPeaks[channel];
    }

    private void render(float[][] sources, float[][] output, int offset, int frames) {
        for (int v = 0; v < chains.length; v++) {
            chains[v].process(sources, heard, 0, frames);
            if (pairs.length > 0) pairs[v].add(sources, heard, frames);
            limiters[v].process(heard, frames);
            for (int c = 0; c < heard.length; c++) System.arraycopy(heard[c], 0, output[routes[v][c]], offset, frames);
        }
    }

    /** Peaks fall by a tenth in {@link #METER_SECONDS}. */
    private void meter(float[][] signal, int frames, float[] peaks) {
        float fall = (float) Math.pow(0.1, frames / (METER_SECONDS * configuration.sampleRateHz()));
        for (int c = 0; c < peaks.length; c++) {
            float peak = peaks[c] > 1e-6f && peaks[c] < 1e6f ? peaks[c] * fall : 0;
            for (int i = 0; i < frames; i++) {
                if (Math.abs(signal[c][i]) > peak) peak = Math.abs(signal[c][i]);
            }
            peaks[c] = peak;
        }
    }

    /** The processors have been warmed up one by one; this has the JVM compile what they do together. */
    private void warmUp() {
        float[][] dry = new float[configuration.mix().outputs()][Engine.CHUNK_FRAMES];
        float[][] wet = new float[outputPeaks.length][Engine.CHUNK_FRAMES];
        for (int c = 0; c < configuration.mix().chainChannels(); c++) dry[c][0] = 1;
        for (Chain chain : chains) chain.setOffline(true);
        for (long frame = 0; frame < WARM_UP_SECONDS * configuration.sampleRateHz(); frame += Engine.CHUNK_FRAMES) {
            for (Chain chain : chains) chain.takeControls();
            render(dry, wet, 0, Engine.CHUNK_FRAMES);
            meter(wet, Engine.CHUNK_FRAMES, outputPeaks);
        }
        Arrays.fill(outputPeaks, 0);
        for (Limiter limiter : limiters) limiter.reset();
        for (Chain chain : chains) {
            chain.reset();
            chain.setOffline(configuration.waits());
        }
    }
}
