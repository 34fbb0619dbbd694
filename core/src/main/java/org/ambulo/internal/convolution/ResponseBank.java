package org.ambulo.internal.convolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.RealTime;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.KernelPath;
import org.jspecify.annotations.Nullable;

/**
 * Responses cut into partitions and transformed, ready for a {@link PanningConvolver}. It can play before it is full: a
 * listener's weights then wait for the responses that they need, and those are loaded first.
 */
public final class ResponseBank implements AutoCloseable {
    private static final int MISSING = 0;
    private static final int WANTED = 1;
    private static final int READY = 2;

    final PartitionPlan plan;
    final KernelPath path;
    final double sampleRateHz;
    /** By stage, front first, and response. */
    final FilterSpectra[][] spectra;
    /** By response, channel and time. */
    final float[][][] firstTaps;

    private final SpectrumStore store = new SpectrumStore();
    private final int channels;
    private final int longestFrames;
    private final long bytes;
    /** By response; becoming ready publishes its spectra. */
    private final AtomicIntegerArray states;
    /** Until the bank is full. */
    private @Nullable Partitioner partitioner;

    /** By stage. */
    private final SpectrumStore.Place[] places;

    private final boolean live;
    private volatile @Nullable Throwable fault;

    /**
     * [control] An empty bank.
     *
     * @param lengths the frames by response and channel; no channel is longer than the one before
     * @param responses gives the channels of a response; any beyond {@code channels} are left out
     */
    public ResponseBank(int[][] lengths, int channels, IntFunction<float[][]> responses, Setup setup, KernelPath path) {
        this.channels = channels;
        this.path = path;
        sampleRateHz = setup.sampleRateHz();
        live = !setup.isOffline();
        // A worker needs its priority most for its first jobs, which run on slow code beside the compiler.
        if (live) RealTime.beginProbe();
        longestFrames = Arrays.stream(lengths).mapToInt(each -> each[0]).max().orElseThrow();
        plan = PartitionPlan.of(longestFrames, setup.sampleRateHz(), setup.blockFrames());
        spectra = new FilterSpectra[plan.stages().size()][lengths.length];
        firstTaps = new float[lengths.length][][];
        states = new AtomicIntegerArray(lengths.length);
        long[] stageBytes = plan.stages().stream()
                .mapToLong(stage -> 2L
                        * stage.bins()
                        * Float.BYTES
                        * Arrays.stream(lengths)
                                .flatMapToInt(each -> Arrays.stream(each).limit(channels))
                                .mapToLong(stage::partitionsFor)
                                .sum())
                .toArray();
        bytes = Arrays.stream(stageBytes).sum();
        // In order, so that the early stages get the heap first.
        places = new SpectrumStore.Place[stageBytes.length];
        Arrays.setAll(places, s -> store.reserve(stageBytes[s], s < plan.front().size()));
        partitioner = new Partitioner(plan.stages(), places, responses, path.create(), store);
    }

    /** [control] The same where all channels of a response are of one length. */
    public ResponseBank(int[] lengths, int channels, IntFunction<float[][]> responses, Setup setup, KernelPath path) {
        this(
                Arrays.stream(lengths)
                        .mapToObj(frames ->
                                IntStream.range(0, channels).map(c -> frames).toArray())
                        .toArray(int[][]::new),
                channels,
                responses,
                setup,
                path);
    }

    /** [control] Loads all that is missing, one response at a time, and returns this bank. It can go on after a failure. */
    public ResponseBank fill(Progress progress) {
        for (int next = 0; next < states.length(); next++) {
            progress.report((double) next / states.length());
            fillWanted();
            if (states.get(next) != READY) load(next);
        }
        partitioner = null;
        return this;
    }

    /** [control] Loads these responses now. */
    public void fill(Weights weights) {
        request(weights);
        fillWanted();
    }

    private void fillWanted() {
        for (int response = 0; response < states.length(); response++) {
            if (states.get(response) == WANTED) load(response);
        }
    }

    /** [any] */
    public int channels() {
        return channels;
    }

    /** [any] */
    public int longestFrames() {
        return longestFrames;
    }

    /** [any] The size of the spectra. */
    public long bytes() {
        return bytes;
    }

    /** [control] What has gone wrong, or may, in playing it. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (live && IntStream.range(0, plan.front().size()).anyMatch(this::isMapped)) {
            warnings.add(
                    "Not even the first 0.1 s of the responses fit in Java's memory, so the disk may interrupt the sound; raise it with -Xmx.");
        }
        if (fault != null) {
            warnings.add("A reverberation worker failed through a fault in Ambulo, and was replaced: " + fault);
        }
        return warnings;
    }

    /** [control] */
    @Override
    public void close() {
        store.close();
    }

    /** [any] For a stage, counted from the first of the front. */
    boolean isMapped(int stage) {
        return places[stage] == SpectrumStore.Place.MAPPED;
    }

    /** [any] */
    void reportFault(Throwable thrown) {
        fault = thrown;
    }

    /** [any] Whether all of these can play; asks for those that cannot. */
    boolean request(Weights weights) {
        boolean ready = true;
        for (int i = 0; i < weights.size(); i++) {
            if (states.get(weights.index(i)) == READY) continue;
            states.compareAndSet(weights.index(i), MISSING, WANTED);
            ready = false;
        }
        return ready;
    }

    private void load(int response) {
        Partitioner loading = Objects.requireNonNull(partitioner);
        List<float[]> taps = loading.read(response, channels);
        firstTaps[response] = loading.firstTaps(taps);
        for (int s = 0; s < spectra.length; s++) spectra[s][response] = loading.transform(taps, s);
        states.set(response, READY);
    }
}
