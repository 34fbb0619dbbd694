package org.ambulo.internal.mesh.tracing;

import java.util.SplittableRandom;
import org.ambulo.internal.geometry.Vec3;

/** A ray that moves through a mesh. One thread at a time. */
final class Ray {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    /** Triangles overlap by this part of their size, which closes the cracks that rounding leaves. */
    private static final double OVERLAP = 1e-6;
    /** Of two faces in one place, as SketchUp writes a wall's two sides, this lets the one that faces the ray win. */
    private static final double BACK_METRES = 1e-6;

    double x;
    double y;
    double z;
    double dx;
    double dy;
    double dz;
    /** What the latest cast hit, or -1. */
    int triangle;
    /** How far that cast went. */
    double metres;

    private final Bvh bvh;
    private final int[] pending = new int[Bvh.MOST_DEPTH];
    private final double[] pendingMetres = new double[Bvh.MOST_DEPTH];

    Ray(Bvh bvh) {
        this.bvh = bvh;
    }

    /** {@code direction} has unit length. */
    Ray aim(Vec3 origin, Vec3 direction) {
        x = origin.x();
        y = origin.y();
        z = origin.z();
        dx = direction.x();
        dy = direction.y();
        dz = direction.z();
        return this;
    }

    Vec3 at(double along) {
        return new Vec3(x + along * dx, y + along * dy, z + along * dz);
    }

    /** Whether nothing lies between two points. It aims the ray anew. */
    boolean sees(Vec3 from, Vec3 to) {
        return !aim(from, to.minus(from).unit()).cast(from.distanceTo(to));
    }

    /** Whether it hits anything at all. If not, it goes far enough to leave the mesh from any point within. */
    boolean cast() {
        if (!cast(Double.MAX_VALUE)) metres = bvh.spanMetres();
        return triangle >= 0;
    }

    /** Finds the nearest triangle within a distance, without moving. */
    boolean cast(double mostMetres) {
        metres = mostMetres;
        triangle = -1;
        double perX = 1 / (dx == 0 ? 1e-30 : dx);
        double perY = 1 / (dy == 0 ? 1e-30 : dy);
        double perZ = 1 / (dz == 0 ? 1e-30 : dz);
        int node = 0;
        int depth = 0;
        while (true) {
            int first = bvh.links[2 * node];
            int count = bvh.links[2 * node + 1];
            if (count == 0) {
                double left = entry(first, perX, perY, perZ);
                double right = entry(first + 1, perX, perY, perZ);
                if (left < NEVER || right < NEVER) {
                    boolean leftFirst = left <= right;
                    node = leftFirst ? first : first + 1;
                    pending[depth] = leftFirst ? first + 1 : first;
                    pendingMetres[depth++] = leftFirst ? right : left;
                    continue;
                }
            }
            for (int i = first; i < first + count; i++) intersect(i);
            do {
                if (--depth < 0) return triangle >= 0;
            } while (pendingMetres[depth] > metres);
            node = pending[depth];
        }
    }

    /** The normal of what was hit, on the ray's side. */
    Vec3 normal() {
        int at = 3 * triangle;
        double side = dx * bvh.normals[at] + dy * bvh.normals[at + 1] + dz * bvh.normals[at + 2] < 0 ? 1 : -1;
        return new Vec3(side * bvh.normals[at], side * bvh.normals[at + 1], side * bvh.normals[at + 2]);
    }

    /** Moves to the hit, and leaves it as from a mirror. */
    void reflect() {
        Vec3 normal = normal();
        Vec3 direction = new Vec3(dx, dy, dz);
        aim(beforeHit(), direction.minus(normal.times(2 * direction.dot(normal))));
    }

    /** Moves to the hit, and leaves it by Lambert's law: toward a random point of the unit sphere that touches there. */
    void scatter(SplittableRandom random) {
        double u;
        double v;
        double square;
        // Marsaglia's method, which needs no sine.
        do {
            u = 2 * random.nextDouble() - 1;
            v = 2 * random.nextDouble() - 1;
            square = u * u + v * v;
        } while (square >= 1);
        double scale = 2 * Math.sqrt(1 - square);
        aim(
                beforeHit(),
                normal().plus(new Vec3(u * scale, v * scale, 1 - 2 * square)).unit());
    }

    /** Stopping short keeps the ray in the room even in a corner. */
    private Vec3 beforeHit() {
        return at(Math.max(0, metres - 3 * BACK_METRES));
    }

    /** Where the ray enters a node's box, by the slab method. */
    private double entry(int node, double perX, double perY, double perZ) {
        double[] boxes = bvh.boxes;
        int at = 6 * node;
        int nearX = perX < 0 ? 3 : 0;
        int nearY = perY < 0 ? 3 : 0;
        int nearZ = perZ < 0 ? 3 : 0;
        double in = Math.max(
                (boxes[at + nearX] - x) * perX,
                Math.max((boxes[at + 1 + nearY] - y) * perY, (boxes[at + 2 + nearZ] - z) * perZ));
        double out = Math.min(
                (boxes[at + 3 - nearX] - x) * perX,
                Math.min((boxes[at + 4 - nearY] - y) * perY, (boxes[at + 5 - nearZ] - z) * perZ));
        return in <= out && out >= 0 && in <= metres ? in : NEVER;
    }

    /** Moeller and Trumbore's test. Every comparison fails for the NaN of a parallel ray. */
    private void intersect(int candidate) {
        double[] e = bvh.edges;
        int at = 9 * candidate;
        double px = dy * e[at + 8] - dz * e[at + 7];
        double py = dz * e[at + 6] - dx * e[at + 8];
        double pz = dx * e[at + 7] - dy * e[at + 6];
        double inverse = 1 / (e[at + 3] * px + e[at + 4] * py + e[at + 5] * pz);
        double sx = x - e[at];
        double sy = y - e[at + 1];
        double sz = z - e[at + 2];
        double u = (sx * px + sy * py + sz * pz) * inverse;
        if (!(u >= -OVERLAP && u <= 1 + OVERLAP)) return;
        double qx = sy * e[at + 5] - sz * e[at + 4];
        double qy = sz * e[at + 3] - sx * e[at + 5];
        double qz = sx * e[at + 4] - sy * e[at + 3];
        double v = (dx * qx + dy * qy + dz * qz) * inverse;
        double distance = (e[at + 6] * qx + e[at + 7] * qy + e[at + 8] * qz) * inverse;
        double ranked = inverse < 0 ? distance + BACK_METRES : distance;
        if (v >= -OVERLAP && u + v <= 1 + OVERLAP && distance > 0 && ranked < metres) {
            metres = ranked;
            triangle = candidate;
        }
    }
}
