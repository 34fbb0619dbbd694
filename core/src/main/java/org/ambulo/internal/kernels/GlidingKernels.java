package org.ambulo.internal.kernels;

/**
 * What both kinds of {@link PathKernels} share: a gliding delay is cut into stretches with one whole part, within which the frames
 * can be read side by side. The cuts lie between runs of 16 frames, so the fraction may stray a little outside 0 to 1.
 */
public abstract class GlidingKernels implements PathKernels {
    /** The longest stretch. */
    static final int MOST_FRAMES = 2 * TICK_FRAMES;

    /** 0, 1, 2 and so on. */
    public static final float[] COUNTING = counting();

    public static final float SIXTH = 1 / 6f;

    /** [setup] */
    protected GlidingKernels() {}

    /**
     * Writes Lagrange's cubic through {@code ring[oldest + i]} and the three frames after it, at {@code t = fraction + i step + i^2
     * bend} frames before the third. The number of frames is a multiple of a run.
     */
    protected abstract void interpolate(
            float[] out, int at, int frames, float[] ring, int oldest, float fraction, float step, float bend);

    @Override
    public final void glide(
            float[] out, int at, int from, int to, float[] ring, int head, double delay, double slope, double curve) {
        if (Math.abs(slope) + 2 * TICK_FRAMES * Math.abs(curve) > 0.5 / RUN_FRAMES) {
            glideFast(out, at, from, to, ring, head, delay, slope, curve);
            return;
        }
        for (int u = from, end; u < to; u = end) {
            int whole = wholeOfRun(u, delay, slope, curve);
            int oldest = PathKernels.wrapped(head + u - whole - 2, ring);
            int last = Math.min(to, u + Math.min(MOST_FRAMES, (ring.length - 3 - oldest) & -RUN_FRAMES));
            end = u + RUN_FRAMES;
            while (end < last && wholeOfRun(end, delay, slope, curve) == whole) end += RUN_FRAMES;
            float fraction = (float) (delay + u * (slope + u * curve) - whole);
            interpolate(out, at + u, end - u, ring, oldest, fraction, (float) (slope + 2 * u * curve), (float) curve);
        }
    }

    private static int wholeOfRun(int first, double delay, double slope, double curve) {
        double middle = first + RUN_FRAMES / 2.0;
        return (int) (delay + middle * (slope + middle * curve));
    }

    /** For a delay that moves by more than half a frame in a run, as at 10 m/s: frame by frame. */
    private static void glideFast(
            float[] out, int at, int from, int to, float[] ring, int head, double delay, double slope, double curve) {
        for (int u = from; u < to; u++) {
            double frames = delay + u * (slope + u * curve);
            int whole = (int) frames;
            int oldest = PathKernels.wrapped(head + u - whole - 2, ring);
            float t = (float) (frames - whole);
            float here = ring[oldest + 2];
            float fall = here - ring[oldest + 1];
            float square = 0.5f * (ring[oldest + 3] - here - fall);
            float cube = SIXTH * (ring[oldest] - ring[oldest + 3]) + 0.5f * fall;
            out[at + u] = here + t * (t * (square + t * cube) - (fall + square + cube));
        }
    }

    private static float[] counting() {
        float[] values = new float[MOST_FRAMES];
        for (int i = 0; i < values.length; i++) values[i] = i;
        return values;
    }
}
