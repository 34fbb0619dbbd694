package org.ambulo.internal.free;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.DirectSounds;
import org.ambulo.internal.navigation.ResponseCuts;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A scene's responses, each cut into its direct sound, its early part and its late part. They are read one at a time, and of the
 * late parts only the level and the decay are kept. Its methods are [control].
 */
final class NodeParts {
    /** From the first arrival to the middle of the fade between the early and the late part. */
    private static final double EARLY_SECONDS = 0.08;

    private static final double FADE_SECONDS = 0.004;

    /** A response is mixed with the nearest only. */
    private static final int MOST_PARTNERS = 48;

    final ResponseCuts cuts;

    /** Null where no response has a direct path, or a direction. */
    final @Nullable DirectSounds direct;

    private final Scene scene;
    private final int channels;

    /** Level is judged by the pressure, or by all channels of a plain scene. */
    private final int judgedChannels;

    private final double sampleRateHz;
    private final int fadeFrames;
    private final int[] lengths;
    private final BandSpectra.Analyser analyser;
    private final Map<Integer, BandSpectra> earlySpectra = new TreeMap<>();
    private final Map<Integer, LateDecay> decays = new TreeMap<>();
    private final Map<Integer, BandSpectra> tailSpectra = new TreeMap<>();

    NodeParts(Scene scene, boolean aligned, int channels, double sampleRateHz, Progress progress) {
        this.scene = scene;
        this.channels = channels;
        this.sampleRateHz = sampleRateHz;
        boolean plain = scene.format() == ChannelFormat.PLAIN;
        judgedChannels = plain ? channels : 1;
        fadeFrames = (int) (FADE_SECONDS * sampleRateHz);
        analyser = new BandSpectra.Analyser(sampleRateHz);
        ResponseCuts alignedCuts = new ResponseCuts(scene, aligned || !plain, true, sampleRateHz, progress);
        direct = !plain && Arrays.stream(alignedCuts.routes()).anyMatch(Objects::nonNull)
                ? new DirectSounds(alignedCuts.routes(), sampleRateHz)
                : null;
        // A direct sound brings its own time of flight; without one, the responses keep theirs.
        cuts = direct != null || aligned || plain
                ? alignedCuts
                : new ResponseCuts(scene, false, true, sampleRateHz, Progress.NONE);
        lengths = cuts.lengths();
    }

    /** Empty; filling it takes the responses apart, and must come first. */
    ResponseBank earlyBank(Setup setup, KernelPath path) {
        int[] frames = IntStream.range(0, lengths.length)
                .map(i -> Math.min(lengths[i], lateStart(i) + fadeFrames))
                .toArray();
        return new ResponseBank(frames, channels, this::takeApart, setup, path);
    }

    BandProducts earlyProducts() {
        List<Set<Integer>> partners = Stream.<Set<Integer>>generate(HashSet::new)
                .limit(lengths.length)
                .toList();
        for (Scenario scenario : scene.scenarios()) {
            for (Node node : scenario.nodes()) {
                scenario.nodes().stream()
                        .sorted(Comparator.comparingDouble(
                                other -> other.source().distanceTo(node.source())
                                        + other.listener().distanceTo(node.listener())))
                        .limit(MOST_PARTNERS)
                        .forEach(other ->
                                partners.get(cuts.indexOf(scenario, node)).add(cuts.indexOf(scenario, other)));
            }
        }
        return new BandProducts(
                List.copyOf(earlySpectra.values()),
                i -> partners.get(i).stream().mapToInt(Integer::intValue));
    }

    List<LateDecay> decays() {
        return List.copyOf(decays.values());
    }

    /** Empty; for the late parts of these responses. */
    ResponseBank lateBank(int[] responses, Setup setup, KernelPath path) {
        return new ResponseBank(
                Arrays.stream(responses).map(response -> lengths[response]).toArray(),
                channels,
                tail -> {
                    float[][] taps = cuts.read(responses[tail]);
                    splitOffEarly(taps, responses[tail]);
                    tailSpectra.put(tail, analyser.of(taps, judgedChannels));
                    return taps;
                },
                setup,
                path);
    }

    /** Once the late bank is full. */
    BandProducts lateProducts() {
        return new BandProducts(List.copyOf(tailSpectra.values()), tail -> IntStream.rangeClosed(0, tail));
    }

    private float[][] takeApart(int response) {
        float[][] taps = cuts.read(response);
        if (direct != null) direct.split(response, taps);
        float[][] early = splitOffEarly(taps, response);
        earlySpectra.put(response, analyser.of(early, judgedChannels));
        decays.put(response, new LateDecay(analyser.of(taps, judgedChannels), analyser.hopAfter(lateStart(response))));
        return early;
    }

    /** Returns the early part, and leaves the late one. The two sum to the whole. */
    private float[][] splitOffEarly(float[][] taps, int response) {
        int start = lateStart(response);
        float[][] early = new float[Math.min(channels, taps.length)][Math.min(taps[0].length, start + fadeFrames)];
        for (int i = 0; i < early[0].length; i++) {
            float share = i < start ? 1 : (float) (0.5 + 0.5 * Math.cos(Math.PI * (i - start + 0.5) / fadeFrames));
            for (int c = 0; c < early.length; c++) {
                early[c][i] = share * taps[c][i];
                taps[c][i] -= early[c][i];
            }
        }
        return early;
    }

    private int lateStart(int response) {
        return cuts.arrivalFrame(response) + (int) (EARLY_SECONDS * sampleRateHz) - fadeFrames / 2;
    }
}
