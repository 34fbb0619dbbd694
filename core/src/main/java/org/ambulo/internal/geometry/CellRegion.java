package org.ambulo.internal.geometry;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Barycentric weights in Delaunay cells (De Muynke, Poirier-Quinot and Katz, equation 5). */
final class CellRegion implements Region {
    private final Vec3[] points;
    private final Simplex[] cells;
    private final int[][] boundary;
    private int latestCell;
    private final int[] bestVertices = new int[3];
    private final double[] bestShares = new double[3];
    private double bestDistance;

    CellRegion(Vec3[] points, int dimensions, double spacing) {
        this.points = points;
        Delaunay delaunay = new Delaunay(points, dimensions, spacing);
        cells = delaunay.cells().toArray(Simplex[]::new);
        boundary = delaunay.boundary().stream()
                .map(face -> face.stream().mapToInt(v -> v).toArray())
                .toArray(int[][]::new);
    }

    @Override
    public void locate(double[] point, Weights weights) {
        for (int i = 0; i < cells.length; i++) {
            int index = i == 0 ? latestCell : i == latestCell ? 0 : i;
            Simplex cell = cells[index];
            if (!cell.contains(point[0], point[1], point[2])) continue;
            latestCell = index;
            for (int corner = 0; corner < cell.vertices.length; corner++) {
                weights.add(cell.vertices[corner], cell.barycentric(corner, point[0], point[1], point[2]));
            }
            return;
        }
        bestDistance = Double.MAX_VALUE;
        for (int[] face : boundary) {
            if (face.length == 3) tryTriangle(face[0], face[1], face[2], point);
            for (int i = 0; i < face.length; i++) trySegment(face[i], face[(i + 1) % face.length], point);
        }
        Arrays.fill(point, 0);
        for (int i = 0; i < 3; i++) {
            weights.add(bestVertices[i], bestShares[i]);
            for (int axis = 0; axis < 3; axis++) point[axis] += bestShares[i] * points[bestVertices[i]].along(axis);
        }
    }

    @Override
    public List<List<Integer>> edges() {
        Set<List<Integer>> edges = new LinkedHashSet<>();
        for (Simplex cell : cells) {
            for (int a : cell.vertices) {
                Arrays.stream(cell.vertices).filter(b -> a < b).forEach(b -> edges.add(List.of(a, b)));
            }
        }
        return List.copyOf(edges);
    }

    private void trySegment(int a, int b, double[] point) {
        double share = a == b ? 0 : Math.max(0, Math.min(1, along(a, b, point) / along(a, b, b)));
        consider(a, b, b, share, 0, point);
    }

    private void tryTriangle(int a, int b, int c, double[] point) {
        double bb = along(a, b, b);
        double bc = along(a, b, c);
        double cc = along(a, c, c);
        double pb = along(a, b, point);
        double pc = along(a, c, point);
        double u = (cc * pb - bc * pc) / (bb * cc - bc * bc);
        double v = (bb * pc - bc * pb) / (bb * cc - bc * bc);
        if (u >= 0 && v >= 0 && u + v <= 1) consider(a, b, c, u, v, point);
    }

    private void consider(int a, int b, int c, double u, double v, double[] point) {
        double distance = 0;
        for (int axis = 0; axis < 3; axis++) {
            double at = (1 - u - v) * points[a].along(axis) + u * points[b].along(axis) + v * points[c].along(axis);
            distance += (at - point[axis]) * (at - point[axis]);
        }
        if (distance >= bestDistance) return;
        bestDistance = distance;
        bestVertices[0] = a;
        bestVertices[1] = b;
        bestVertices[2] = c;
        bestShares[0] = 1 - u - v;
        bestShares[1] = u;
        bestShares[2] = v;
    }

    private double along(int from, int to, int other) {
        return along(points[from], points[to], points[other].x(), points[other].y(), points[other].z());
    }

    private double along(int from, int to, double[] point) {
        return along(points[from], points[to], point[0], point[1], point[2]);
    }

    /** {@code (to - from) . (point - from)}. */
    private static double along(Vec3 from, Vec3 to, double x, double y, double z) {
        return (to.x() - from.x()) * (x - from.x())
                + (to.y() - from.y()) * (y - from.y())
                + (to.z() - from.z()) * (z - from.z());
    }
}
