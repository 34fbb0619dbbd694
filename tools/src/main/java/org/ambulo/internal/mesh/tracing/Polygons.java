package org.ambulo.internal.mesh.tracing;

import java.util.ArrayList;
import java.util.List;
import org.ambulo.internal.geometry.Vec3;

/** Cuts polygons into triangles by clipping ears, so that they may be concave, or bridged to their holes. */
public final class Polygons {
    private Polygons() {}

    /** Keeps the winding, and leaves out triangles that have no area. */
    public static List<Mesh.Triangle> triangles(List<Vec3> corners, String material) {
        Vec3 normal = Vec3.ZERO;
        for (int i = 2; i < corners.size(); i++)
            normal = normal.plus(
                    new Mesh.Triangle(corners.get(0), corners.get(i - 1), corners.get(i), material).normal());
        List<Vec3> rest = new ArrayList<>(corners);
        List<Mesh.Triangle> triangles = new ArrayList<>();
        int at = 1;
        int tried = 0;
        while (rest.size() >= 3) {
            at %= rest.size();
            Mesh.Triangle ear = new Mesh.Triangle(
                    rest.get((at + rest.size() - 1) % rest.size()),
                    rest.get(at),
                    rest.get((at + 1) % rest.size()),
                    material);
            boolean flat = ear.normal().length()
                    <= 1e-12 * ear.a().distanceTo(ear.b()) * ear.b().distanceTo(ear.c());
            // A polygon that crosses itself may have no ear, and is then cut anywhere.
            if (flat || tried >= rest.size() || isEar(ear, rest, normal)) {
                if (!flat) triangles.add(ear);
                rest.remove(at);
                tried = 0;
            } else {
                at++;
                tried++;
            }
        }
        return triangles;
    }

    private static boolean isEar(Mesh.Triangle ear, List<Vec3> corners, Vec3 normal) {
        if (ear.normal().dot(normal) <= 0) return false;
        for (Vec3 point : corners) {
            if (point.equals(ear.a()) || point.equals(ear.b()) || point.equals(ear.c())) continue;
            if (isLeft(point, ear.c(), ear.a(), normal)
                    && isLeft(point, ear.a(), ear.b(), normal)
                    && isLeft(point, ear.b(), ear.c(), normal)) return false;
        }
        return true;
    }

    /** A point on the line counts, whatever the rounding. */
    private static boolean isLeft(Vec3 point, Vec3 from, Vec3 to, Vec3 normal) {
        Vec3 edge = to.minus(from);
        return edge.cross(point.minus(from)).dot(normal) >= -1e-10 * edge.dot(edge) * normal.length();
    }
}
