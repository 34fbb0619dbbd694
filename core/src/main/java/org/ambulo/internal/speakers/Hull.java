package org.ambulo.internal.speakers;

import java.util.ArrayList;
import java.util.List;
import org.ambulo.internal.geometry.Vec3;

/**
 * The convex hull of a few directions: every triangle that has none of them beyond its plane. Where four or more lie in one
 * plane, as in most regular layouts, it keeps all their triangles, overlapping, since any one choice would favour a side.
 * All methods are [control].
 */
final class Hull {
    /** Points so near to a plane are in it. Layouts are often stored in single precision. */
    static final double THICKNESS = 1e-6;

    /**
     * A triangle, by the indices of its corners.
     *
     * @param normal points outward, at the middle of the gap that the triangle spans
     * @param distance of its plane from the listener, which is the cosine of that gap's radius; negative if the listener is outside
     */
    record Face(int a, int b, int c, Vec3 normal, double distance) {
        List<Integer> corners() {
            return List.of(a, b, c);
        }
    }

    private Hull() {}

    /** Takes distinct unit vectors. If all lie in one plane, each triangle comes with both its sides. */
    static List<Face> of(List<Vec3> points) {
        List<Face> faces = new ArrayList<>();
        for (int a = 0; a < points.size(); a++) {
            Vec3 corner = points.get(a);
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    Vec3 normal = points.get(b)
                            .minus(corner)
                            .cross(points.get(c).minus(corner))
                            .unit();
                    for (Vec3 outward : List.of(normal, normal.times(-1))) {
                        double distance = outward.dot(corner);
                        if (hasNoneBeyond(points, outward, distance)) faces.add(new Face(a, b, c, outward, distance));
                    }
                }
            }
        }
        return faces;
    }

    private static boolean hasNoneBeyond(List<Vec3> points, Vec3 normal, double distance) {
        for (Vec3 point : points) {
            if (normal.dot(point) > distance + THICKNESS) return false;
        }
        return true;
    }
}
