package org.ambulo.internal.kernels.vector;

import java.util.Arrays;
import org.ambulo.internal.kernels.GlidingKernels;
import org.ambulo.internal.kernels.VectorTier;

/** Each call goes to {@link VectorPathKernels}, or is done by its {@link VectorTier scalar twin} here. */
final class TieredPathKernels extends GlidingKernels {
    private final VectorTier tier;
    private final float[] changes = new float[TICK_FRAMES];

    TieredPathKernels(VectorTier tier) {
        this.tier = tier;
    }

    @Override
    protected void interpolate(
            float[] out, int at, int frames, float[] ring, int oldest, float fraction, float step, float bend) {
        if (tier.usesVectors()) {
            try {
                VectorLoop.INTERPOLATE.handle.invokeExact(out, at, frames, ring, oldest, fraction, step, bend);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
            return;
        }
        for (int i = 0; i < frames; i++) {
            float t = Math.fma(Math.fma(COUNTING[i], bend, step), COUNTING[i], fraction);
            float here = ring[oldest + i + 2];
            float later = ring[oldest + i + 3];
            float fall = here - ring[oldest + i + 1];
            float square = (later - here - fall) * 0.5f;
            float cube = Math.fma(ring[oldest + i] - later, SIXTH, fall * 0.5f);
            out[at + i] = Math.fma(Math.fma(cube, t, square) * t - (fall + square + cube), t, here);
        }
    }

    @Override
    public void filter(
            float[] out, int from, int to, float[] x, int at, float[] taps, int stride, float[] gain, float[] phase) {
        if (tier.usesVectors()) {
            VectorPathKernels.filter(out, from, to, x, at, taps, stride, gain, phase);
            return;
        }
        for (int u = from; u < to; u++) {
            int i = at + u;
            float even = Math.fma(x[i - 2 * stride], taps[2], x[i] * taps[0]);
            float odd = Math.fma(x[i - 3 * stride], taps[3], x[i - stride] * taps[1]);
            even = Math.fma(x[i - 6 * stride], taps[6], Math.fma(x[i - 4 * stride], taps[4], even));
            odd = Math.fma(x[i - 7 * stride], taps[7], Math.fma(x[i - 5 * stride], taps[5], odd));
            out[u] = Math.fma(Math.fma(phase[u], gain[2], gain[1]), phase[u], gain[0]) * (even + odd);
        }
    }

    @Override
    public void mix(float[][] out, int from, int to, float[][] in, int count, float[] gains, float[] phase) {
        if (tier.usesVectors()) {
            VectorPathKernels.mix(out, from, to, in, count, gains, phase);
            return;
        }
        for (int c = 0; c < out.length; c++) {
            float[] sum = out[c];
            Arrays.fill(changes, from, to, 0);
            for (int j = 0; j < count; j++) {
                int at = j * GAIN_STRIDE + 2 * c;
                addToBoth(sum, gains[at], changes, gains[at + 1], in[j], from, to);
            }
            for (int u = from; u < to; u++) sum[u] = Math.fma(changes[u], phase[u], sum[u]);
        }
    }

    private static void addToBoth(
            float[] one, float oneGain, float[] other, float otherGain, float[] signal, int from, int to) {
        for (int u = from; u < to; u++) {
            float sample = signal[u];
            one[u] = Math.fma(sample, oneGain, one[u]);
            other[u] = Math.fma(sample, otherGain, other[u]);
        }
    }
}
