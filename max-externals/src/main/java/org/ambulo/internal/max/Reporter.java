package org.ambulo.internal.max;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ambulo.api.Clustering;
import org.ambulo.api.Status;
import org.ambulo.internal.assembly.WalkAdvice;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.View;

/** Polls a processor on the main thread, and tells the info outlet and the console what has changed. All [main]. */
final class Reporter {
    static final int USUAL_MILLIS = 100;
    static final int LEAST_MILLIS = 10;
    static final int MOST_MILLIS = 10_000;

    private final Patch patch;
    private final EngineProcessor processor;
    private final Transport transport;
    private final WalkAdvice advice;
    private final AtomicBoolean loadAskedFor = new AtomicBoolean(true);
    /** What was last sent, by topic. */
    private final Map<String, Object> told = new HashMap<>();

    private volatile int intervalMillis = USUAL_MILLIS;

    private record Line(String selector, List<?> values) {}

    Reporter(Patch patch, EngineProcessor processor, Transport transport) {
        this.patch = patch;
        this.processor = processor;
        this.transport = transport;
        advice = new WalkAdvice(processor);
    }

    /** [any] Has the end of a load reported, even if it is over before the next poll. */
    void expectLoad() {
        loadAskedFor.set(true);
    }

    /** [any] 0 stops the reports of weights, clusters and load. */
    void setIntervalMillis(int millis) {
        intervalMillis = millis;
    }

    /** [any] */
    int intervalMillis() {
        return intervalMillis;
    }

    /** Has everything that stands reported again. */
    void forget() {
        told.keySet().removeIf(topic -> !topic.equals("problem"));
        if (told.getOrDefault("problem", "").equals("")) expectLoad();
    }

    void poll() {
        boolean asked = loadAskedFor.getAndSet(false);
        boolean preparing = transport.isPreparing();
        Status status = processor.status();
        if (preparing || status.loading()) {
            expectLoad();
            tell("loading", List.of(new Line("loading", List.of(preparing ? 0 : status.progress()))));
            return;
        }
        if (asked) told.keySet().removeAll(List.of("loading", "problem", "warnings"));
        outcome(status, asked);
        advice.look().filter(line -> isNew("advice", line)).ifPresent(patch::post);
        if (intervalMillis == 0) return;
        if (processor.id().equals("room") && processor.view() instanceof View.Floor floor) weights(floor);
        if (processor.id().equals("speakers") && processor.view() instanceof View.Loudspeakers layout)
            tell("testing", List.of(new Line("testing", List.of(layout.testChannel()))));
        status.clustering().ifPresent(this::clusters);
        transport.takeLoadPercent().ifPresent(percent -> patch.tell("load", List.of(percent)));
        tell("overruns", List.of(new Line("overruns", List.of((int) status.overruns()))));
    }

    private void outcome(Status status, boolean asked) {
        String problem = transport.problem().or(status::problem).orElse("");
        if (isNew("warnings", status.warnings())) {
            for (String warning : status.warnings()) {
                patch.post(warning);
                patch.tell("warning", List.of(warning));
            }
        }
        tell("latency", List.of(new Line("latency", List.of(processor.latencyFrames()))));
        if (!isNew("problem", problem) && !asked) return;
        if (problem.isEmpty()) {
            patch.tell("ready", List.of());
        } else {
            patch.error(problem);
            patch.tell("problem", List.of(problem));
        }
    }

    private void weights(View.Floor floor) {
        tell("scenarios", List.of(new Line("scenarios", floor.scenarios())));
        for (int number = 1; number <= floor.sources().size(); number++) {
            List<Object> weights = new ArrayList<>(List.of(number));
            List<Line> lines = new ArrayList<>(List.of(new Line("weights", weights)));
            for (View.Response response : floor.sources().get(number - 1).weights()) {
                List<Object> values = new ArrayList<>(List.of(number, response.weight()));
                values.addAll(response.listener().coordinates());
                values.addAll(response.source().coordinates());
                weights.add(response.weight());
                lines.add(new Line("response", values));
            }
            tell("weights " + number, lines);
        }
    }

    private void clusters(Clustering clustering) {
        List<Line> lines = new ArrayList<>();
        lines.add(new Line("clusters", List.of(clustering.clusters().size(), clustering.percentile())));
        for (Clustering.Cluster cluster : clustering.clusters()) {
            List<Object> values = new ArrayList<>(
                    List.of(cluster.number(), cluster.azimuthDeg(), cluster.elevationDeg(), cluster.distanceMetres()));
            values.addAll(cluster.sources());
            lines.add(new Line("cluster", values));
        }
        tell("clusters", lines);
    }

    private void tell(String topic, List<Line> lines) {
        if (isNew(topic, lines)) lines.forEach(line -> patch.tell(line.selector(), line.values()));
    }

    private boolean isNew(String topic, Object content) {
        return !content.equals(told.put(topic, content));
    }
}
