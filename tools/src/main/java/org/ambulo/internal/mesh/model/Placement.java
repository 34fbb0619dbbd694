package org.ambulo.internal.mesh.model;

import java.util.List;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;

/** An affine map, by the images of the three unit vectors and of the origin. */
record Placement(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
    static final Placement NONE = new Placement(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1), Vec3.ZERO);

    /** From a 4 by 4 matrix, column by column. */
    static Placement of(double[] matrix) {
        List<Vec3> columns = List.of(0, 4, 8, 12).stream()
                .map(at -> new Vec3(matrix[at], matrix[at + 1], matrix[at + 2]))
                .toList();
        return new Placement(columns.get(0), columns.get(1), columns.get(2), columns.get(3));
    }

    /** Scales, then turns by a quaternion of x, y, z, w, and then moves. */
    static Placement of(double[] translation, double[] rotation, double[] scale) {
        double[] quaternion = {rotation[3], rotation[0], rotation[1], rotation[2]};
        double[] rows = new double[9];
        Quaternions.normalise(quaternion);
        Quaternions.toMatrix(quaternion, rows);
        return new Placement(
                new Vec3(rows[0], rows[3], rows[6]).times(scale[0]),
                new Vec3(rows[1], rows[4], rows[7]).times(scale[1]),
                new Vec3(rows[2], rows[5], rows[8]).times(scale[2]),
                Vec3.of(translation));
    }

    Vec3 apply(Vec3 point) {
        return turn(point).plus(origin);
    }

    /** The map that applies {@code inner} first. */
    Placement around(Placement inner) {
        return new Placement(turn(inner.x), turn(inner.y), turn(inner.z), apply(inner.origin));
    }

    private Vec3 turn(Vec3 vector) {
        return x.times(vector.x()).plus(y.times(vector.y())).plus(z.times(vector.z()));
    }
}
