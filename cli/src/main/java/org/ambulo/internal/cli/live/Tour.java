package org.ambulo.internal.cli.live;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.zones.Shape;
import org.ambulo.internal.zones.Zone;

/**
 * A round through an installation, for simulated visitors. It stops deep inside each zone and near some sources, and has a stop
 * outside each zone, so that every zone is both entered and left. Apart from the zones it keeps to the scene's grid, or where
 * there is none, to the walls.
 */
final class Tour {
    private static final double ZONE_SECONDS = 8;
    private static final double LOOK_SECONDS = 2;
    /** How near it comes to a source, and two stops to each other. */
    private static final double APART_METRES = 1.5;
    /** Half the side of the floor that is walked where nothing bounds it. */
    private static final double OPEN_METRES = 3;

    private static final double WALL_METRES = 0.4;
    private static final int MOST_SOURCES = 8;
    private static final int LEAST_STOPS = 3;
    /** Points along each side of a rectangle that is searched. */
    private static final int SAMPLES = 33;

    /** A place to stand for a while. */
    record Stop(double x, double y, double seconds) {}

    private final List<Stop> stops = new ArrayList<>();

    private Tour() {}

    /** For a visitor whose chain is loaded. The stops are in their order round their middle. */
    static List<Stop> through(Visitor visitor, List<Zone> zones) {
        View view = visitor.view();
        Vec3 home = visitor.chain().listenerHome();
        List<Vec3> grid =
                view instanceof View.Floor floor ? floor.listenerGrid().points() : List.of();
        Rectangle2D walls = walls(view, WALL_METRES);
        Rectangle2D open = new Rectangle2D.Double(
                home.x() - OPEN_METRES, home.y() - OPEN_METRES, 2 * OPEN_METRES, 2 * OPEN_METRES);
        List<Vec3> floor =
                grid.isEmpty() ? samples(walls.isEmpty() ? open : walls).toList() : grid;

        Tour tour = new Tour();
        for (Zone zone : zones) {
            Rectangle2D within = zone.shape().bounds();
            Vec3 deepest = least(
                    samples(within.intersects(walls) ? within.createIntersection(walls) : within),
                    Comparator.comparingDouble(point -> metresOutside(zone, point)));
            tour.stops.add(new Stop(deepest.x(), deepest.y(), ZONE_SECONDS));
        }
        List<View.Source> sources = sources(view);
        int step = Math.max(1, sources.size() / MOST_SOURCES);
        for (int s = 0; s < sources.size(); s += step) {
            Vec3 source = flat(sources.get(s).position());
            Vec3 toHome = flat(home).minus(source);
            Vec3 before = source.plus(toHome.times(Math.min(1, APART_METRES / Math.max(1e-9, toHome.length()))));
            tour.add(grid.isEmpty() && walls.isEmpty() ? before : nearest(floor.stream(), before), APART_METRES);
        }
        for (int tries = 0; tries < LEAST_STOPS && tour.stops.size() < LEAST_STOPS; tries++)
            tour.add(least(floor.stream(), Comparator.comparingDouble(point -> -tour.metresFromStops(point))), 0.01);
        for (Zone zone : zones) tour.addWayOut(zone, floor);
        return tour.inOrder();
    }

    /** The rectangle round the walls, less a margin; empty without any. */
    static Rectangle2D walls(View view, double marginMetres) {
        if (!(view instanceof View.Floor floor) || floor.walls().isEmpty()) return new Rectangle2D.Double();
        Rectangle2D bounds = new Shape.Polygon(floor.walls().stream()
                        .flatMap(wall -> Stream.of(
                                new Shape.Point(wall.fromX(), wall.fromY()), new Shape.Point(wall.toX(), wall.toY())))
                        .toList())
                .bounds();
        double margin = Math.min(marginMetres, Math.min(bounds.getWidth(), bounds.getHeight()) / 4);
        return new Rectangle2D.Double(
                bounds.getX() + margin,
                bounds.getY() + margin,
                bounds.getWidth() - 2 * margin,
                bounds.getHeight() - 2 * margin);
    }

    private void add(Vec3 point, double apartMetres) {
        if (metresFromStops(point) >= apartMetres) stops.add(new Stop(point.x(), point.y(), LOOK_SECONDS));
    }

    private void addWayOut(Zone zone, List<Vec3> floor) {
        if (stops.stream().anyMatch(stop -> zone.shape().metresOutside(stop.x, stop.y) > zone.hysteresisMetres()))
            return;
        floor.stream()
                .filter(point -> metresOutside(zone, point) > zone.hysteresisMetres())
                .min(Comparator.comparingDouble(this::metresFromStops))
                .ifPresent(point -> add(point, 0));
    }

    private double metresFromStops(Vec3 point) {
        return stops.stream()
                .mapToDouble(stop -> Math.hypot(stop.x - point.x(), stop.y - point.y()))
                .min()
                .orElse(Double.MAX_VALUE);
    }

    private List<Stop> inOrder() {
        Vec3 middle = Vec3.middle(
                stops.stream().map(stop -> new Vec3(stop.x, stop.y, 0)).toList());
        return stops.stream()
                .sorted(Comparator.comparingDouble(stop -> Math.atan2(stop.y - middle.y(), stop.x - middle.x())))
                .toList();
    }

    private static List<View.Source> sources(View view) {
        if (view instanceof View.Floor floor) return floor.sources();
        return view instanceof View.Focus focus ? focus.sources() : List.of();
    }

    private static Stream<Vec3> samples(Rectangle2D area) {
        return IntStream.range(0, SAMPLES * SAMPLES)
                .mapToObj(i -> new Vec3(
                        area.getX() + area.getWidth() * (i % SAMPLES) / (SAMPLES - 1),
                        area.getY() + area.getHeight() * Math.floorDiv(i, SAMPLES) / (SAMPLES - 1),
                        0));
    }

    private static double metresOutside(Zone zone, Vec3 point) {
        return zone.shape().metresOutside(point.x(), point.y());
    }

    private static Vec3 nearest(Stream<Vec3> points, Vec3 to) {
        return least(points, Comparator.comparingDouble(point -> flat(point).distanceTo(to)));
    }

    private static Vec3 least(Stream<Vec3> points, Comparator<Vec3> order) {
        return points.min(order).orElseThrow();
    }

    private static Vec3 flat(Vec3 point) {
        return new Vec3(point.x(), point.y(), 0);
    }
}
