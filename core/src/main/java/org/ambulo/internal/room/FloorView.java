package org.ambulo.internal.room;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.navigation.ScenarioPanner;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.jspecify.annotations.Nullable;

/** Room's floor plan for an editor. It pans for itself, so it is right while no audio runs. One control thread at a time. */
final class FloorView {
    private final RoomControls controls;
    private final RoomControls requested;
    private final LoadedScene scene;
    private @Nullable Shown shown;

    /** What changes only with the scenario. */
    private record Shown(int index, ScenarioPanner panner, View.Grid listenerGrid, View.Grid sourceGrid) {}

    FloorView(RoomControls controls, LoadedScene scene) {
        this.controls = controls;
        this.scene = scene;
        requested = new RoomControls(controls.sources.length);
    }

    View.Floor now() {
        requested.mirror(controls);
        int chosen = scene.choice.find(requested.scene.scenario.text());
        Shown current = shown == null || (chosen >= 0 && chosen != shown.index()) ? show(Math.max(0, chosen)) : shown;
        shown = current;
        double[] listener = new double[3];
        requested.scene.listener(current.panner().listenerHome(), listener);
        return new View.Floor(
                scene.name,
                scene.bank().channels(),
                scene.layouts.stream().map(Scenario::name).toList(),
                current.index(),
                current.listenerGrid(),
                current.sourceGrid(),
                Vec3.of(listener),
                Stream.of(requested.sources)
                        .map(source -> source(current, source))
                        .toList());
    }

    private Shown show(int index) {
        Scenario scenario = scene.layouts.get(index);
        IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>();
        scenario.nodes().forEach(node -> numbers.put(node, numbers.size()));
        return new Shown(
                index,
                new ScenarioPanner(scenario, requested.scene, node -> Objects.requireNonNull(numbers.get(node))),
                grid(scenario.listeners()),
                grid(scenario.sources()));
    }

    private View.Source source(Shown current, SourceControls source) {
        ScenarioPanner panner = current.panner();
        double[] position = new double[3];
        Weights weights = panner.weightsOf(source, position);
        List<View.Response> responses = IntStream.range(0, weights.size())
                .mapToObj(i -> {
                    Node node = scene.layouts.get(current.index()).nodes().get(weights.index(i));
                    return new View.Response(node.source(), node.listener(), weights.value(i));
                })
                .toList();
        return new View.Source(
                panner.sourcePointCount() == 1 ? panner.sourceHome() : Vec3.of(position), source.isPlaced(), responses);
    }

    private static View.Grid grid(List<Vec3> points) {
        return new View.Grid(points, new PointGrid(points).edges());
    }
}
