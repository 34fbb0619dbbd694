package org.ambulo.internal.kernels;

import java.util.Arrays;

/** {@link PathKernels} in plain loops. Java 17 vectorises only short loops whose arrays share one index, so shifts are copies. */
final class PortablePathKernels extends GlidingKernels {
    /** Under the rounding of a float. The air of a short path has only a few taps above it. */
    private static final float NEGLIGIBLE_TAPS = 1e-7f;

    private final float[] a = new float[MOST_FRAMES];
    private final float[] b = new float[MOST_FRAMES];
    private final float[] c = new float[MOST_FRAMES];
    private final float[] d = new float[MOST_FRAMES];
    private final float[] fractions = new float[MOST_FRAMES];

    @Override
    protected void interpolate(
            float[] out, int at, int frames, float[] ring, int oldest, float fraction, float step, float bend) {
        float[] cube = a;
        float[] fall = b;
        float[] here = c;
        float[] square = d;
        float[] t = fractions;
        float[] counting = COUNTING;
        // Each starts as one of the four frames.
        System.arraycopy(ring, oldest, cube, 0, frames);
        System.arraycopy(ring, oldest + 1, fall, 0, frames);
        System.arraycopy(ring, oldest + 2, here, 0, frames);
        System.arraycopy(ring, oldest + 3, square, 0, frames);
        for (int i = 0; i < frames; i++) t[i] = fraction + counting[i] * (step + counting[i] * bend);
        for (int i = 0; i < frames; i++) cube[i] = SIXTH * (cube[i] - square[i]) + 0.5f * (here[i] - fall[i]);
        for (int i = 0; i < frames; i++) square[i] = 0.5f * (square[i] + fall[i]) - here[i];
        for (int i = 0; i < frames; i++) square[i] = (t[i] - 1) * (square[i] + (t[i] + 1) * cube[i]);
        for (int i = 0; i < frames; i++) here[i] += t[i] * (square[i] + fall[i] - here[i]);
        System.arraycopy(here, 0, out, at, frames);
    }

    @Override
    public void filter(
            float[] out, int from, int to, float[] x, int at, float[] taps, int stride, float[] gain, float[] phase) {
        Arrays.fill(out, from, to, 0);
        for (int k = 0; k < FILTER_TAPS; k += 2) {
            if (Math.abs(taps[k]) + Math.abs(taps[k + 1]) < NEGLIGIBLE_TAPS) continue;
            System.arraycopy(x, at + from - k * stride, a, from, to - from);
            System.arraycopy(x, at + from - (k + 1) * stride, b, from, to - from);
            addTwo(out, from, to, a, taps[k], b, taps[k + 1]);
        }
        float start = gain[0];
        float slope = gain[1];
        float curve = gain[2];
        for (int u = from; u < to; u++) out[u] *= start + phase[u] * (slope + phase[u] * curve);
    }

    @Override
    public void mix(float[][] out, int from, int to, float[][] in, int count, float[] gains, float[] phase) {
        float[] rising = a;
        for (int j = 0; j < count; j++) {
            float[] signal = in[j];
            for (int u = from; u < to; u++) rising[u] = phase[u] * signal[u];
            for (int channel = 0; channel < out.length; channel++) {
                int at = j * GAIN_STRIDE + 2 * channel;
                addTwo(out[channel], from, to, signal, gains[at], rising, gains[at + 1]);
            }
        }
    }

    private static void addTwo(
            float[] out, int from, int to, float[] one, float oneGain, float[] other, float otherGain) {
        for (int u = from; u < to; u++) out[u] += oneGain * one[u] + otherGain * other[u];
    }
}
