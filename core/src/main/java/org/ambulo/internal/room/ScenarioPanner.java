package org.ambulo.internal.room;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.ambulo.internal.geometry.Panning;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;

/**
 * Turns positions into weights of one scenario's responses: the weight of a source point times that of a listener point
 * measured for it. Each source point may have its own listener points. Audio thread only, once built.
 */
final class ScenarioPanner {
    private static final Panning[] PANNINGS = Panning.values();

    final String name;
    private final PointGrid sources;
    private final PointGrid[] listeners;
    private final int[][] responses;
    private final Vec3 sourceHome;
    private final Vec3 listenerHome;
    private final double sourceMetres;
    private final int mostWeights;
    private final Weights sourceWeights = new Weights(PointGrid.MOST_NEIGHBOURS);
    private final Weights listenerWeights = new Weights(PointGrid.MOST_NEIGHBOURS);
    private final double[] position = new double[3];

    ScenarioPanner(Scenario scenario, ToIntFunction<Node> responseIndex) {
        name = scenario.name();
        Map<Vec3, List<Node>> groups = scenario.bySource();
        List<Vec3> sourcePoints = List.copyOf(groups.keySet());
        sources = new PointGrid(sourcePoints);
        Map<List<Vec3>, PointGrid> grids = new HashMap<>();
        listeners = groups.values().stream()
                .map(nodes ->
                        grids.computeIfAbsent(nodes.stream().map(Node::listener).toList(), PointGrid::new))
                .toArray(PointGrid[]::new);
        responses = groups.values().stream()
                .map(nodes -> nodes.stream().mapToInt(responseIndex).toArray())
                .toArray(int[][]::new);
        sourceHome = Vec3.middle(sourcePoints);
        listenerHome = Vec3.middle(scenario.listeners());
        sourceMetres = sourcePoints.stream()
                .mapToDouble(listenerHome::distanceTo)
                .average()
                .orElseThrow();
        int mostListeners = groups.values().stream().mapToInt(List::size).max().orElseThrow();
        mostWeights =
                Math.min(PointGrid.MOST_NEIGHBOURS, groups.size()) * Math.min(PointGrid.MOST_NEIGHBOURS, mostListeners);
    }

    int mostWeights() {
        return mostWeights;
    }

    /**
     * Replaces one source's weights, which fall below 1 in sum only as that source fades outside its grid. Returns the
     * gain for the listener's own place outside.
     */
    double pan(RoomControls controls, SourceControls source, Weights weights) {
        source.position(sourceHome, listenerHome, sourceMetres, position);
        double sourceGain = pan(sources, position[0], position[1], position[2], controls, sourceWeights);
        double x = controls.x.or(listenerHome.x());
        double y = controls.y.or(listenerHome.y());
        double z = controls.z.or(listenerHome.z());
        double listenerGain = 0;
        weights.clear();
        for (int s = 0; s < sourceWeights.size(); s++) {
            int point = sourceWeights.index(s);
            listenerGain = Math.max(listenerGain, pan(listeners[point], x, y, z, controls, listenerWeights));
            for (int l = 0; l < listenerWeights.size(); l++) {
                weights.add(
                        responses[point][listenerWeights.index(l)],
                        sourceGain * sourceWeights.value(s) * listenerWeights.value(l));
            }
        }
        return listenerGain;
    }

    /** Returns the gain for the distance outside the grid. */
    private static double pan(PointGrid grid, double x, double y, double z, RoomControls controls, Weights weights) {
        double outsideMetres = grid.pan(
                x,
                y,
                z,
                PANNINGS[controls.panning.index()],
                controls.neighbours.index(),
                controls.exponent.value(),
                weights);
        if (controls.outside.index() == 0) return 1;
        return 0.5 + 0.5 * Math.cos(Math.PI * Math.min(1, outsideMetres / controls.fadeDistance.value()));
    }
}
