package org.ambulo.internal.dsp;

import java.nio.FloatBuffer;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link InputSpectra} on the Vector API, as a stack. Up to three filters are read side by side and mixed before they are
 * multiplied: memory serves several streams faster than one.
 */
final class VectorSpectra implements InputSpectra {
    /** A mapped filter is copied to the heap in pieces of this many floats, or of one group if that is more. */
    static final int SCRATCH_FLOATS = 8192;

    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();

    private final int bins;
    private final int depth;
    private final float[] x;
    private final float[] scratch;

    VectorSpectra(int bins, int depth, float[] sharedScratch) {
        this.bins = bins;
        this.depth = depth;
        x = new float[2 * bins * depth];
        scratch = sharedScratch.length >= 2 * LANES * depth ? sharedScratch : new float[2 * LANES * depth];
    }

    @Override
    public void store(float[] re, float[] im, int slot) {
        VectorKernels.interleave(re, im, x, depth, slot);
    }

    @Override
    public void clear() {
        Arrays.fill(x, 0);
    }

    @Override
    public void accumulate(float[] re, float[] im, int newest, FloatBuffer[] stacks, float[] gains, int count) {
        for (int f = 0; f < count; ) {
            int partitions = stacks[f].capacity() / (2 * bins);
            int alike = 0;
            while (alike < 3
                    && f + alike < count
                    && stacks[f + alike].hasArray()
                    && stacks[f + alike].capacity() == stacks[f].capacity()) alike++;
            if (alike == 0) addMapped(re, im, newest, stacks[f], partitions, gains[f]);
            else if (alike == 1) addOne(re, im, 0, bins, newest, stacks[f].array(), partitions, gains[f]);
            else
                addThree(
                        re,
                        im,
                        newest,
                        partitions,
                        stacks[f].array(),
                        gains[f],
                        stacks[f + 1].array(),
                        gains[f + 1],
                        stacks[f + alike - 1].array(),
                        alike == 3 ? gains[f + 2] : 0);
            f += Math.max(1, alike);
        }
    }

    private void addMapped(float[] re, float[] im, int newest, FloatBuffer stack, int partitions, float gain) {
        int step = (scratch.length / (2 * partitions)) & -LANES;
        for (int bin = 0; bin < bins; bin += step) {
            int end = Math.min(bins, bin + step);
            stack.get(2 * bin * partitions, scratch, 0, 2 * (end - bin) * partitions);
            addOne(re, im, bin, end, newest, scratch, partitions, gain);
        }
    }

    /** {@code h} starts at {@code fromBin}. */
    private void addOne(
            float[] re, float[] im, int fromBin, int toBin, int newest, float[] h, int partitions, float gain) {
        FloatVector scale = FloatVector.broadcast(S, gain);
        int hAt = 0;
        int span = 2 * LANES * depth;
        for (int bin = fromBin; bin < toBin; bin += LANES) {
            FloatVector reRe = FloatVector.zero(S);
            FloatVector imIm = reRe;
            FloatVector reIm = reRe;
            FloatVector imRe = reRe;
            int xBase = 2 * bin * depth;
            int slot = 2 * LANES * newest;
            int hEnd = hAt + 2 * LANES * partitions;
            // Unrolling costs more than it saves over so few turns; this form of loop is left as it is.
            do {
                FloatVector xr = FloatVector.fromArray(S, x, xBase + slot);
                FloatVector xi = FloatVector.fromArray(S, x, xBase + slot + LANES);
                FloatVector hr = FloatVector.fromArray(S, h, hAt);
                FloatVector hi = FloatVector.fromArray(S, h, hAt + LANES);
                reRe = xr.fma(hr, reRe);
                imIm = xi.fma(hi, imIm);
                reIm = xr.fma(hi, reIm);
                imRe = xi.fma(hr, imRe);
                slot += 2 * LANES;
                slot &= (slot - span) >> 31;
                hAt += 2 * LANES;
            } while (hAt != hEnd);
            reRe.sub(imIm).fma(scale, FloatVector.fromArray(S, re, bin)).intoArray(re, bin);
            reIm.add(imRe).fma(scale, FloatVector.fromArray(S, im, bin)).intoArray(im, bin);
        }
    }

    private void addThree(
            float[] re,
            float[] im,
            int newest,
            int partitions,
            float[] a,
            float aGain,
            float[] b,
            float bGain,
            float[] c,
            float cGain) {
        FloatVector aScale = FloatVector.broadcast(S, aGain);
        FloatVector bScale = FloatVector.broadcast(S, bGain);
        FloatVector cScale = FloatVector.broadcast(S, cGain);
        int hAt = 0;
        int span = 2 * LANES * depth;
        for (int bin = 0; bin < bins; bin += LANES) {
            FloatVector sumRe = FloatVector.fromArray(S, re, bin);
            FloatVector sumIm = FloatVector.fromArray(S, im, bin);
            int xBase = 2 * bin * depth;
            int slot = 2 * LANES * newest;
            int hEnd = hAt + 2 * LANES * partitions;
            do {
                FloatVector hr = FloatVector.fromArray(S, a, hAt)
                        .fma(
                                aScale,
                                FloatVector.fromArray(S, b, hAt)
                                        .fma(
                                                bScale,
                                                FloatVector.fromArray(S, c, hAt).mul(cScale)));
                FloatVector hi = FloatVector.fromArray(S, a, hAt + LANES)
                        .fma(
                                aScale,
                                FloatVector.fromArray(S, b, hAt + LANES)
                                        .fma(
                                                bScale,
                                                FloatVector.fromArray(S, c, hAt + LANES)
                                                        .mul(cScale)));
                FloatVector xr = FloatVector.fromArray(S, x, xBase + slot);
                FloatVector xi = FloatVector.fromArray(S, x, xBase + slot + LANES);
                sumRe = xr.fma(hr, sumRe).sub(xi.mul(hi));
                sumIm = xr.fma(hi, xi.fma(hr, sumIm));
                slot += 2 * LANES;
                slot &= (slot - span) >> 31;
                hAt += 2 * LANES;
            } while (hAt != hEnd);
            sumRe.intoArray(re, bin);
            sumIm.intoArray(im, bin);
        }
    }
}
