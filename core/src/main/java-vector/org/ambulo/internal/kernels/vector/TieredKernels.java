package org.ambulo.internal.kernels.vector;

import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.kernels.PathKernels;
import org.ambulo.internal.kernels.SpectralUnit;
import org.ambulo.internal.kernels.VectorTier;

/**
 * The {@link Kernels} of the vector path: each call goes to {@link VectorKernels}, or is done by its {@link VectorTier scalar twin}
 * here. Loaded by {@link KernelPath}.
 */
public final class TieredKernels implements Kernels {
    private static final int LANES = VectorKernels.SPECIES.length();

    private final VectorTier tier;
    private final VectorKernels vector = new VectorKernels();
    private final float[] scratch = new float[LEAD + VectorSpectra.SCRATCH_FLOATS];
    private final float[] lanes = new float[LANES];

    /** [setup] */
    public TieredKernels(VectorTier tier) {
        this.tier = tier;
    }

    @Override
    public SpectralUnit unit(int bins, int signals) {
        return new VectorUnit(bins, scratch, tier);
    }

    @Override
    public PathKernels paths() {
        return new TieredPathKernels(tier);
    }

    @Override
    public void fir(float[] out, int frames, float[] x, int at, float[] taps, int tapCount) {
        if (tier.usesVectors()) {
            try {
                VectorLoop.FIR.handle.invokeExact(vector, out, frames, x, at, taps, tapCount);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
            return;
        }
        for (int i = 0; i < frames; i++) {
            float even = 0;
            float odd = 0;
            for (int k = 0; k < tapCount; k += 2) {
                even = Math.fma(x[at + i - k], taps[k], even);
                odd = Math.fma(x[at + i - k - 1], taps[k + 1], odd);
            }
            out[i] = even + odd;
        }
    }

    @Override
    public void add(float[] out, int outOffset, float[] in, int inOffset, int frames) {
        if (tier.usesVectors()) {
            try {
                VectorLoop.ADD.handle.invokeExact(vector, out, outOffset, in, inOffset, frames);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
            return;
        }
        for (int i = 0; i < frames; i++) out[outOffset + i] += in[inOffset + i];
    }

    @Override
    public void addScaled(float[] out, int outOffset, float[] in, int inOffset, float[] gains, int frames) {
        if (tier.usesVectors()) {
            try {
                VectorLoop.ADD_SCALED.handle.invokeExact(vector, out, outOffset, in, inOffset, gains, frames);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
            return;
        }
        int whole = frames & -LANES;
        for (int i = 0; i < whole; i++) out[outOffset + i] = Math.fma(in[inOffset + i], gains[i], out[outOffset + i]);
        for (int i = whole; i < frames; i++) out[outOffset + i] += gains[i] * in[inOffset + i];
    }

    @Override
    public void addRamped(float[] out, float[] in, float start, float change, float[] phase, int frames) {
        if (tier.usesVectors()) {
            try {
                VectorLoop.ADD_RAMPED.handle.invokeExact(vector, out, in, start, change, phase, frames);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
            return;
        }
        for (int i = 0; i < frames; i++) out[i] = Math.fma(Math.fma(phase[i], change, start), in[i], out[i]);
    }

    @Override
    public float clean(float[] out, int outOffset, float[] in, int inOffset, int frames, float floor, float ceiling) {
        if (tier.usesVectors()) {
            try {
                return (float) VectorLoop.CLEAN.handle.invokeExact(
                        vector, out, outOffset, in, inOffset, frames, floor, ceiling);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
        }
        int whole = frames & -LANES;
        for (int lane = 0; lane < LANES; lane++) lanes[lane] = 0;
        for (int i = 0; i < whole; i++) {
            float sample = Kernels.clean(in[inOffset + i], floor, ceiling);
            out[outOffset + i] = sample;
            lanes[i & (LANES - 1)] = Math.fma(sample, sample, lanes[i & (LANES - 1)]);
        }
        float sum = 0;
        for (int i = 0; i < LANES; i += 4) sum += (lanes[i] + lanes[i + 1]) + (lanes[i + 2] + lanes[i + 3]);
        for (int i = whole; i < frames; i++) {
            out[outOffset + i] = Kernels.clean(in[inOffset + i], floor, ceiling);
            sum += out[outOffset + i] * out[outOffset + i];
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
        if (tier.usesVectors()) {
            try {
                VectorLoop.MIX_RAMP.handle.invokeExact(
                        vector, out, from, to, in, first, count, start, change, row, phase);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
            return;
        }
        for (int i = from; i < to; i++) {
            float base = 0;
            float slope = 0;
            for (int j = 0; j < count; j++) {
                base = Math.fma(in[first + j][i], start[row + j], base);
                slope = Math.fma(in[first + j][i], change[row + j], slope);
            }
            out[i] = Math.fma(slope, phase[i], base);
        }
    }
}
