package org.ambulo.internal.mesh.tracing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ambulo.internal.geometry.Vec3;

/** What scattered rays from the source find out about a mesh, whatever its materials. One thread at a time. */
public final class Survey {
    /** Where a point lies. */
    public enum Place {
        INSIDE,
        /** Hardly any ray from it stays in the mesh. */
        OUTSIDE,
        /** In a pillar, say, or in a room with no opening to the source's. */
        SEALED_OFF,
        ON_A_SURFACE
    }

    private static final int RAYS = 1024;
    private static final int CASTS = 64;
    private static final int PROBES = 128;
    private static final int PROBE_CASTS = 4;
    private static final double TOUCHING_METRES = 0.0005;

    final Bvh bvh;
    private final Ray ray;
    /** Points that the source's sound passes. */
    private final List<Vec3> reached = new ArrayList<>();

    private final List<Vec3> exits = new ArrayList<>();
    private double flownMetres;
    private int flights;
    private int casts;

    public Survey(Bvh bvh, Vec3 source) {
        this.bvh = bvh;
        ray = new Ray(bvh);
        reached.add(source);
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < RAYS; i++) {
            ray.aim(source, Lattice.direction(i, RAYS));
            for (int cast = 0; cast < CASTS; cast++) {
                casts++;
                if (!ray.cast()) {
                    exits.add(exit());
                    break;
                }
                if (cast > 0) {
                    flownMetres += ray.metres;
                    flights++;
                }
                if (cast % 4 == 0) reached.add(ray.at(ray.metres * random.nextDouble()));
                ray.scatter(random);
            }
        }
    }

    /** The mean, which is {@code 4 V / S} in a closed room. */
    public double freePathMetres() {
        return flights > 0 ? flownMetres / flights : bvh.spanMetres();
    }

    /** The part of the rays' flights that left the mesh, which is the part of the room's surface that is missing. */
    public double openShare() {
        return (double) exits.size() / casts;
    }

    /** Where rays most densely leave the box round the mesh, if any do. */
    public Optional<Vec3> leak() {
        return exits.stream()
                .limit(100)
                .max(Comparator.comparingDouble(exit -> exits.stream()
                        .mapToDouble(other -> 1 / (1 + exit.distanceTo(other)))
                        .sum()));
    }

    public Place place(Vec3 point) {
        SplittableRandom random = new SplittableRandom(0);
        int kept = 0;
        for (int i = 0; i < PROBES; i++) {
            Vec3 direction = Lattice.direction(i, PROBES);
            if (ray.aim(point.minus(direction.times(TOUCHING_METRES)), direction)
                    .cast(2 * TOUCHING_METRES)) return Place.ON_A_SURFACE;
            ray.aim(point, direction);
            int cast = 0;
            for (; cast < PROBE_CASTS && ray.cast(); cast++) ray.scatter(random);
            if (cast == PROBE_CASTS) kept++;
        }
        if (kept < PROBES / 10) return Place.OUTSIDE;
        return reached.stream().anyMatch(other -> ray.sees(point, other)) ? Place.INSIDE : Place.SEALED_OFF;
    }

    private Vec3 exit() {
        Vec3 origin = ray.at(0);
        Vec3 direction = new Vec3(ray.dx, ray.dy, ray.dz);
        double metres = bvh.spanMetres();
        for (int axis = 0; axis < 3; axis++) {
            double speed = direction.along(axis);
            if (speed != 0)
                metres = Math.min(metres, (bvh.boxes[speed > 0 ? axis + 3 : axis] - origin.along(axis)) / speed);
        }
        return ray.at(Math.max(0, metres));
    }
}
