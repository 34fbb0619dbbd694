package org.ambulo.internal.mesh.tracing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;

/** A bounding-volume hierarchy over a mesh, split by the surface-area heuristic. Immutable once built. */
public final class Bvh {
    static final int MOST_DEPTH = 64;
    private static final int BINS = 16;
    private static final int LEAF_TRIANGLES = 2;
    private static final double PADDING_METRES = 1e-4;

    /** Six for each node: the least x, y and z, then the greatest. */
    final double[] boxes;
    /** Two for each node: its first triangle and their count, or its first child and 0. The second child follows it. */
    final int[] links;
    /** Nine for each triangle: a corner, and the edges from it. */
    final double[] edges;
    /** Three for each triangle, of unit length. */
    final double[] normals;
    /** In the order of the leaves. */
    final List<Mesh.Triangle> triangles;

    private int nodes = 1;

    public Bvh(Mesh mesh) {
        int count = mesh.triangles().size();
        boxes = new double[12 * count];
        links = new int[4 * count];
        int[] order = IntStream.range(0, count).toArray();
        split(0, mesh.triangles().stream().map(Bvh::box).toList(), order, 0, count, 1);
        triangles = Arrays.stream(order).mapToObj(mesh.triangles()::get).toList();
        edges = Vec3.flat(triangles.stream().flatMap(t -> Stream.of(t.a(), t.b().minus(t.a()), t.c().minus(t.a()))));
        normals = Vec3.flat(triangles.stream().map(triangle -> triangle.normal().unit()));
    }

    /** The diagonal of the box round everything. */
    double spanMetres() {
        return new Vec3(boxes[0], boxes[1], boxes[2]).distanceTo(boxes[3], boxes[4], boxes[5]);
    }

    private void split(int node, List<double[]> bounds, int[] order, int from, int to, int depth) {
        double[] box = empty();
        double[] centres = empty();
        for (int i = from; i < to; i++) {
            double[] each = bounds.get(order[i]);
            grow(box, each);
            for (int axis = 0; axis < 3; axis++) {
                centres[axis] = Math.min(centres[axis], each[axis] + each[axis + 3]);
                centres[axis + 3] = Math.max(centres[axis + 3], each[axis] + each[axis + 3]);
            }
        }
        System.arraycopy(box, 0, boxes, 6 * node, 6);
        int bestAxis = -1;
        int bestBin = 0;
        // Visiting two children costs about as much as testing one triangle.
        double bestCost = (to - from - 1) * area(box);
        for (int axis = 0; axis < 3 && to - from > LEAF_TRIANGLES && depth < MOST_DEPTH; axis++) {
            double[] costs = costs(bounds, order, from, to, centres, axis);
            for (int bin = 1; bin < BINS; bin++) {
                if (costs[bin] < bestCost) {
                    bestCost = costs[bin];
                    bestAxis = axis;
                    bestBin = bin;
                }
            }
        }
        if (bestAxis < 0) {
            links[2 * node] = from;
            links[2 * node + 1] = to - from;
            return;
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            int triangle = order[i];
            if (bin(bounds.get(triangle), centres, bestAxis) >= bestBin) continue;
            order[i] = order[middle];
            order[middle++] = triangle;
        }
        int child = nodes;
        nodes += 2;
        links[2 * node] = child;
        split(child, bounds, order, from, middle, depth + 1);
        split(child + 1, bounds, order, middle, to, depth + 1);
    }

    /** The cost of a split before each bin; infinite where a side would be empty. */
    private static double[] costs(List<double[]> bounds, int[] order, int from, int to, double[] centres, int axis) {
        List<double[]> bins = Stream.generate(Bvh::empty).limit(BINS).toList();
        int[] counts = new int[BINS];
        for (int i = from; i < to; i++) {
            int bin = bin(bounds.get(order[i]), centres, axis);
            grow(bins.get(bin), bounds.get(order[i]));
            counts[bin]++;
        }
        double[] costs = new double[BINS];
        for (boolean upward : new boolean[] {true, false}) {
            double[] side = empty();
            int count = 0;
            for (int step = 1; step < BINS; step++) {
                int bin = upward ? step - 1 : BINS - step;
                grow(side, bins.get(bin));
                count += counts[bin];
                costs[upward ? step : bin] += count == 0 ? Double.POSITIVE_INFINITY : count * area(side);
            }
        }
        return costs;
    }

    private static int bin(double[] box, double[] centres, int axis) {
        return (int) (BINS * (box[axis] + box[axis + 3] - centres[axis]) / (centres[axis + 3] - centres[axis] + 1e-9));
    }

    private static double[] box(Mesh.Triangle triangle) {
        List<Vec3> corners = List.of(triangle.a(), triangle.b(), triangle.c());
        Vec3 padding = new Vec3(PADDING_METRES, PADDING_METRES, PADDING_METRES);
        return Vec3.flat(Stream.of(
                Vec3.lowest(corners).minus(padding), Vec3.highest(corners).plus(padding)));
    }

    private static double[] empty() {
        double most = Double.POSITIVE_INFINITY;
        return new double[] {most, most, most, -most, -most, -most};
    }

    private static void grow(double[] box, double[] other) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.min(box[axis], other[axis]);
            box[axis + 3] = Math.max(box[axis + 3], other[axis + 3]);
        }
    }

    private static double area(double[] box) {
        double x = box[3] - box[0];
        double y = box[4] - box[1];
        double z = box[5] - box[2];
        return x * y + y * z + z * x;
    }
}
