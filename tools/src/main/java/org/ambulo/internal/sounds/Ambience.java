package org.ambulo.internal.sounds;

import java.util.SplittableRandom;

/** Two dry sounds that loop without a seam, since whatever runs past their end is added to their beginning. Each peaks at one half. */
public final class Ambience {
    /** In semitones from middle C, and in the key of {@link Tunes}. */
    private static final int[][] CHORDS = {{-24, -12, -5, 3}, {-28, -9, -4, 0}, {-26, -7, -2, 2}, {-29, -10, -5, -2}};
    /** The pitches of an organ's principal chorus: 8, 4, 2 2/3 and 2 feet, and a mixture. */
    private static final int[] RANKS = {1, 2, 3, 4, 6, 8, 12};

    private static final double SWELL_SECONDS = 0.4;
    private static final double DROP_SECONDS = 0.15;

    private Ambience() {}

    /** Four slow chords. */
    public static float[] organ(double seconds, double sampleRateHz) {
        SplittableRandom random = new SplittableRandom(1);
        float[] sound = new float[(int) (seconds * sampleRateHz)];
        int chordFrames = sound.length / CHORDS.length;
        int swellFrames = (int) (SWELL_SECONDS * sampleRateHz);
        for (int chord = 0; chord < CHORDS.length; chord++) {
            for (int note : CHORDS[chord]) {
                for (int rank : RANKS) {
                    // No two pipes are quite in tune.
                    double hz = rank * 261.63 * Math.pow(2, (note + random.nextDouble(-0.03, 0.03)) / 12);
                    double phase = random.nextDouble(2 * Math.PI);
                    for (int i = 0; i < chordFrames + swellFrames; i++) {
                        double swell = Math.min(1, (double) Math.min(i, chordFrames + swellFrames - i) / swellFrames);
                        sound[(chord * chordFrames + i) % sound.length] +=
                                (float) (swell * Math.sin(2 * Math.PI * hz * i / sampleRateHz + phase) / rank);
                    }
                }
            }
        }
        return normalised(sound);
    }

    /** Water dripping into a basin. Each drop is the ring of a bubble, whose pitch rises as it dies. */
    public static float[] drops(double seconds, double sampleRateHz) {
        SplittableRandom random = new SplittableRandom(1);
        float[] sound = new float[(int) (seconds * sampleRateHz)];
        for (double at = 0; at < seconds; at += random.nextDouble(0.08, 0.7)) {
            double hz = 700 * Math.pow(2, random.nextDouble(2));
            double level = random.nextDouble(0.3, 1);
            for (int i = 0; i < DROP_SECONDS * sampleRateHz; i++) {
                double t = i / sampleRateHz;
                sound[((int) (at * sampleRateHz) + i) % sound.length] += (float)
                        (level * Math.exp(-t * hz / 18 - t * 20) * Math.sin(2 * Math.PI * hz * t * (1 + 6 * t)));
            }
        }
        return normalised(sound);
    }

    private static float[] normalised(float[] sound) {
        float peak = Float.MIN_NORMAL;
        for (float sample : sound) peak = Math.max(peak, Math.abs(sample));
        for (int i = 0; i < sound.length; i++) sound[i] *= 0.5f / peak;
        return sound;
    }
}
