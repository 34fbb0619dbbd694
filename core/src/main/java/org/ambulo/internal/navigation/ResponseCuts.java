package org.ambulo.internal.navigation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ambulo.internal.ambisonics.FirstArrival;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/** Decides where each response of a scene starts, and delivers it from there at the host's rate. */
public final class ResponseCuts {
    /** Frames kept before a direct sound for the ringing of the resampler. */
    private static final int RINGING_FRAMES = 16;

    private record Cut(Response response, int startFrame, DirectSounds.@Nullable Route direct) {}

    private record Use(String scenario, Node node) {}

    private final double sampleRateHz;
    private final boolean align;
    private final Map<Response, FirstArrival> arrivals = new HashMap<>();
    private final List<Cut> cuts;
    private final Map<Use, Integer> indices = new HashMap<>();

    public ResponseCuts(Scene scene, boolean align, boolean findsDirect, double sampleRateHz, Progress progress) {
        this.sampleRateHz = sampleRateHz;
        this.align = align;
        List<Response> responses = align || findsDirect ? scene.responses() : List.of();
        for (Response response : responses) {
            progress.report((double) arrivals.size() / responses.size());
            arrivals.put(response, FirstArrival.of(response.readOpening(), response.sampleRateHz()));
        }
        Map<Cut, Integer> distinct = new LinkedHashMap<>();
        for (Scenario scenario : scene.scenarios()) {
            Map<Node, Onset> onsets = align ? onsets(scenario) : Map.of();
            double leadSeconds = commonLeadSeconds(onsets);
            DirectPaths paths = findsDirect ? new DirectPaths(scenario, this::arrival) : null;
            for (Node node : scenario.nodes()) {
                indices.put(
                        new Use(scenario.name(), node),
                        distinct.computeIfAbsent(
                                cut(node, onsets.get(node), leadSeconds, paths), unused -> distinct.size()));
            }
        }
        cuts = List.copyOf(distinct.keySet());
    }

    public int indexOf(Scenario scenario, Node node) {
        return Objects.requireNonNull(indices.get(new Use(scenario.name(), node)));
    }

    public int[] lengths() {
        return cuts.stream()
                .mapToInt(cut -> Resampler.length(
                        cut.response().frames(), cut.response().sampleRateHz(), sampleRateHz, cut.startFrame()))
                .toArray();
    }

    /** Where the first sound lies in a response as it is read. It must have been aligned, or its direct sound looked for. */
    public int arrivalFrame(int index) {
        Cut cut = cuts.get(index);
        int arrival =
                Objects.requireNonNull(arrivals.get(cut.response())).onset().arrivalFrame();
        return (int) Math.round(
                (arrival - cut.startFrame()) * sampleRateHz / cut.response().sampleRateHz());
    }

    /** Null for a response that has none, or if they were not looked for. */
    public DirectSounds.@Nullable Route[] routes() {
        DirectSounds.@Nullable Route[] paths = new DirectSounds.Route[cuts.size()];
        for (int i = 0; i < paths.length; i++) paths[i] = cuts.get(i).direct();
        return paths;
    }

    /** A warning that names the responses without a direct path, if there are any. */
    public Optional<String> occlusion(String scene) {
        List<Cut> occluded = cuts.stream().filter(cut -> cut.direct() == null).toList();
        return occluded.stream()
                .findFirst()
                .map(
                        first -> scene + " has no direct path in " + occluded.size() + " of "
                                + Names.count(cuts.size(), "response") + ", such as "
                                + first.response().name()
                                + ", so they stay panned; if nothing is in the way there, check their positions, their yaw and scene-channels.");
    }

    public float[][] read(int index) {
        Cut cut = cuts.get(index);
        return Resampler.convert(cut.response().read(), cut.response().sampleRateHz(), sampleRateHz, cut.startFrame());
    }

    private FirstArrival arrival(Node node) {
        return Objects.requireNonNull(arrivals.get(node.response()));
    }

    /**
     * A turning head's responses all get the earliest onset among them. They then keep their measured timing against each
     * other, and so does the reverberation that two neighbours share.
     */
    private Map<Node, Onset> onsets(Scenario scenario) {
        Map<Node, Onset> onsets = new HashMap<>();
        for (List<Node> place : scenario.byPlace()) {
            Map<Double, Onset> byRate = new HashMap<>();
            for (Node node : place) {
                byRate.merge(
                        node.response().sampleRateHz(),
                        arrival(node).onset(),
                        (a, b) -> new Onset(
                                Math.min(a.riseFrame(), b.riseFrame()), Math.min(a.arrivalFrame(), b.arrivalFrame())));
            }
            for (Node node : place)
                onsets.put(
                        node, Objects.requireNonNull(byRate.get(node.response().sampleRateHz())));
        }
        return onsets;
    }

    /** Without an onset the response keeps its delay. */
    private Cut cut(Node node, @Nullable Onset onset, double leadSeconds, @Nullable DirectPaths paths) {
        double rateHz = node.response().sampleRateHz();
        int start = onset == null || onset.riseFrame() == 0
                ? 0
                : onset.arrivalFrame() - (int) Math.round(leadSeconds * rateHz);
        if (paths == null || !paths.reaches(node)) return new Cut(node.response(), start, null);
        return new Cut(
                node.response(),
                start,
                new DirectSounds.Route(
                        (int) Math.round((arrival(node).onset().arrivalFrame() - start) * sampleRateHz / rateHz),
                        node.source().distanceTo(node.listener()),
                        !align && paths.keepsFlights() ? sampleRateHz / Propagation.SOUND_METRES_PER_SECOND : 0));
    }

    /** The time left before every direct sound: enough for the slowest rise, if the earliest response has that much. */
    private double commonLeadSeconds(Map<Node, Onset> onsets) {
        double wanted = 0;
        double available = Double.MAX_VALUE;
        for (Map.Entry<Node, Onset> each : onsets.entrySet()) {
            double rateHz = each.getKey().response().sampleRateHz();
            Onset onset = each.getValue();
            int rise = Math.max(onset.arrivalFrame() - onset.riseFrame(), rateHz == sampleRateHz ? 0 : RINGING_FRAMES);
            wanted = Math.max(wanted, rise / rateHz);
            available = Math.min(available, onset.arrivalFrame() / rateHz);
        }
        return Math.min(wanted, available);
    }
}
