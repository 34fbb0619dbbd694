package org.ambulo.internal.mesh.tracing;

import org.ambulo.internal.geometry.Vec3;

/**
 * The space round the source in which rays are counted: a sphere, less what the source cannot see. It grows with a path's
 * length, so that early paths are sharp and late ones are many. Immutable.
 */
final class Catchment {
    private static final int SIZES = 32;
    private static final int PROBES = 4096;
    /** This blurs directions by at most 9 degrees. */
    private static final double RADIUS_PER_METRE = 0.15;

    private static final double RADIUS_PER_FREE_PATH = 0.75;

    private final double stepMetres;
    private final double[] volumes = new double[SIZES + 1];

    Catchment(Enclosure room, Vec3 source) {
        stepMetres = RADIUS_PER_FREE_PATH * room.freePathMetres / SIZES;
        Ray ray = new Ray(room.bvh);
        for (int i = 0; i < PROBES; i++) {
            ray.aim(source, Lattice.direction(i, PROBES)).cast(largestMetres());
            for (int size = 1; size <= SIZES; size++) {
                double reach = Math.min(ray.metres, radiusMetres(size));
                volumes[size] += 4 * Math.PI / 3 * reach * reach * reach / PROBES;
            }
        }
    }

    int sizeFor(double pathMetres) {
        return (int) Math.max(1, Math.min(SIZES, RADIUS_PER_METRE * pathMetres / stepMetres));
    }

    double radiusMetres(int size) {
        return size * stepMetres;
    }

    double largestMetres() {
        return radiusMetres(SIZES);
    }

    /** In cubic metres. */
    double volume(int size) {
        return volumes[size];
    }
}
