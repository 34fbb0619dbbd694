package org.ambulo.internal.shoebox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;

/**
 * Where the responses of any room are taken, and in what form.
 *
 * @param listener the listener, or the middle of the listeners
 * @param sources each has responses for all the listeners; if {@code sourceMoves}, there is one, the middle of its grid
 * @param grids the points of each scenario, by its name: sources if {@code sourceMoves}, or else listeners
 */
public record Layout(
        List<Vec3> sources,
        Vec3 listener,
        boolean sourceMoves,
        double areaWidth,
        double areaDepth,
        Map<String, List<Vec3>> grids,
        int order,
        int sampleRateHz,
        int seed) {
    /** The two ends of a response. */
    public record Ends(Vec3 source, Vec3 listener) {}

    /** The first source. */
    public Vec3 source() {
        return sources.get(0);
    }

    /** The seed of a response's noise and rays. Each source has its own, so that their tails are uncorrelated. */
    public long seed(Ends ends) {
        return seed + ((long) (sourceMoves ? 0 : Math.max(0, sources.indexOf(ends.source()))) << Integer.SIZE);
    }

    /** Each response once, though grids have points in common, and source by source. */
    public List<Ends> responses() {
        Set<String> seen = new HashSet<>();
        return ends(grids.values().stream()
                .flatMap(List::stream)
                .filter(point -> seen.add(point.toString()))
                .toList());
    }

    /** {@code reader} gives the samples of one of {@link #responses}, by its index, when they are read. */
    public Scene scene(int frames, IntFunction<float[][]> reader) {
        Map<String, Node> nodes = new HashMap<>();
        for (Ends ends : responses()) {
            int index = nodes.size();
            String point = (sourceMoves ? ends.source() : ends.listener())
                    + (sources.size() > 1 ? " from " + ends.source() : "");
            nodes.put(
                    ends.toString(),
                    new Node(
                            ends.source(),
                            ends.listener(),
                            new Response(
                                    "the response at " + point,
                                    Harmonics.channels(order),
                                    frames,
                                    sampleRateHz,
                                    () -> reader.apply(index))));
        }
        List<Scenario> scenarios = new ArrayList<>();
        grids.forEach((name, points) -> scenarios.add(new Scenario(
                name,
                ends(points).stream()
                        .map(ends -> Objects.requireNonNull(nodes.get(ends.toString())))
                        .toList())));
        return new Scene("The simulated room", ChannelFormat.AMBIX, scenarios);
    }

    private List<Ends> ends(List<Vec3> points) {
        return sources.stream()
                .flatMap(source ->
                        points.stream().map(point -> sourceMoves ? new Ends(point, listener) : new Ends(source, point)))
                .toList();
    }
}
