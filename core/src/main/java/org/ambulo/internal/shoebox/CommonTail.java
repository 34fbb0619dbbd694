package org.ambulo.internal.shoebox;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;

/**
 * One reverberation for every source and listener in a shoebox: all the sound that the direct path and the images of the lowest
 * orders do not carry. Its time starts at the direct sound's arrival, and its level is for a source at no distance.
 *
 * <p>In a diffuse field the Ambisonic channels are independent noises, and one of degree l has {@code 1 / (2 l + 1)} of the
 * pressure's energy. That energy is the room's whole, times the share that the images lack. Rays tell the share: a ray that has
 * met n walls is still part of an image with the chance {@code (1 - scattering)^n}, if there are images of that order. The rays
 * run from random places, so the share is right on average over the room.
 */
public final class CommonTail {
    /** The highest order of the images that are played apart. */
    public static final int IMAGE_ORDER = 2;

    /** Noise this soon after the direct sound would colour it, and alike at every place. */
    private static final double CLEAR_METRES = 1.2;

    private static final int EVENING_PASSES = 3;
    private static final int RAYS = 2000;
    private static final int STEPS = 96;

    private CommonTail() {}

    /** By channel. */
    public static float[][] of(Shoebox room, int order, double sampleRateHz, int frames, long seed) {
        int marginFrames = EVENING_PASSES * DecayingNoise.windowFrames(sampleRateHz);
        DecayingNoise noise =
                new DecayingNoise(room, Harmonics.channels(order), sampleRateHz, frames, marginFrames, seed);
        // Every place hears this one draw, so its luck would colour the whole room. The higher degrees average out by
        // their number.
        for (int c = 0; c < Harmonics.channels(1); c++) {
            for (int pass = 0; pass < EVENING_PASSES; pass++) noise.even(noise.waves[c]);
        }
        // No ray goes so far without meeting more walls than any image has.
        double spanMetres = (IMAGE_ORDER + 1) * room.size().length();
        double[] shares = shares(room, spanMetres);
        double spanFrames = spanMetres / Propagation.SOUND_METRES_PER_SECOND * sampleRateHz;
        for (int i = 0; i < Math.min(frames, spanFrames); i++) {
            double place = STEPS * Math.sqrt(i / spanFrames);
            int step = (int) place;
            noise.envelope[i] *= (float) Math.sqrt(shares[step] + (place - step) * (shares[step + 1] - shares[step]));
        }
        for (int c = 0; c < noise.waves.length; c++) {
            float gain = (float) (1 / Math.sqrt(2 * Harmonics.degree(c) + 1));
            noise.waves[c] = Arrays.copyOfRange(noise.waves[c], marginFrames, marginFrames + frames);
            for (int i = 0; i < frames; i++) noise.waves[c][i] *= gain * noise.envelope[i];
        }
        return noise.waves;
    }

    /** At distances past the direct sound that grow with the square of the index. */
    private static double[] shares(Shoebox room, double spanMetres) {
        SplittableRandom random = new SplittableRandom(1);
        double[] shares = new double[STEPS + 1];
        for (int ray = 0; ray < RAYS; ray++) {
            Vec3 source = place(room, random);
            Vec3 listener = place(room, random);
            Vec3 direction = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            double firstMetres = firstReflectionMetres(room.size(), source, listener);
            for (int step = 0; step <= STEPS; step++) {
                double metres = source.distanceTo(listener) + spanMetres * step * step / (STEPS * STEPS);
                if (metres < Math.max(firstMetres, source.distanceTo(listener) + CLEAR_METRES)) continue;
                int walls = 0;
                for (int axis = 0; axis < 3; axis++)
                    walls += (int) Math.abs(Math.floor((source.along(axis) + metres * direction.along(axis))
                            / room.size().along(axis)));
                shares[step] += (1 - (walls > IMAGE_ORDER ? 0 : Math.pow(1 - room.scattering(), walls))) / RAYS;
            }
        }
        return shares;
    }

    /** People and their sounds are mostly within a few metres of the floor. */
    private static Vec3 place(Shoebox room, SplittableRandom random) {
        Vec3 size = room.size();
        return new Vec3(
                random.nextDouble(size.x()), random.nextDouble(size.y()), random.nextDouble(Math.min(4, size.z())));
    }

    private static double firstReflectionMetres(Vec3 size, Vec3 source, Vec3 listener) {
        double least = Double.MAX_VALUE;
        for (int axis = 0; axis < 3; axis++) {
            double s = source.along(axis);
            double l = listener.along(axis);
            least = Math.min(least, 4 * Math.min(s * l, (size.along(axis) - s) * (size.along(axis) - l)));
        }
        return Math.sqrt(Math.pow(source.distanceTo(listener), 2) + least);
    }
}
