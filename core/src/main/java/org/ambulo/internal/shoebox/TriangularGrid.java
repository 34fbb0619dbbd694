package org.ambulo.internal.shoebox;

import java.util.ArrayList;
import java.util.List;
import org.ambulo.internal.geometry.Vec3;

/** Equilateral triangles over a rectangle, with rows along y and a point at the centre. */
final class TriangularGrid {
    private TriangularGrid() {}

    /** The corners of every triangle that overlaps the area, which is {@code depth} along x and {@code width} along y. */
    static List<Vec3> covering(Vec3 centre, double width, double depth, double step) {
        double rise = step * Math.sqrt(3) / 2;
        int rows = (int) Math.ceil(depth / 2 / rise - 1e-9);
        double halfWidth = width / 2 / step;
        List<Vec3> points = new ArrayList<>();
        for (int row = -rows; row <= rows; row++) {
            // A point's triangles reach one step sideways in its own row, and half a step in the next.
            double beyond = Math.max(0, Math.abs(row) - depth / 2 / rise);
            double reach = halfWidth + 1 - beyond / 2 - 1e-9;
            double shift = row % 2 == 0 ? 0 : 0.5;
            for (int column = (int) Math.ceil(-reach - shift); column + shift <= reach; column++) {
                points.add(centre.plus(new Vec3(row * rise, (column + shift) * step, 0)));
            }
        }
        return points;
    }
}
