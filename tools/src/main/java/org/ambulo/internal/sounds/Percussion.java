package org.ambulo.internal.sounds;

import java.util.SplittableRandom;

/** A dry pattern of wood blocks and a shaker: sharp onsets and a wide band, which are easy to localise. */
public final class Percussion {
    private static final double STEP_SECONDS = 0.15;
    /** For each step of the bar, a block's pitch, or zero for the shaker alone. */
    private static final double[] BAR_HZ = {520, 0, 0, 780, 0, 0, 1040, 0, 0, 0, 780, 0, 620, 0, 0, 0};
    /** The modes of a free bar, relative to the lowest. */
    private static final double[] MODES = {1, 2.756, 5.404, 8.933};

    private Percussion() {}

    /** Peaks at one half. */
    public static float[] play(double seconds, double sampleRateHz, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] sound = new float[(int) (seconds * sampleRateHz)];
        int stepFrames = (int) (STEP_SECONDS * sampleRateHz);
        for (int step = 0; (step + 2) * stepFrames <= sound.length; step++) {
            double hz = BAR_HZ[step % BAR_HZ.length];
            for (int i = 0; i < 2 * stepFrames; i++) {
                double t = i / sampleRateHz;
                double sample = (hz > 0 ? 0.8 : step % 2 == 0 ? 0.35 : 0.15)
                        * random.nextDouble(-1, 1)
                        * Math.exp(-t / (hz > 0 ? 0.004 : 0.015));
                for (double mode : MODES)
                    sample += 0.6
                            / Math.sqrt(mode)
                            * Math.sin(2 * Math.PI * hz * mode * t)
                            * Math.exp(-t * Math.sqrt(mode) / 0.025);
                sound[step * stepFrames + i] += (float) sample;
            }
        }
        float peak = Float.MIN_NORMAL;
        for (float sample : sound) peak = Math.max(peak, Math.abs(sample));
        for (int i = 0; i < sound.length; i++) sound[i] *= 0.5f / peak;
        return sound;
    }
}
