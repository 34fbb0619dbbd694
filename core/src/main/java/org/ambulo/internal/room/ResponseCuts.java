package org.ambulo.internal.room;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;

/** Decides where each response of a scene starts, and delivers it from there at the host's rate. */
final class ResponseCuts {
    /** Frames kept before a direct sound for the ringing of the resampler. */
    private static final int RINGING_FRAMES = 16;

    private record Cut(Response response, int startFrame) {}

    private record Use(String scenario, Response response) {}

    private final double sampleRateHz;
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<Use, Integer> indices = new HashMap<>();

    ResponseCuts(Scene scene, boolean align, double sampleRateHz, Progress progress) {
        this.sampleRateHz = sampleRateHz;
        List<Response> responses = scene.responses();
        Map<Response, Onset> onsets = new HashMap<>();
        for (Response response : responses) {
            progress.report((double) onsets.size() / responses.size());
            onsets.put(response, align ? Onset.of(response.read(), response.sampleRateHz()) : new Onset(0, 0));
        }
        Map<Cut, Integer> distinct = new LinkedHashMap<>();
        for (Scenario scenario : scene.scenarios()) {
            Map<Response, Onset> own = new LinkedHashMap<>();
            scenario.nodes()
                    .forEach(node -> own.put(node.response(), Objects.requireNonNull(onsets.get(node.response()))));
            double leadSeconds = commonLeadSeconds(own);
            own.forEach((response, onset) -> {
                int start = onset.riseFrame() == 0
                        ? 0
                        : onset.arrivalFrame() - (int) Math.round(leadSeconds * response.sampleRateHz());
                indices.put(
                        new Use(scenario.name(), response),
                        distinct.computeIfAbsent(new Cut(response, start), unused -> distinct.size()));
            });
        }
        cuts.addAll(distinct.keySet());
    }

    int indexOf(Scenario scenario, Node node) {
        return Objects.requireNonNull(indices.get(new Use(scenario.name(), node.response())));
    }

    int[] lengths() {
        return cuts.stream()
                .mapToInt(cut -> Resampler.length(
                        cut.response().frames(), cut.response().sampleRateHz(), sampleRateHz, cut.startFrame()))
                .toArray();
    }

    float[][] read(int index, Progress progress) {
        progress.report((double) index / cuts.size());
        Cut cut = cuts.get(index);
        return Resampler.convert(cut.response().read(), cut.response().sampleRateHz(), sampleRateHz, cut.startFrame());
    }

    /** The time left before every direct sound: enough for the slowest rise, if the earliest response has that much. */
    private double commonLeadSeconds(Map<Response, Onset> onsets) {
        double wanted = 0;
        double available = Double.MAX_VALUE;
        for (Map.Entry<Response, Onset> entry : onsets.entrySet()) {
            double rateHz = entry.getKey().sampleRateHz();
            Onset onset = entry.getValue();
            int rise = Math.max(onset.arrivalFrame() - onset.riseFrame(), rateHz == sampleRateHz ? 0 : RINGING_FRAMES);
            wanted = Math.max(wanted, rise / rateHz);
            available = Math.min(available, onset.arrivalFrame() / rateHz);
        }
        return Math.min(wanted, available);
    }
}
