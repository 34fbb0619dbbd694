package org.ambulo.internal.room;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.navigation.ScenarioPanner;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.jspecify.annotations.Nullable;

/** Room's floor plan for an editor. It pans for itself, so it is right while no audio runs. One control thread at a time. */
final class FloorView {
    private final RoomControls controls;
    private final RoomControls requested;
    private final LoadedScene scene;
    private final Map<String, Object> plan = new HashMap<>();
    private @Nullable ScenarioPanner panner;
    private int shown;

    FloorView(RoomControls controls, LoadedScene scene) {
        this.controls = controls;
        this.scene = scene;
        requested = new RoomControls(controls.sources.length);
        plan.put("scene", scene.name);
        plan.put("channels", scene.bank().channels());
        plan.put("scenarios", scene.layouts.stream().map(Scenario::name).toList());
    }

    Map<String, Object> now() {
        requested.mirror(controls);
        int chosen = scene.choice.find(requested.scene.scenario.text());
        ScenarioPanner current =
                panner == null || (chosen >= 0 && chosen != shown) ? show(Math.max(0, chosen)) : panner;
        double[] listener = new double[3];
        requested.scene.listener(current.listenerHome(), listener);
        Map<String, Object> view = new HashMap<>(plan);
        view.put("listener", listener);
        view.put(
                "sources",
                Stream.of(requested.sources)
                        .map(source -> source(current, source))
                        .toList());
        return view;
    }

    private ScenarioPanner show(int index) {
        Scenario scenario = scene.layouts.get(index);
        IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>();
        scenario.nodes().forEach(node -> numbers.put(node, numbers.size()));
        panner = new ScenarioPanner(scenario, requested.scene, node -> Objects.requireNonNull(numbers.get(node)));
        shown = index;
        plan.put("scenario", index);
        plan.put("listenerGrid", grid(scenario.listeners()));
        plan.put("sourceGrid", grid(scenario.sources()));
        return panner;
    }

    private Map<String, Object> source(ScenarioPanner current, SourceControls source) {
        double[] position = new double[3];
        Weights weights = current.weightsOf(source, position);
        List<Map<String, Object>> responses = IntStream.range(0, weights.size())
                .mapToObj(i -> {
                    Node node = scene.layouts.get(shown).nodes().get(weights.index(i));
                    return Map.<String, Object>of(
                            "source",
                            place(node.source()),
                            "listener",
                            place(node.listener()),
                            "weight",
                            weights.value(i));
                })
                .toList();
        return Map.of(
                "position",
                current.sourcePointCount() == 1 ? place(current.sourceHome()) : position,
                "placed",
                source.isPlaced(),
                "weights",
                responses);
    }

    private static Map<String, Object> grid(List<Vec3> points) {
        return Map.of("points", points.stream().map(FloorView::place).toList(), "edges", new PointGrid(points).edges());
    }

    private static double[] place(Vec3 point) {
        return new double[] {point.x(), point.y(), point.z()};
    }
}
