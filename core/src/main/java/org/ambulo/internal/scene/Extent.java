package org.ambulo.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;

/** A box whose sides run along the axes, by its lowest and its highest corner, in metres. All methods are [control]. */
public record Extent(Vec3 low, Vec3 high) {
    /** Stands in for a room where there is none. */
    public static final Extent OPEN_AIR = new Extent(new Vec3(-10, -10, -5), new Vec3(10, 10, 5));

    /** A scene with no walls gets at least this much floor each way. */
    private static final double LEAST_SIDE_METRES = 4;

    /** The smallest that holds the points. */
    public static Extent of(List<Vec3> points) {
        return new Extent(Vec3.lowest(points), Vec3.highest(points));
    }

    /** The room that a scenario is in: round its walls, or else round all its points. */
    public static Extent ofRoom(Optional<Outline> outline, Scenario scenario) {
        return outline.filter(known -> !known.walls().isEmpty())
                .map(Extent::within)
                .orElseGet(() -> of(scenario.nodes().stream()
                                .flatMap(node -> Stream.of(node.source(), node.listener()))
                                .toList())
                        .widened());
    }

    private static Extent within(Outline outline) {
        return of(outline.walls().stream()
                .flatMap(wall -> Stream.of(
                        new Vec3(wall.fromX(), wall.fromY(), outline.floorMetres()),
                        new Vec3(wall.toX(), wall.toY(), outline.ceilingMetres())))
                .toList());
    }

    private Extent widened() {
        Vec3 middle = low.plus(high).times(0.5);
        Vec3 reach = new Vec3(1, 1, 1).times(LEAST_SIDE_METRES / 2);
        return of(List.of(low, high, middle.minus(reach), middle.plus(reach)));
    }
}
