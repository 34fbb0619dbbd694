package org.ambulo.internal.geometry;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A segment, triangle or tetrahedron of points that lie in the first 1, 2 or 3 coordinates. */
final class Simplex {
    final int[] vertices;
    /** For each vertex, the gradient and offset of its barycentric coordinate. */
    private final double[] affine;

    Simplex(int[] vertices, Vec3[] points) {
        this.vertices = vertices;
        int size = vertices.length;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int v = 0; v < size; v++) {
            for (int axis = 0; axis < size - 1; axis++) matrix.set(axis, v, points[vertices[v]].along(axis));
            matrix.set(size - 1, v, 1);
        }
        CommonOps_DDRM.invert(matrix);
        affine = new double[4 * size];
        for (int v = 0; v < size; v++) {
            for (int axis = 0; axis < size - 1; axis++) affine[4 * v + axis] = matrix.get(v, axis);
            affine[4 * v + 3] = matrix.get(v, size - 1);
        }
    }

    /** [audio] Negative beyond the face opposite the corner. */
    double barycentric(int corner, double x, double y, double z) {
        return affine[4 * corner] * x
                + affine[4 * corner + 1] * y
                + affine[4 * corner + 2] * z
                + affine[4 * corner + 3];
    }

    double barycentric(int corner, Vec3 point) {
        return barycentric(corner, point.x(), point.y(), point.z());
    }

    /** [audio] */
    boolean contains(double x, double y, double z) {
        for (int corner = 0; corner < vertices.length; corner++) {
            if (!(barycentric(corner, x, y, z) >= -1e-9)) return false;
        }
        return true;
    }

    Vec3 gradient(int corner) {
        return new Vec3(affine[4 * corner], affine[4 * corner + 1], affine[4 * corner + 2]);
    }

    /** The gradient of the linear function that takes the given values, listed by point, at the vertices. */
    Vec3 gradientOf(double[] values) {
        Vec3 sum = Vec3.ZERO;
        for (int corner = 0; corner < vertices.length; corner++)
            sum = sum.plus(gradient(corner).times(values[vertices[corner]]));
        return sum;
    }

    /** The sorted vertices of the face opposite a corner. */
    List<Integer> face(int corner) {
        return Arrays.stream(vertices)
                .filter(v -> v != vertices[corner])
                .sorted()
                .boxed()
                .toList();
    }

    Simplex with(int corner, int vertex, Vec3[] points) {
        int[] changed = vertices.clone();
        changed[corner] = vertex;
        return new Simplex(changed, points);
    }
}
