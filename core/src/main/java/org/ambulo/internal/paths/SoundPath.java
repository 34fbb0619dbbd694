package org.ambulo.internal.paths;

/** One way from a source to a listener: its delay, gain, air and direction, tick by tick. Audio thread only. */
public final class SoundPath {
    /** A path holds still once it has been aimed alike for so many ticks. */
    public static final int SETTLING_TICKS = Spline.TICKS;

    /** How a path is delayed. */
    public enum Timing {
        NONE(0),
        /** By a cubic. */
        COARSE(2),
        /** By {@link FineDelay}. */
        FINE(FineDelay.LEAST_FRAMES);

        private final int leastFrames;

        Timing(int leastFrames) {
            this.leastFrames = leastFrames;
        }
    }

    final Timing timing;
    final Spline delayFrames = new Spline();
    final Spline gain = new Spline();
    double airMetres;

    /** The harmonics of the last three ticks, the points of a spline for each channel. */
    float[] oldest;

    float[] middle;
    float[] newest;

    /** [setup] A path that is not encoded has no channels. */
    public SoundPath(Timing timing, int channels) {
        this.timing = timing;
        oldest = new float[channels];
        middle = new float[channels];
        newest = new float[channels];
    }

    /** For each tick. A delay that is too short to interpolate is lengthened, smoothly. */
    public void aim(double frames, double amplitude, double metres, boolean atOnce) {
        double least = timing.leastFrames;
        delayFrames.add(frames >= 2 * least ? frames : least + frames * frames / (4 * least), atOnce);
        gain.add(amplitude, atOnce);
        airMetres = metres;
    }

    /** For each tick, if it has channels. */
    public void point(double[] harmonics, boolean atOnce) {
        float[] spare = oldest;
        oldest = middle;
        middle = newest;
        newest = spare;
        for (int c = 0; c < spare.length; c++) spare[c] = (float) harmonics[c];
        if (!atOnce) return;
        System.arraycopy(newest, 0, oldest, 0, spare.length);
        System.arraycopy(newest, 0, middle, 0, spare.length);
    }
}
