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
import org.ambulo.internal.playback.Streamer;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.zones.Zone;
import org.jspecify.annotations.Nullable;

/** What a device plays: the sources through each visitor's chain and limiter to that visitor's outputs. */
public final class Show implements Device.Callback, AutoCloseable {
    /** Longer blocks are cut. */
    static final int MOST_FRAMES = 4096;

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

    /** What plays, where, and for whom. If any feed is personal, the visitors' chains share no room. */
    public record Cast(List<Feed> feeds, List<Zone> zones, List<Visitor> visitors, List<Tap> taps) {}

    private final Configuration configuration;
    private final Consumer<String> notices;
    private final Streamer streamer;
    private final SourceRequests requests = new SourceRequests();
    private final AtomicLong gaps = new AtomicLong();
    private final AtomicLong calls = new AtomicLong();
    private final AtomicLong played = new AtomicLong();
    /** The newest, which the audio may not have yet. */
    private volatile Lineup latest;
    /** Set by a change, and cleared by the audio when it is over. */
    private volatile @Nullable Handover handover;
    /** The audio's own. */
    private Lineup playing;
    /** Whether the streamer serves another lineup beside the latest. */
    private boolean servesOthers;

    private boolean toldLoss;
    private volatile long formerOverruns;
    private volatile double load;
    private volatile @Nullable Throwable failure;

    /** [control] A show without zones. */
    public Show(
            List<Feed> feeds,
            List<Visitor> visitors,
            List<Tap> taps,
            Configuration configuration,
            Consumer<String> notices) {
        this(new Cast(feeds, List.of(), visitors, taps), configuration, notices);
    }

    /** [control] The chains are loaded and have not played. {@code notices} hears of files that fail, on any thread. */
    public Show(Cast cast, Configuration configuration, Consumer<String> notices) {
        this.configuration = configuration;
        this.notices = notices;
        streamer = new Streamer(configuration.sampleRateHz(), MOST_FRAMES, notices);
        playing = new Lineup(cast, configuration.mix(), streamer, configuration, null);
        latest = playing;
        warmUp(playing);
        cast.feeds().forEach(this::knowOf);
        streamer.serve(List.of(playing.inputs.playheads));
        attach(playing);
    }

    /**
     * [control] Only while {@link #isSettled}: makes ready all that another cast needs, and changes nothing that is heard. Its chains
     * are either those that play, on the same outputs, or all new ones that are loaded and have not played.
     *
     * @return what goes over to it with the next block, given its taps. It is used at once, or never.
     */
    public Consumer<List<Tap>> prepare(List<Feed> feeds, List<Zone> zones, List<Visitor> visitors, ChannelMix mix) {
        look();
        Lineup former = latest;
        Lineup next = new Lineup(new Cast(feeds, zones, visitors, List.of()), mix, streamer, configuration, former);
        Handover change = new Handover(former, next, configuration.sampleRateHz());
        servesOthers = true;
        feeds.stream().filter(feed -> !feed.problem().isEmpty()).forEach(this::knowOf);
        streamer.serve(Stream.of(former, next)
                .flatMap(lineup -> Stream.of(lineup.inputs.playheads))
                .distinct()
                .toList());
        return taps -> {
            next.taps = taps.toArray(Tap[]::new);
            if (!next.keepsChains) {
                visitors.forEach(visitor -> visitor.chain().setOffline(configuration.waits()));
                formerOverruns = overruns();
            }
            feeds.forEach(this::knowOf);
            latest = next;
            handover = change;
            attach(next);
        };
    }

    /** [control] Whether the latest change is over, so that the chains and taps which it replaced may be closed. */
    public boolean isSettled() {
        return handover == null;
    }

    /** [control] To be called several times a second. */
    public void look() {
        Inputs inputs = latest.inputs;
        if (servesOthers && isSettled()) {
            streamer.serve(List.of(inputs.playheads));
            List<String> zones = latest.cast.zones().stream().map(Zone::key).toList();
            visitors().forEach(visitor -> visitor.presence().keep(zones));
            servesOthers = false;
        }
        if (inputs.lost && !toldLoss) notices.accept(inputs.mix.loss());
        toldLoss = inputs.lost;
    }

    @Override
    public void process(float[][] input, float[][] output, int frames) {
        long startNanos = System.nanoTime();
        for (float[] channel : output) Arrays.fill(channel, 0, frames, 0);
        calls.incrementAndGet();
        if (isOver()) return;
        int count = (int) Math.min(frames, configuration.lengthFrames() - played.get());
        try {
            Handover change = handover;
            if (change != null && !change.to.equals(playing)) {
                change.to.chainsFrame = change.to.keepsChains ? playing.chainsFrame : played.get();
                playing = change.to;
            }
            boolean whole = true;
            for (int done = 0; done < count; ) {
                long frame = played.get() + done;
                int piece = Math.min(count - done, playing.mostFrames(frame));
                if (change != null) piece = Math.min(piece, change.from.mostFrames(frame));
                whole &= gather(input, done, frame, piece, change);
                render(output, done, frame, piece, change);
                done += piece;
            }
            for (Tap tap : playing.taps) whole &= tap.after(output, count, configuration.waits());
            if (!whole) late();
            played.addAndGet(count);
            if (change != null && change.isOver()) handover = null;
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
        return formerOverruns + latest.overruns();
    }

    /** [any] A visitor's, counted from 0, for reading what it has done. */
    public Limiter limiter(int visitor) {
        return latest.outputs[visitor].limiter;
    }

    /** [any] */
    public List<Visitor> visitors() {
        return latest.cast.visitors();
    }

    /** [any] Whether a message has played, stopped or moved a source. */
    public boolean wasPlayedFromAfar() {
        return requests.isUsed();
    }

    /** [control] */
    @Override
    public void close() {
        streamer.close();
    }

    Lineup lineup() {
        return latest;
    }

    /** Why a feed's file does not play as it is saved; empty if it does. */
    String problem(Feed feed) {
        return feed.readableFile().map(streamer::problem).orElse(feed.problem());
    }

    long calls() {
        return calls.get();
    }

    /** The share of the time that the audio thread works. */
    double load() {
        return load;
    }

    private void knowOf(Feed feed) {
        feed.file().ifPresent(file -> streamer.knowOf(file, feed.problem()));
    }

    private void attach(Lineup lineup) {
        for (Visitor visitor : lineup.cast.visitors())
            visitor.remote().attach(requests.transport(lineup.inputs, visitor.presence(), lineup.outputs.length == 1));
    }

    /** Everything up to the chains' input. Returns false if a file was not ready. */
    private boolean gather(float[][] input, int offset, long frame, int frames, @Nullable Handover change) {
        for (Tap tap : playing.taps) tap.before(frame);
        playing.takeControls();
        playing.locate();
        for (Tap tap : playing.taps) tap.settled(frame);
        streamer.advanceTo(frame);
        requests.act(frame);
        boolean whole = playing.inputs.gather(input, offset, frame, frames, configuration.waits());
        if (change != null && change.isFading())
            whole &= change.from.inputs.gather(input, offset, frame, frames, configuration.waits());
        fall(playing.sourcePeaks, frames);
        for (float[][] sources : playing.inputs.raw) rise(playing.sourcePeaks, sources, frames);
        return whole;
    }

    private void render(float[][] output, int offset, long frame, int frames, @Nullable Handover change) {
        if (change != null) change.render(output, offset, frame, frames);
        for (int v = 0; v < playing.outputs.length; v++) {
            VisitorOutput own = playing.outputs[v];
            if (change == null) {
                own.render(playing.inputs.sources(v, frames), frames);
                own.finish(frame, frames);
            }
            own.addTo(output, offset, frames);
            fall(own.peaks, frames);
            rise(own.peaks, own.heard, frames);
        }
    }

    /** Peaks fall to a tenth in {@link #METER_SECONDS}. */
    private void fall(float[] peaks, int frames) {
        float fall = (float) Math.pow(0.1, frames / (METER_SECONDS * configuration.sampleRateHz()));
        for (int c = 0; c < peaks.length; c++) peaks[c] = peaks[c] > 1e-6f && peaks[c] < 1e6f ? peaks[c] * fall : 0;
    }

    private static void rise(float[] peaks, float[][] signal, int frames) {
        for (int c = 0; c < peaks.length; c++) {
            float peak = peaks[c];
            for (int i = 0; i < frames; i++) {
                if (Math.abs(signal[c][i]) > peak) peak = Math.abs(signal[c][i]);
            }
            peaks[c] = peak;
        }
    }

    /** The processors have been warmed up one by one; this has the JVM compile what they do together. */
    private void warmUp(Lineup lineup) {
        float[][] dry = new float[configuration.mix().outputs()][Engine.CHUNK_FRAMES];
        float[][] wet = new float[Visitor.outputs(visitors())][Engine.CHUNK_FRAMES];
        for (int c = 0; c < configuration.mix().chainChannels(); c++) dry[c][0] = 1;
        for (Visitor visitor : visitors()) visitor.chain().setOffline(true);
        for (long frame = 0; frame < WARM_UP_SECONDS * configuration.sampleRateHz(); frame += Engine.CHUNK_FRAMES) {
            lineup.takeControls();
            for (VisitorOutput output : lineup.outputs) {
                output.render(dry, Engine.CHUNK_FRAMES);
                output.finish(frame, Engine.CHUNK_FRAMES);
                output.addTo(wet, 0, Engine.CHUNK_FRAMES);
                rise(output.peaks, output.heard, Engine.CHUNK_FRAMES);
            }
        }
        for (VisitorOutput output : lineup.outputs) {
            Arrays.fill(output.peaks, 0);
            output.limiter.reset();
            output.visitor.chain().reset();
            output.visitor.chain().setOffline(configuration.waits());
        }
    }
}
