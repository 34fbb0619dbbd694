package org.ambulo.internal.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Delaunay cells in 1, 2 or 3 dimensions: the underside of the hull of the points lifted to the height {@code |p|^2},
 * found by wrapping from face to face. A tiny seeded change of each height settles the ties of square and cubic grids
 * without moving a point.
 */
final class Delaunay {
    /** A cell on the outside is dropped if its circumradius exceeds its longest edge by this factor. */
    private static final double SLIVER = 3;

    private final Vec3[] points;
    private final double[] heights;
    private final double spacing;
    private final int hub;
    private final Map<List<Integer>, List<Simplex>> cellsByFace = new LinkedHashMap<>();
    private final Set<Simplex> cells = new LinkedHashSet<>();

    Delaunay(Vec3[] points, int dimensions, double spacing) {
        this(points, dimensions, spacing, -1);
    }

    /**
     * Never goes past a face that lies opposite the point {@code hub}. Round a hub at the centre of a sphere, that keeps out
     * of the flat cells between points on one circle, whose rounding errors would lead the wrapping astray.
     */
    Delaunay(Vec3[] points, int dimensions, double spacing, int hub) {
        this.hub = hub;
        this.points = points;
        this.spacing = spacing;
        SplittableRandom random = new SplittableRandom(1);
        heights = Arrays.stream(points)
                .mapToDouble(p -> p.dot(p) + 1e-5 * spacing * spacing * random.nextDouble())
                .toArray();
        wrap(lowered(anySimplex(dimensions)));
        peelSlivers();
    }

    List<Simplex> cells() {
        return List.copyOf(cells);
    }

    /** The faces that have a cell on one side only. */
    List<List<Integer>> boundary() {
        return cellsByFace.entrySet().stream()
                .filter(face -> face.getValue().size() == 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Each vertex is the point farthest from the span of those before. */
    private Simplex anySimplex(int dimensions) {
        int[] vertices = new int[dimensions + 1];
        Vec3[] rest = Arrays.stream(points).map(p -> p.minus(points[0])).toArray(Vec3[]::new);
        for (int corner = 1; corner <= dimensions; corner++) {
            for (int i = 0; i < rest.length; i++) {
                if (rest[i].length() > rest[vertices[corner]].length()) vertices[corner] = i;
            }
            Vec3 axis = rest[vertices[corner]].unit();
            Arrays.setAll(rest, i -> rest[i].minus(axis.times(axis.dot(rest[i]))));
        }
        return new Simplex(vertices, points);
    }

    /** The simplex method: swaps in points from under the lifted plane, keeping one inner point inside. */
    private Simplex lowered(Simplex start) {
        Vec3 inner = Vec3.ZERO;
        double total = 0;
        for (int corner = 0; corner < start.vertices.length; corner++) {
            double share = Math.sqrt(corner + Math.PI);
            inner = inner.plus(points[start.vertices[corner]].times(share));
            total += share;
        }
        inner = inner.times(1 / total);
        Simplex cell = start;
        for (int round = 0; round < 10 * points.length; round++) {
            Vec3 slope = cell.gradientOf(heights);
            int lowest = 0;
            for (int i = 0; i < points.length; i++) {
                if (clearance(cell, slope, i) < clearance(cell, slope, lowest)) lowest = i;
            }
            if (clearance(cell, slope, lowest) > -1e-9 * spacing * spacing) break;
            int leaving = 0;
            double least = Double.MAX_VALUE;
            for (int corner = 0; corner < cell.vertices.length; corner++) {
                double share = cell.barycentric(corner, points[lowest]);
                double ratio = cell.barycentric(corner, inner) / share;
                if (share > 1e-9 && ratio < least) {
                    least = ratio;
                    leaving = corner;
                }
            }
            cell = cell.with(leaving, lowest, points);
        }
        return cell;
    }

    /** How far a lifted point is above a cell's lifted plane. */
    private double clearance(Simplex cell, Vec3 slope, int point) {
        int base = cell.vertices[0];
        return heights[point] - heights[base] - slope.dot(points[point]) + slope.dot(points[base]);
    }

    private void wrap(Simplex first) {
        Deque<Simplex> open = new ArrayDeque<>();
        Set<List<Integer>> known = new HashSet<>();
        enlist(first, open, known);
        while (!open.isEmpty()) {
            Simplex cell = open.remove();
            for (int corner = 0; corner < cell.vertices.length; corner++) {
                if (cell.vertices[corner] == hub) continue;
                int beyond = sharing(cell.face(corner)).size() > 1 ? -1 : pointBeyond(cell, corner);
                if (beyond >= 0) enlist(cell.with(corner, beyond, points), open, known);
            }
        }
    }

    private void enlist(Simplex cell, Deque<Simplex> open, Set<List<Integer>> known) {
        if (!known.add(Arrays.stream(cell.vertices).sorted().boxed().toList())) return;
        open.add(cell);
        cells.add(cell);
        for (int corner = 0; corner < cell.vertices.length; corner++)
            sharing(cell.face(corner)).add(cell);
    }

    private List<Simplex> sharing(List<Integer> face) {
        return cellsByFace.computeIfAbsent(face, unused -> new ArrayList<>(2));
    }

    /** The point that the lifted plane meets first as it folds about a face, or -1 at the hull. */
    private int pointBeyond(Simplex cell, int corner) {
        Vec3 slope = cell.gradientOf(heights);
        double margin = 1e-8 * spacing * cell.gradient(corner).length();
        int best = -1;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < points.length; i++) {
            double depth = -cell.barycentric(corner, points[i]);
            if (!(depth > margin)) continue;
            double rise = clearance(cell, slope, i) / depth;
            if (rise < least) {
                least = rise;
                best = i;
            }
        }
        return best;
    }

    /** A slightly crooked edge of a grid gets flat cells that would pan between far points, past the near ones. */
    private void peelSlivers() {
        int[] uses = new int[points.length];
        cells.forEach(cell -> Arrays.stream(cell.vertices).forEach(v -> uses[v]++));
        List<Simplex> slivers =
                new ArrayList<>(cells.stream().filter(this::isSliver).toList());
        boolean peeled = true;
        while (peeled) {
            peeled = false;
            for (Iterator<Simplex> each = slivers.iterator(); each.hasNext(); ) {
                Simplex cell = each.next();
                List<List<Simplex>> faces = IntStream.range(0, cell.vertices.length)
                        .mapToObj(corner -> sharing(cell.face(corner)))
                        .toList();
                if (faces.stream().allMatch(face -> face.size() > 1)
                        || Arrays.stream(cell.vertices).anyMatch(v -> uses[v] == 1)) continue;
                faces.forEach(face -> face.remove(cell));
                Arrays.stream(cell.vertices).forEach(v -> uses[v]--);
                cells.remove(cell);
                each.remove();
                peeled = true;
            }
        }
    }

    private boolean isSliver(Simplex cell) {
        double longest = 0;
        for (int a : cell.vertices) {
            for (int b : cell.vertices) longest = Math.max(longest, points[a].distanceTo(points[b]));
        }
        Vec3 circumcentre = cell.gradientOf(heights).times(0.5);
        return circumcentre.distanceTo(points[cell.vertices[0]]) > SLIVER * longest;
    }
}
