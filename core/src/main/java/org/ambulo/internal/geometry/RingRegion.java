package org.ambulo.internal.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Five or more points on a circle, panned between neighbours by the angle round its centre. Every triangulation of a
 * circle is a Delaunay one, and would mix in points from the far side.
 */
final class RingRegion implements Region {
    private static final double ROUND_WITHIN = 0.02;
    /** An arc's ends are not panned across a gap as wide as this. */
    private static final double OPEN_GAP_RAD = Math.toRadians(170);

    private final Vec3[] points;
    private final Vec3 centre;
    private final double radius;
    private final int[] order;
    /** Rising, with the first repeated a turn later. */
    private final double[] anglesRad;

    private RingRegion(Vec3[] points, Vec3 centre, double radius) {
        this.points = points;
        this.centre = centre;
        this.radius = radius;
        order = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingDouble(this::angleOf))
                .mapToInt(i -> i)
                .toArray();
        anglesRad = IntStream.rangeClosed(0, order.length)
                .mapToDouble(i -> i < order.length ? angleOf(order[i]) : angleOf(order[0]) + 2 * Math.PI)
                .toArray();
    }

    /** Fits {@code x^2 + y^2 = 2 cx x + 2 cy y + k} to points of a plane; null if they are no ring. */
    static @Nullable RingRegion fit(Vec3[] points) {
        if (points.length < 5) return null;
        DMatrixRMaj terms = new DMatrixRMaj(Arrays.stream(points)
                .map(p -> new double[] {2 * p.x(), 2 * p.y(), 1})
                .toArray(double[][]::new));
        DMatrixRMaj squares =
                new DMatrixRMaj(Arrays.stream(points).mapToDouble(p -> p.dot(p)).toArray());
        DMatrixRMaj circle = new DMatrixRMaj(3, 1);
        if (!CommonOps_DDRM.solve(terms, squares, circle)) return null;
        Vec3 centre = new Vec3(circle.get(0), circle.get(1), 0);
        double radius = Math.sqrt(circle.get(2) + centre.dot(centre));
        if (!Arrays.stream(points).allMatch(p -> Math.abs(p.distanceTo(centre) - radius) < ROUND_WITHIN * radius))
            return null;
        RingRegion ring = new RingRegion(points, centre, radius);
        // Two short rows far apart also lie near a circle.
        long wideGaps = IntStream.range(0, points.length)
                .filter(i -> ring.gapRad(i) > Math.toRadians(120))
                .count();
        return wideGaps > 1 ? null : ring;
    }

    @Override
    public void locate(double[] point, Weights weights) {
        double x = point[0] - centre.x();
        double y = point[1] - centre.y();
        double reach = Math.sqrt(x * x + y * y);
        double angle = reach < 1e-9 ? angleOf(0) : Math.atan2(y, x);
        if (angle < anglesRad[0]) angle += 2 * Math.PI;
        int gap = 0;
        while (gap < order.length - 1 && anglesRad[gap + 1] < angle) gap++;
        double share = (angle - anglesRad[gap]) / gapRad(gap);
        int next = order[(gap + 1) % order.length];
        if (gapRad(gap) >= OPEN_GAP_RAD) {
            int end = share < 0.5 ? order[gap] : next;
            weights.add(end, 1);
            point[0] = points[end].x();
            point[1] = points[end].y();
            return;
        }
        weights.add(order[gap], 1 - share);
        weights.add(next, share);
        if (reach > radius) {
            point[0] = centre.x() + x * radius / reach;
            point[1] = centre.y() + y * radius / reach;
        }
    }

    @Override
    public List<List<Integer>> edges() {
        return IntStream.range(0, order.length)
                .filter(i -> gapRad(i) < OPEN_GAP_RAD)
                .mapToObj(i -> List.of(order[i], order[(i + 1) % order.length]))
                .toList();
    }

    private double gapRad(int gap) {
        return anglesRad[gap + 1] - anglesRad[gap];
    }

    private double angleOf(int point) {
        return Math.atan2(points[point].y() - centre.y(), points[point].x() - centre.x());
    }
}
