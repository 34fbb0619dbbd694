package org.ambulo.internal.mesh.tracing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ambulo.internal.geometry.Vec3;

/**
 * A random walk that carries all octaves. One of them, drawn for each walk, chooses between mirror and scatter. The others
 * are weighted by the balance heuristic, which has no bias and keeps every weight under the number of octaves.
 */
final class Walker {
    private static final double SPENT = 1e-10;
    /** Frees a ray that is caught in a crack between surfaces that absorb nothing. */
    private static final int MOST_REFLECTIONS = 50_000;

    final Ray ray;
    /** The part of the starting energy that the walls have left, by octave. */
    final double[] energies = new double[Material.OCTAVES];
    /** The path up to the ray's origin. */
    double travelled;
    /** The path up to the latest scattering. */
    double scatteredAt;

    int reflections;
    boolean everScattered;

    private final Enclosure room;
    private final SplittableRandom random;
    /** How likely each octave would have been to take this path, over the mean. */
    private final double[] odds = new double[Material.OCTAVES];

    private int leader;

    Walker(Enclosure room, SplittableRandom random) {
        this.room = room;
        this.random = random;
        ray = new Ray(room.bvh);
    }

    void start(Vec3 origin, Vec3 direction) {
        ray.aim(origin, direction);
        Arrays.fill(energies, 1);
        Arrays.fill(odds, 1);
        travelled = 0;
        scatteredAt = 0;
        reflections = 0;
        everScattered = false;
        leader = random.nextInt(Material.OCTAVES);
    }

    /** Reflects at the end of the ray's latest cast. False if the walk is over. */
    boolean bounce() {
        if (ray.triangle < 0) return false;
        double[] reflected = room.reflected[ray.triangle];
        double[] scattered = room.scattered[ray.triangle];
        boolean scatters = random.nextDouble() < scattered[leader];
        double mean = 0;
        for (int octave = 0; octave < Material.OCTAVES; octave++)
            mean += odds[octave] * (scatters ? scattered[octave] : 1 - scattered[octave]) / Material.OCTAVES;
        double left = 0;
        for (int octave = 0; octave < Material.OCTAVES; octave++) {
            double share = (scatters ? scattered[octave] : 1 - scattered[octave]) / mean;
            odds[octave] *= share;
            energies[octave] *= share * reflected[octave];
            left += energies[octave];
        }
        travelled += ray.metres;
        if (scatters) {
            scatteredAt = travelled;
            everScattered = true;
            ray.scatter(random);
        } else {
            ray.reflect();
        }
        return left > SPENT && ++reflections < MOST_REFLECTIONS;
    }
}
