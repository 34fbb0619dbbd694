package org.ambulo.internal.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Triangles between directions that surround the origin: the Delaunay cells that have the origin as a corner. */
public final class SphereMesh {
    private final Simplex[] cells;
    /** For each cell and corner, the cell beyond the opposite face, or -1. */
    private final int[][] neighbours;

    private final int origin;

    /** [control] Takes distinct unit vectors. */
    public SphereMesh(List<Vec3> directions) {
        origin = directions.size();
        Vec3[] points = Stream.concat(directions.stream(), Stream.of(Vec3.ZERO)).toArray(Vec3[]::new);
        cells = new Delaunay(points, 3, Math.sqrt(4 * Math.PI / origin), origin)
                .cells().stream()
                        .filter(cell -> IntStream.of(cell.vertices).anyMatch(v -> v == origin))
                        .toArray(Simplex[]::new);
        neighbours = new int[cells.length][];
        Map<List<Integer>, Integer> firstSides = new HashMap<>();
        for (int c = 0; c < cells.length; c++) {
            neighbours[c] = new int[] {-1, -1, -1, -1};
            for (int corner = 0; corner < 4; corner++) {
                Integer side = firstSides.putIfAbsent(cells[c].face(corner), 4 * c + corner);
                if (side == null) continue;
                neighbours[c][corner] = side / 4;
                neighbours[side / 4][side % 4] = c;
            }
        }
    }

    /** [audio] Replaces the weights, which sum to 1. Walks from the triangle {@code hint}, and returns the next hint. */
    public int locate(double x, double y, double z, int hint, Weights weights) {
        int at = hint % cells.length;
        for (int step = 0; step < cells.length; step++) {
            int exit = -1;
            double least = -1e-9;
            for (int corner = 0; corner < 4; corner++) {
                double share = cells[at].vertices[corner] == origin ? 0 : cells[at].barycentric(corner, x, y, z);
                if (share >= least || neighbours[at][corner] < 0) continue;
                least = share;
                exit = corner;
            }
            if (exit < 0) break;
            at = neighbours[at][exit];
        }
        weights.clear();
        for (int corner = 0; corner < 4; corner++) {
            if (cells[at].vertices[corner] != origin)
                weights.add(cells[at].vertices[corner], cells[at].barycentric(corner, x, y, z));
        }
        weights.normalise();
        return at;
    }
}
