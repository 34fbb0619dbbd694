package org.ambulo.internal.kernels;

import java.util.Arrays;

/**
 * {@link Kernels} in plain loops. Java 17 vectorises a loop only if all its arrays share one index, so the usual cases are
 * brought into that form.
 */
final class PortableKernels implements Kernels {
    private final float[] moved = new float[PortableSum.TILE_BINS];

    @Override
    public SpectralUnit unit(int bins, int signals) {
        return new PortableUnit(bins, signals);
    }

    @Override
    public PathKernels paths() {
        return new PortablePathKernels();
    }

    @Override
    public void fir(float[] out, int frames, float[] x, int at, float[] taps, int tapCount) {
        for (int i = 0; i < frames; i += 4) {
            float sum0 = 0;
            float sum1 = 0;
            float sum2 = 0;
            float sum3 = 0;
            for (int k = 0; k < tapCount; k++) {
                float tap = taps[k];
                sum0 += tap * x[at + i - k];
                sum1 += tap * x[at + i + 1 - k];
                sum2 += tap * x[at + i + 2 - k];
                sum3 += tap * x[at + i + 3 - k];
            }
            out[i] = sum0;
            out[i + 1] = sum1;
            out[i + 2] = sum2;
            out[i + 3] = sum3;
        }
    }

    @Override
    public void add(float[] out, int outOffset, float[] in, int inOffset, int frames) {
        if (outOffset == 0 && frames <= moved.length) {
            System.arraycopy(in, inOffset, moved, 0, frames);
            for (int i = 0; i < frames; i++) out[i] += moved[i];
        } else {
            for (int i = 0; i < frames; i++) out[outOffset + i] += in[inOffset + i];
        }
    }

    @Override
    public void addScaled(float[] out, int outOffset, float[] in, int inOffset, float[] gains, int frames) {
        if (outOffset == 0 && inOffset == 0) {
            for (int i = 0; i < frames; i++) out[i] += gains[i] * in[i];
        } else {
            for (int i = 0; i < frames; i++) out[outOffset + i] += gains[i] * in[inOffset + i];
        }
    }

    @Override
    public void addRamped(float[] out, float[] in, float start, float change, float[] phase, int frames) {
        for (int i = 0; i < frames; i++) out[i] += (start + phase[i] * change) * in[i];
    }

    @Override
    public float clean(float[] out, int outOffset, float[] in, int inOffset, int frames, float floor, float ceiling) {
        float sum = 0;
        for (int i = 0; i < frames; i++) {
            float sample = Kernels.clean(in[inOffset + i], floor, ceiling);
            out[outOffset + i] = sample;
            sum += sample * sample;
        }
        return sum;
    }

    @Override
    public void mixRamp(
            float[] out,
            int from,
            int to,
            float[][] in,
            int first,
            int count,
            float[] start,
            float[] change,
            int row,
            float[] phase) {
        Arrays.fill(out, from, to, 0);
        for (int j = 0; j < count; j++) {
            float[] channel = in[first + j];
            float gain = start[row + j];
            float slope = change[row + j];
            for (int i = from; i < to; i++) out[i] += (gain + phase[i] * slope) * channel[i];
        }
    }
}
