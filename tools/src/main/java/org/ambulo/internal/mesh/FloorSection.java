package org.ambulo.internal.mesh;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.scene.Outline;

/**
 * A mesh's floor plan. A level plane cuts each triangle that it meets in a short line. Lines that share an end are joined
 * into chains, and each chain keeps only the corners that stand out by more than a tolerance (Douglas and Peucker's method).
 */
public final class FloorSection {
    private static final double TOLERANCE_METRES = 0.03;

    /** In whole millimetres, so that the ends of neighbouring cuts are equal. */
    private record Point(long x, long y) {}

    private record Span(int first, int last) {}

    private FloorSection() {}

    /** [control] The walls at this height. Of a very detailed model, the longest are kept. */
    public static Outline of(Mesh mesh, double heightMetres) {
        Map<Point, Set<Point>> links = new LinkedHashMap<>();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            List<Point> ends = cut(List.of(triangle.a(), triangle.b(), triangle.c()), heightMetres);
            if (ends.isEmpty() || ends.get(0).equals(ends.get(1))) continue;
            for (int i = 0; i < 2; i++)
                links.computeIfAbsent(ends.get(i), end -> new LinkedHashSet<>()).add(ends.get(1 - i));
        }
        List<Outline.Wall> walls = new ArrayList<>();
        // A chain that started in the middle of a straight wall would cut it in two, and the least point is a corner.
        for (Point start : links.keySet().stream()
                .sorted(Comparator.comparingLong(Point::x).thenComparingLong(Point::y))
                .toList()) {
            for (List<Point> chain = take(start, links); chain.size() > 1; chain = take(start, links))
                simplify(chain, walls);
        }
        return new Outline(
                walls.stream()
                        .sorted(Comparator.comparingDouble(
                                wall -> -Math.hypot(wall.toX() - wall.fromX(), wall.toY() - wall.fromY())))
                        .limit(Outline.MOST_WALLS)
                        .toList(),
                mesh.lowest().z(),
                mesh.highest().z());
    }

    /** Two points or none, since a corner on the plane counts as below it. */
    private static List<Point> cut(List<Vec3> corners, double heightMetres) {
        List<Point> ends = new ArrayList<>();
        for (Vec3 low : corners) {
            for (Vec3 high : corners) {
                if (low.z() > heightMetres || high.z() <= heightMetres) continue;
                Vec3 at = low.plus(high.minus(low).times((heightMetres - low.z()) / (high.z() - low.z())));
                ends.add(new Point(Math.round(1000 * at.x()), Math.round(1000 * at.y())));
            }
        }
        return ends;
    }

    /** Follows links from a point for as long as there is one, and removes them. */
    private static List<Point> take(Point start, Map<Point, Set<Point>> links) {
        List<Point> chain = new ArrayList<>(List.of(start));
        while (true) {
            Point here = chain.get(chain.size() - 1);
            Set<Point> onward = Objects.requireNonNull(links.get(here));
            if (onward.isEmpty()) return chain;
            Point next = onward.iterator().next();
            onward.remove(next);
            Objects.requireNonNull(links.get(next)).remove(here);
            chain.add(next);
        }
    }

    private static void simplify(List<Point> chain, List<Outline.Wall> walls) {
        Deque<Span> spans = new ArrayDeque<>(List.of(new Span(0, chain.size() - 1)));
        while (!spans.isEmpty()) {
            Span span = spans.pop();
            Point from = chain.get(span.first());
            Point to = chain.get(span.last());
            int corner = -1;
            double farthest = 1000 * TOLERANCE_METRES;
            for (int i = span.first() + 1; i < span.last(); i++) {
                double away = distance(chain.get(i), from, to);
                if (away > farthest) {
                    farthest = away;
                    corner = i;
                }
            }
            if (corner >= 0) {
                spans.push(new Span(corner, span.last()));
                spans.push(new Span(span.first(), corner));
            } else if (!from.equals(to)) {
                walls.add(new Outline.Wall(from.x() / 1000.0, from.y() / 1000.0, to.x() / 1000.0, to.y() / 1000.0));
            }
        }
    }

    private static double distance(Point point, Point from, Point to) {
        return Line2D.ptSegDist(
                (double) from.x(), (double) from.y(), (double) to.x(), (double) to.y(), (double) point.x(), (double)
                        point.y());
    }
}
