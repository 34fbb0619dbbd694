package org.ambulo.internal.navigation;

import java.util.Arrays;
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
 * measured for it. Each source point may have its own listener points. All methods are [audio].
 */
public final class ScenarioPanner {
    private static final Panning[] PANNINGS = Panning.values();

    private final SceneControls controls;
    private final Vec3[] sourcePoints;
    private final PointGrid sources;
    private final PointGrid[] listeners;
    private final int[][] responses;
    private final Vec3 sourceHome;
    private final Vec3 listenerHome;
    private final boolean listenerMoves;
    private final double sourceMetres;
    private final int mostListenerWeights;
    private final double[] listener = new double[3];
    private final Weights listenerWeights = new Weights(PointGrid.MOST_NEIGHBOURS);

    public ScenarioPanner(Scenario scenario, SceneControls controls, ToIntFunction<Node> responseIndex) {
        this.controls = controls;

        Map<Vec3, List<Node>> groups = scenario.bySource();
        sourcePoints = groups.keySet().toArray(Vec3[]::new);
        sources = new PointGrid(List.of(sourcePoints));
        Map<List<Vec3>, PointGrid> grids = new HashMap<>();
        listeners = groups.values().stream()
                .map(nodes ->
                        grids.computeIfAbsent(nodes.stream().map(Node::listener).toList(), PointGrid::new))
                .toArray(PointGrid[]::new);
        responses = groups.values().stream()
                .map(nodes -> nodes.stream().mapToInt(responseIndex).toArray())
                .toArray(int[][]::new);
        sourceHome = Vec3.middle(List.of(sourcePoints));
        List<Vec3> listenerPoints = scenario.listeners();
        listenerHome = Vec3.middle(listenerPoints);
        listenerMoves = listenerPoints.size() > 1;
        sourceMetres = Arrays.stream(sourcePoints)
                .mapToDouble(listenerHome::distanceTo)
                .average()
                .orElseThrow();
        mostListenerWeights = Math.min(
                PointGrid.MOST_NEIGHBOURS,
                groups.values().stream().mapToInt(List::size).max().orElseThrow());
    }

    public int sourcePointCount() {
        return sourcePoints.length;
    }

    public Vec3 sourcePoint(int index) {
        return sourcePoints[index];
    }

    /** The middle of the source points. */
    public Vec3 sourceHome() {
        return sourceHome;
    }

    /** The middle of the listener points. */
    public Vec3 listenerHome() {
        return listenerHome;
    }

    /** The mean distance from there to the source points. */
    public double sourceMetres() {
        return sourceMetres;
    }

    /** The most weights that {@link #addListener} adds. */
    public int mostListenerWeights() {
        return mostListenerWeights;
    }

    /** Replaces the weights of the source points, which sum to 1, and returns the gain for being outside them. */
    public double panSource(double[] position, Weights weights) {
        return pan(sources, position, weights);
    }

    /** Adds the weights of one source point's responses, times a factor, and returns the listener's gain for being outside. */
    public double addListener(int sourcePoint, double factor, Weights weights) {
        controls.listener(listenerHome, listener);
        double gain = pan(listeners[sourcePoint], listener, listenerWeights);
        for (int l = 0; l < listenerWeights.size(); l++)
            weights.add(responses[sourcePoint][listenerWeights.index(l)], factor * listenerWeights.value(l));
        return gain;
    }

    /**
     * Turns a source's position into the offset from the listener. A position that does not vary in the scene stays where it was measured, and a source that nobody has placed is where its weights put it.
     */
    public void toOffset(double[] position, boolean placed, Weights sourceWeights) {
        controls.listener(listenerHome, listener);
        for (int axis = 0; axis < 3; axis++) {
            if (!placed || sourcePoints.length == 1) {
                position[axis] = 0;
                for (int s = 0; s < sourceWeights.size(); s++)
                    position[axis] += sourceWeights.value(s) * sourcePoints[sourceWeights.index(s)].along(axis);
            }
            position[axis] -= listenerMoves ? listener[axis] : listenerHome.along(axis);
        }
    }

    /** Writes a source's position. */
    public void locate(SourceControls source, double[] position) {
        source.position(sourceHome, listenerHome, sourceMetres, position);
    }

    /** [control] For a panner that the audio does not use: the weights of a source's position. */
    public Weights weightsAt(double[] position) {
        Weights points = new Weights(PointGrid.MOST_NEIGHBOURS);
        Weights weights = new Weights(PointGrid.MOST_NEIGHBOURS * PointGrid.MOST_NEIGHBOURS);
        double gain = panSource(position, points);
        for (int i = 0; i < points.size(); i++) addListener(points.index(i), gain * points.value(i), weights);
        return weights;
    }

    private double pan(PointGrid grid, double[] at, Weights weights) {
        double outsideMetres = grid.pan(
                at[0],
                at[1],
                at[2],
                PANNINGS[controls.panning.index()],
                controls.neighbours.index(),
                controls.exponent.value(),
                weights);
        return controls.gainOutside(outsideMetres);
    }
}
