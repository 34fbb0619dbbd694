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
import org.ambulo.internal.scene.Extent;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;

/**
 * Turns positions into weights of one scenario's responses: the weight of a source point times that of a listener point
 * measured for it, times that of a direction of the head where there are several. Each source point may have its own listener
 * points. All methods are [audio].
 */
public final class ScenarioPanner {
    private static final Panning[] PANNINGS = Panning.values();
    private static final double INSIDE_HEAD_METRES = 0.2;

    private final SceneControls controls;
    private final Vec3[] sourcePoints;
    private final PointGrid sources;
    private final PointGrid[] listeners;
    /** By source point and listener point. */
    private final HeadRing[][] responses;

    private final boolean turnsHead;
    private final boolean circlesHead;
    private final boolean loudspeakers;
    private final Vec3 sourceHome;
    private final Vec3 listenerHome;
    private final Extent listenerExtent;
    private final Extent sourceExtent;
    private final boolean listenerMoves;
    private final double sourceMetres;
    private final int mostListenerWeights;
    private final double[] listener = new double[3];
    private final Weights listenerWeights = new Weights(PointGrid.MOST_NEIGHBOURS);
    private final double[] turned = new double[3];
    private double yawDeg;

    /** [control] For grid rendering, where the listener's {@code across} and {@code along} span its grid. */
    public ScenarioPanner(Scenario scenario, SceneControls controls, ToIntFunction<Node> responseIndex) {
        this(scenario, Extent.of(scenario.listeners()), controls, responseIndex);
    }

    /** [control] They span {@code listenerExtent}. */
    public ScenarioPanner(
            Scenario scenario, Extent listenerExtent, SceneControls controls, ToIntFunction<Node> responseIndex) {
        this.listenerExtent = listenerExtent;
        this.controls = controls;

        Map<Vec3, List<Node>> groups = scenario.bySource();
        sourcePoints = groups.keySet().toArray(Vec3[]::new);
        sources = new PointGrid(List.of(sourcePoints));
        Map<List<Vec3>, PointGrid> grids = new HashMap<>();
        List<List<List<Node>>> places = groups.values().stream()
                .map(nodes ->
                        List.copyOf(Scenario.grouped(nodes, Node::listener).values()))
                .toList();
        listeners = places.stream()
                .map(own -> grids.computeIfAbsent(
                        own.stream().map(place -> place.get(0).listener()).toList(), PointGrid::new))
                .toArray(PointGrid[]::new);
        responses = places.stream()
                .map(own -> own.stream()
                        .map(place -> new HeadRing(place, responseIndex))
                        .toArray(HeadRing[]::new))
                .toArray(HeadRing[][]::new);
        turnsHead = scenario.turnsHead();
        circlesHead = scenario.circlesHead();
        loudspeakers = scenario.loudspeakers() || turnsHead;
        sourceHome = Vec3.middle(List.of(sourcePoints));
        List<Vec3> listenerPoints = scenario.listeners();
        listenerHome = Vec3.middle(listenerPoints);
        sourceExtent = Extent.of(List.of(sourcePoints));
        listenerMoves = listenerPoints.size() > 1;
        sourceMetres = Arrays.stream(sourcePoints)
                .mapToDouble(listenerHome::distanceTo)
                .average()
                .orElseThrow();
        mostListenerWeights = (turnsHead ? 2 : 1)
                * Math.min(
                        PointGrid.MOST_NEIGHBOURS,
                        places.stream().mapToInt(List::size).max().orElseThrow());
    }

    /** Whether {@link #face} changes the weights. */
    public boolean followsHead() {
        return turnsHead || circlesHead;
    }

    /** Turns the head for the weights that follow; from -180 to 180. */
    public void face(double headYawDeg) {
        yawDeg = headYawDeg;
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

    /** What the listener's {@code across} and {@code along} span. */
    public Extent listenerExtent() {
        return listenerExtent;
    }

    /** Round the source points. */
    public Extent sourceExtent() {
        return sourceExtent;
    }

    /** The mean distance from the listener's home to the source points. */
    public double sourceMetres() {
        return sourceMetres;
    }

    /** The most weights that {@link #addListener} adds. */
    public int mostListenerWeights() {
        return mostListenerWeights;
    }

    /** Replaces the weights of the source points, which sum to 1, and returns the gain for being outside them. */
    public double panSource(double[] position, Weights weights) {
        if (!circlesHead || yawDeg == 0) return pan(sources, position, weights);
        double cos = Math.cos(Math.toRadians(yawDeg));
        double sin = Math.sin(Math.toRadians(yawDeg));
        double x = position[0] - listenerHome.x();
        double y = position[1] - listenerHome.y();
        turned[0] = listenerHome.x() + cos * x + sin * y;
        turned[1] = listenerHome.y() - sin * x + cos * y;
        turned[2] = position[2];
        return pan(sources, turned, weights);
    }

    /** Adds the weights of one source point's responses, times a factor, and returns the listener's gain for being outside. */
    public double addListener(int sourcePoint, double factor, Weights weights) {
        controls.listener(listenerHome, listenerExtent, listener);
        double gain = pan(listeners[sourcePoint], listener, listenerWeights);
        boolean nearest = PANNINGS[controls.panning.index()] == Panning.NEAREST;
        for (int l = 0; l < listenerWeights.size(); l++)
            responses[sourcePoint][listenerWeights.index(l)].add(
                    yawDeg, nearest, factor * listenerWeights.value(l), weights);
        return gain;
    }

    /**
     * Turns a source's position into the offset from the listener. A position that does not vary in the scene stays where it was measured, and a source that nobody has placed is where its weights put it.
     */
    public void toOffset(double[] position, boolean placed, Weights sourceWeights) {
        controls.listener(listenerHome, listenerExtent, listener);
        for (int axis = 0; axis < 3; axis++) {
            if (!placed || sourcePoints.length == 1) {
                position[axis] = 0;
                for (int s = 0; s < sourceWeights.size(); s++)
                    position[axis] += sourceWeights.value(s) * sourcePoints[sourceWeights.index(s)].along(axis);
            }
            position[axis] -= listenerMoves ? listener[axis] : listenerHome.along(axis);
        }
    }

    /**
     * Writes a source's position. One that nobody has placed is in the middle of the source points, except in two binaural
     * cases. Several inputs each take a loudspeaker, in order. And a source that would be inside the head takes the first point.
     *
     * @param input counted from 0
     * @param inputs how many are connected
     */
    public void locate(SourceControls source, int input, int inputs, double[] position) {
        source.position(sourceHome, listenerHome, sourceMetres, sourceExtent, position);
        if (source.isPlaced() || !(loudspeakers || circlesHead)) return;
        boolean ownPoint = loudspeakers && controls.sourcesInUse(inputs) > 1 && input < sourcePoints.length;
        double awayMetres = listenerHome.distanceTo(sourceHome.x(), sourceHome.y(), listenerHome.z());
        if (!ownPoint && awayMetres > INSIDE_HEAD_METRES) return;
        for (int axis = 0; axis < 3; axis++) position[axis] = sourcePoints[ownPoint ? input : 0].along(axis);
    }

    /** [control] For a panner that the audio does not use: the weights of a source's position. */
    public Weights weightsAt(double[] position) {
        Weights points = new Weights(PointGrid.MOST_NEIGHBOURS);
        Weights weights = new Weights(PointGrid.MOST_NEIGHBOURS * mostListenerWeights);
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
