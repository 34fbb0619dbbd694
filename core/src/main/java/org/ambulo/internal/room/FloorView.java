package org.ambulo.internal.room;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ambulo.internal.free.Staging;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.navigation.FloorPlan;
import org.ambulo.internal.navigation.ScenarioPanner;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.scene.Extent;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Scenario;
import org.jspecify.annotations.Nullable;

/** Room's floor plan for an editor. It pans for itself, so it is right while no audio runs. One control thread at a time. */
final class FloorView {
    private static final View.Grid NO_GRID = new View.Grid(List.of(), List.of());

    private final RoomControls controls;
    private final RoomControls requested;
    private final HeadYaw yaw;
    private final int connectedInputs;
    private final int channels;
    private final double[] position = new double[3];
    /** Those that stand still are used again, since an editor asks many times a second. */
    private final View.@Nullable Source[] unweighted;

    private @Nullable Shown shown;

    /** What changes only with the scenario. */
    private record Shown(
            int index,
            List<Node> nodes,
            ScenarioPanner panner,
            View.Grid listenerGrid,
            View.Grid sourceGrid,
            Extent room) {}

    FloorView(RoomControls controls, int connectedInputs, int channels) {
        this.connectedInputs = connectedInputs;
        this.controls = controls;
        this.channels = channels;
        requested = new RoomControls(controls.sources.length);
        yaw = new HeadYaw(requested.orientation);
        unweighted = new View.Source[controls.sources.length];
    }

    /** Grid rendering has no staging. */
    View.Floor now(FloorPlan plan, @Nullable Staging staging) {
        requested.mirror(controls);
        requested.scene.useSources(controls.scene.sourcesInUse(connectedInputs));
        if (!plan.scenarios().isEmpty() && (shown == null || shown.index() != plan.scenario()))
            shown = show(plan, staging != null);
        Shown nodes = shown;
        if (nodes != null) nodes.panner().face(yaw.degrees());
        View.Stage stage = staging != null ? stage(staging, plan) : stage(Objects.requireNonNull(nodes));
        double[] listener = new double[3];
        if (staging != null) staging.locateListener(requested.scene, listener);
        else requested.scene.listener(stage.home(), stage.listener(), listener);
        return new View.Floor(
                plan.name(),
                channels,
                plan.scenarios().stream().map(Scenario::name).toList(),
                plan.scenario(),
                nodes == null ? NO_GRID : nodes.listenerGrid(),
                nodes == null ? NO_GRID : nodes.sourceGrid(),
                Vec3.of(listener),
                IntStream.range(0, requested.sources.length)
                        .mapToObj(index -> source(index, nodes, staging))
                        .toList(),
                plan.outline().map(Outline::walls).orElse(List.of()),
                staging != null,
                stage,
                yaw.degrees());
    }

    private static View.Stage stage(Staging staging, FloorPlan plan) {
        Extent room = staging.extent();
        return new View.Stage(room, room, room, staging.listenerHome(), plan.reverbSeconds());
    }

    private static View.Stage stage(Shown nodes) {
        ScenarioPanner panner = nodes.panner();
        return new View.Stage(nodes.room(), panner.listenerExtent(), panner.sourceExtent(), panner.listenerHome(), 0);
    }

    private Shown show(FloorPlan plan, boolean free) {
        Scenario scenario = plan.scenarios().get(plan.scenario());
        IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>();
        scenario.nodes().forEach(node -> numbers.put(node, numbers.size()));
        Extent room = Extent.ofRoom(plan.outline(), scenario);
        Extent ofListener = free ? room : Extent.of(scenario.listeners());
        return new Shown(
                plan.scenario(),
                scenario.nodes(),
                new ScenarioPanner(
                        scenario, ofListener, requested.scene, node -> Objects.requireNonNull(numbers.get(node))),
                grid(scenario.listeners()),
                grid(scenario.sources()),
                room);
    }

    private View.Source source(int index, @Nullable Shown nodes, @Nullable Staging staging) {
        SourceControls source = requested.sources[index];
        if (staging != null) staging.locateSource(requested.scene, source, index, position);
        if (nodes == null) return withoutWeights(index, source.isPlaced());
        ScenarioPanner panner = nodes.panner();
        if (staging == null) panner.locate(source, index, connectedInputs, position);
        Weights weights = panner.weightsAt(position);
        List<View.Response> responses = IntStream.range(0, weights.size())
                .mapToObj(i -> {
                    Node node = nodes.nodes().get(weights.index(i));
                    return new View.Response(node.source(), node.listener(), weights.value(i));
                })
                .toList();
        boolean fixed = staging == null && panner.sourcePointCount() == 1;
        return new View.Source(fixed ? panner.sourceHome() : Vec3.of(position), source.isPlaced(), responses);
    }

    private View.Source withoutWeights(int index, boolean placed) {
        View.Source last = unweighted[index];
        if (last == null || !last.isAt(position, placed)) last = new View.Source(Vec3.of(position), placed, List.of());
        unweighted[index] = last;
        return last;
    }

    private static View.Grid grid(List<Vec3> points) {
        return new View.Grid(points, new PointGrid(points).edges());
    }
}
