package org.ambulo.internal.mesh.tracing;

import org.ambulo.internal.geometry.Vec3;

/** Directions spread evenly over the sphere: a Fibonacci lattice. */
final class Lattice {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Lattice() {}

    static Vec3 direction(int index, int count) {
        return direction(index, count, 0.5, 0.1);
    }

    /** With both shifts random from 0 to 1, every direction is equally likely. */
    static Vec3 direction(int index, int count, double heightShift, double turnShift) {
        double z = 1 - 2 * (index + heightShift) / count;
        double angle = 2 * Math.PI * ((index * GOLDEN + turnShift) % 1);
        double flat = Math.sqrt(1 - z * z);
        return new Vec3(flat * StrictMath.cos(angle), flat * StrictMath.sin(angle), z);
    }
}
