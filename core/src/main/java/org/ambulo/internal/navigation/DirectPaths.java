package org.ambulo.internal.navigation;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ambulo.internal.ambisonics.FirstArrival;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;

/** Tells which nodes of a scenario hear their source directly: their first sound comes from it, and is not late. */
final class DirectPaths {

    /** Good microphones, set up by eye, are up to half of this off. */
    private static final double LEAST_COS = Math.cos(Math.toRadians(20));

    /** A plane wave has 1, and diffuse sound 0. */
    private static final double LEAST_BEARING = 0.5;

    private static final double SLACK_SECONDS = 0.001;

    private final Function<Node, FirstArrival> arrivals;
    private final Set<Node> direct;
    private final boolean keepsFlights;

    DirectPaths(Scenario scenario, Function<Node, FirstArrival> arrivals) {
        this.arrivals = arrivals;
        List<Node> facing = scenario.nodes().stream().filter(this::facesSource).toList();
        keepsFlights = facing.stream().allMatch(node -> latencySeconds(node) > -SLACK_SECONDS)
                && 2 * range(facing, this::arrivalSeconds) >= range(facing, DirectPaths::flightSeconds);
        // Recordings share a latency, or else scatter, and then only what lies well outside the scatter is late.
        double usual = median(facing, this::latencySeconds);
        double latest = usual + SLACK_SECONDS + 3 * median(facing, node -> Math.abs(latencySeconds(node) - usual));
        direct = facing.stream()
                .filter(node -> !keepsFlights || latencySeconds(node) <= latest)
                .collect(Collectors.toSet());
    }

    boolean reaches(Node node) {
        return direct.contains(node);
    }

    /** Whether the responses begin with their time of flight, and were not trimmed. */
    boolean keepsFlights() {
        return keepsFlights;
    }

    private boolean facesSource(Node node) {
        Vec3 bearing = arrivals.apply(node).bearing();
        Vec3 offset = node.source().minus(node.listener());
        return bearing.length() > LEAST_BEARING && bearing.dot(offset) > LEAST_COS * bearing.length() * offset.length();
    }

    private double arrivalSeconds(Node node) {
        return arrivals.apply(node).onset().arrivalFrame() / node.response().sampleRateHz();
    }

    private static double flightSeconds(Node node) {
        return node.source().distanceTo(node.listener()) / Propagation.SOUND_METRES_PER_SECOND;
    }

    private double latencySeconds(Node node) {
        return arrivalSeconds(node) - flightSeconds(node);
    }

    private static double range(List<Node> nodes, ToDoubleFunction<Node> value) {
        return nodes.stream().mapToDouble(value).max().orElse(0)
                - nodes.stream().mapToDouble(value).min().orElse(0);
    }

    /** The lower of two middle values. */
    private static double median(List<Node> nodes, ToDoubleFunction<Node> value) {
        return nodes.stream()
                .mapToDouble(value)
                .sorted()
                .skip(Math.max(0, nodes.size() - 1) / 2)
                .findFirst()
                .orElse(0);
    }
}
