package org.ambulo.internal.kernels.vector;

import static org.ambulo.internal.kernels.Kernels.LEAD;

import java.nio.FloatBuffer;
import org.ambulo.internal.kernels.VectorTier;

/** The {@link VectorTier scalar twin} of the products in {@link VectorSpectra}, on its stack of input spectra. */
final class ScalarSpectra {
    private static final int LANES = VectorKernels.SPECIES.length();

    private final VectorUnit unit;
    private final float[] x;
    private final int depth;

    ScalarSpectra(VectorUnit unit, float[] x, int depth) {
        this.unit = unit;
        this.x = x;
        this.depth = depth;
    }

    void addOne(int fromBin, int toBin, int newest, float[] h, int offset, int partitions, float gain) {
        float[] sum = unit.work;
        float[] input = x;
        boolean empty = unit.empty;
        int span = 2 * LANES * depth;
        for (int bin = fromBin; bin < toBin; bin++) {
            int lane = bin & (LANES - 1);
            int group = 2 * (bin - lane);
            int xBase = LEAD + group * depth + lane;
            int hAt = offset + (group - 2 * fromBin) * partitions + lane;
            int hEnd = hAt + 2 * LANES * partitions;
            int slot = 2 * LANES * newest;
            float reRe = 0;
            float imIm = 0;
            float reIm = 0;
            float imRe = 0;
            do {
                float xr = input[xBase + slot];
                float xi = input[xBase + slot + LANES];
                float hr = h[hAt];
                float hi = h[hAt + LANES];
                reRe = Math.fma(xr, hr, reRe);
                imIm = Math.fma(xi, hi, imIm);
                reIm = Math.fma(xr, hi, reIm);
                imRe = Math.fma(xi, hr, imRe);
                slot += 2 * LANES;
                slot &= (slot - span) >> 31;
                hAt += 2 * LANES;
            } while (hAt != hEnd);
            int at = LEAD + group + lane;
            sum[at] = Math.fma(reRe - imIm, gain, empty ? 0 : sum[at]);
            sum[at + LANES] = Math.fma(reIm + imRe, gain, empty ? 0 : sum[at + LANES]);
        }
    }

    void addThree(int newest, int partitions, FloatBuffer[] stacks, float[] gains, int first, int last) {
        float[] a = stacks[first].array();
        float[] b = stacks[first + 1].array();
        float[] c = stacks[last].array();
        int offset = stacks[first].arrayOffset();
        int bShift = stacks[first + 1].arrayOffset() - offset;
        int cShift = stacks[last].arrayOffset() - offset;
        float aGain = gains[first];
        float bGain = gains[first + 1];
        float cGain = last > first + 1 ? gains[last] : 0;
        float[] sum = unit.work;
        float[] input = x;
        boolean empty = unit.empty;
        int span = 2 * LANES * depth;
        for (int bin = 0; bin < unit.bins; bin++) {
            int lane = bin & (LANES - 1);
            int group = 2 * (bin - lane);
            int at = LEAD + group + lane;
            int xBase = LEAD + group * depth + lane;
            int re = offset + group * partitions + lane;
            int end = re + 2 * LANES * partitions;
            int slot = 2 * LANES * newest;
            float sumRe = empty ? 0 : sum[at];
            float sumIm = empty ? 0 : sum[at + LANES];
            do {
                int im = re + LANES;
                float hr = Math.fma(c[re + cShift], cGain, Math.fma(b[re + bShift], bGain, a[re] * aGain));
                float hi = Math.fma(c[im + cShift], cGain, Math.fma(b[im + bShift], bGain, a[im] * aGain));
                float xr = input[xBase + slot];
                float xi = input[xBase + slot + LANES];
                sumRe = Math.fma(xr, hr, sumRe) - xi * hi;
                sumIm = Math.fma(xr, hi, Math.fma(xi, hr, sumIm));
                slot += 2 * LANES;
                slot &= (slot - span) >> 31;
                re += 2 * LANES;
            } while (re != end);
            sum[at] = sumRe;
            sum[at + LANES] = sumIm;
        }
    }
}
