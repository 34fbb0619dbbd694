package org.ambulo.internal.sounds;

import java.util.SplittableRandom;

/** Two dry instruments, made of decaying partials, that play in time with {@link Percussion}. Each peaks at one half. */
public final class Tunes {
    private static final double ATTACK_SECONDS = 0.002;
    private static final double RELEASE_SECONDS = 0.3;

    /** The partials of a tuned church bell: hum, prime, tierce, quint, nominal and those above. */
    private static final double[] BELL = {0.5, 1, 1.2, 1.5, 2, 2.5, 3, 4, 5.33, 6.67, 8};

    /** Those of a plucked string. */
    private static final double[] STRING = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20};

    private Tunes() {}

    /** A slow peal of four bells. */
    public static float[] bells(double seconds, double sampleRateHz) {
        return play(new int[] {12, 7, 3, 5}, 1.2, BELL, 0.7, seconds, sampleRateHz);
    }

    /** A harp's broken chords. */
    public static float[] harp(double seconds, double sampleRateHz) {
        return play(
                new int[] {-12, -5, 0, 3, 7, 3, 0, -5, -14, -7, -2, 2, 5, 2, -2, -7},
                0.3,
                STRING,
                0.45,
                seconds,
                sampleRateHz);
    }

    /** Notes are in semitones from middle C. Higher partials are weaker, and die sooner than {@code decaySeconds}. */
    private static float[] play(
            int[] notes,
            double stepSeconds,
            double[] partials,
            double decaySeconds,
            double seconds,
            double sampleRateHz) {
        SplittableRandom random = new SplittableRandom(1);
        float[] sound = new float[(int) (seconds * sampleRateHz)];
        for (int step = 0; (step + 1) * stepSeconds < seconds; step++) {
            int start = (int) (step * stepSeconds * sampleRateHz);
            for (double partial : partials) {
                double hz = partial * 261.63 * Math.pow(2, notes[step % notes.length] / 12.0);
                double phase = random.nextDouble(2 * Math.PI);
                double lifeSeconds = decaySeconds / Math.sqrt(partial);
                for (int i = 0; i < 8 * lifeSeconds * sampleRateHz && start + i < sound.length; i++) {
                    double t = i / sampleRateHz;
                    sound[start + i] += (float) (Math.min(1, t / ATTACK_SECONDS)
                            * Math.exp(-t / lifeSeconds)
                            * Math.sin(2 * Math.PI * hz * t + phase)
                            / (1 + partial));
                }
            }
        }
        float peak = Float.MIN_NORMAL;
        for (float sample : sound) peak = Math.max(peak, Math.abs(sample));
        for (int i = 0; i < sound.length; i++)
            sound[i] *= (float) (0.5 / peak * Math.min(1, (sound.length - i) / (RELEASE_SECONDS * sampleRateHz)));
        return sound;
    }
}
