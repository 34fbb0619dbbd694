package org.ambulo.internal.kernels;

/** {@link PathKernels} in plain loops. */
final class PortablePathKernels implements PathKernels {
    static final float SIXTH = 1 / 6f;

    /** Whether a delay moves by under half a frame in a run, so that one cubic serves all of the run. */
    static boolean isSlow(double slope, double curve) {
        return Math.abs(slope) + 2 * TICK_FRAMES * Math.abs(curve) < 0.5 / RUN_FRAMES;
    }

    @Override
    public void glide(
            float[] out, int at, int from, int to, float[] ring, int head, double delay, double slope, double curve) {
        int runFrames = isSlow(slope, curve) ? RUN_FRAMES : 1;
        float bend = (float) curve;
        for (int u = from; u < to; u += runFrames) {
            double start = delay + u * (slope + u * curve);
            double speed = slope + 2 * u * curve;
            int whole = (int) (start + speed * (runFrames >> 1));
            int oldest = PathKernels.wrapped(head + u - whole - 2, ring);
            float fraction = (float) (start - whole);
            float step = (float) speed;
            float earliest = ring[oldest];
            float earlier = ring[oldest + 1];
            float here = ring[oldest + 2];
            float lane = 0;
            for (int i = 0; i < runFrames; i++) {
                float later = ring[oldest + 3 + i];
                float t = fraction + lane * (step + lane * bend);
                // Lagrange's cubic through the four frames, t frames before this one.
                float square = 0.5f * (later + earlier) - here;
                float cube = SIXTH * (earliest - later) + 0.5f * (here - earlier);
                out[at + u + i] = here + t * (earlier - here - square - cube + t * (square + t * cube));
                earliest = earlier;
                earlier = here;
                here = later;
                lane++;
            }
        }
    }

    @Override
    public void filter(
            float[] out, int from, int to, float[] x, int at, float[] taps, int stride, float[] gain, float[] phase) {
        float t0 = taps[0];
        float t1 = taps[1];
        float t2 = taps[2];
        float t3 = taps[3];
        float t4 = taps[4];
        float t5 = taps[5];
        float t6 = taps[6];
        float t7 = taps[7];
        for (int u = from; u < to; u++) {
            int i = at + u;
            out[u] = (t0 * x[i] + t1 * x[i - stride] + (t2 * x[i - 2 * stride] + t3 * x[i - 3 * stride]))
                    + (t4 * x[i - 4 * stride]
                            + t5 * x[i - 5 * stride]
                            + (t6 * x[i - 6 * stride] + t7 * x[i - 7 * stride]));
        }
        float g0 = gain[0];
        float g1 = gain[1];
        float g2 = gain[2];
        for (int u = from; u < to; u++) out[u] *= g0 + phase[u] * (g1 + phase[u] * g2);
    }

    @Override
    public void mix(float[][] out, int from, int to, float[][] in, int count, float[] gains, float[] phase) {
        for (int j = 0; j < count; j++) {
            float[] signal = in[j];
            for (int c = 0; c < out.length; c++) {
                float[] channel = out[c];
                float start = gains[j * GAIN_STRIDE + 2 * c];
                float change = gains[j * GAIN_STRIDE + 2 * c + 1];
                for (int u = from; u < to; u++) channel[u] += (start + phase[u] * change) * signal[u];
            }
        }
    }
}
