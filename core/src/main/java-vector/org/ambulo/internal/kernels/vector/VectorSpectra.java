package org.ambulo.internal.kernels.vector;

import static org.ambulo.internal.kernels.Kernels.LEAD;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Objects;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.ambulo.internal.kernels.InputSpectra;

/**
 * {@link InputSpectra} on the Vector API, as a stack. Up to three filters are read side by side and mixed before they are
 * multiplied: memory serves several streams faster than one.
 */
final class VectorSpectra implements InputSpectra {
    /** A mapped filter is copied to the heap in pieces of this many floats, or of one group if that is more. */
    static final int SCRATCH_FLOATS = 8192;

    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();

    private static final float[] ZEROS = new float[LEAD + 2 * LANES];

    private final VectorUnit unit;
    private final int bins;
    private final int depth;
    private final float[] x;
    private final float[] scratch;
    private final ScalarSpectra scalar;

    VectorSpectra(VectorUnit unit, int depth, float[] sharedScratch) {
        this.unit = unit;
        this.depth = depth;
        bins = unit.bins;
        x = new float[LEAD + 2 * bins * depth];
        scratch = 2 * LANES * depth <= SCRATCH_FLOATS ? sharedScratch : new float[LEAD + 2 * LANES * depth];
        scalar = new ScalarSpectra(unit, x, depth);
    }

    @Override
    public void analyse(float[] firstHalf, float[] secondHalf, int slot) {
        unit.analyse(firstHalf, secondHalf, x, LEAD, depth, slot);
    }

    @Override
    public void clear() {
        Arrays.fill(x, 0);
    }

    @Override
    public void accumulate(int newest, FloatBuffer[] stacks, float[] gains, int count) {
        Objects.checkIndex(newest, depth);
        for (int f = 0; f < count; ) {
            int partitions = stacks[f].capacity() / (2 * bins);
            Objects.checkIndex(partitions - 1, depth);
            int alike = 0;
            while (alike < 3
                    && f + alike < count
                    && stacks[f + alike].hasArray()
                    && stacks[f + alike].capacity() == stacks[f].capacity()) alike++;
            if (alike == 0) addMapped(newest, stacks[f], partitions, gains[f]);
            else if (alike == 1)
                addRange(0, bins, newest, stacks[f].array(), stacks[f].arrayOffset(), partitions, gains[f]);
            else if (unit.tier.usesVectors()) addThree(newest, partitions, stacks, gains, f, f + alike - 1);
            else scalar.addThree(newest, partitions, stacks, gains, f, f + alike - 1);
            unit.empty = false;
            f += Math.max(1, alike);
        }
    }

    private void addMapped(int newest, FloatBuffer stack, int partitions, float gain) {
        int step = ((scratch.length - LEAD) / (2 * partitions)) & -LANES;
        for (int bin = 0; bin < bins; bin += step) {
            int end = Math.min(bins, bin + step);
            stack.get(2 * bin * partitions, scratch, LEAD, 2 * (end - bin) * partitions);
            addRange(bin, end, newest, scratch, LEAD, partitions, gain);
        }
    }

    /** {@code h} has {@code fromBin} at {@code offset}. */
    private void addRange(int fromBin, int toBin, int newest, float[] h, int offset, int partitions, float gain) {
        if (unit.tier.usesVectors()) addOne(fromBin, toBin, newest, h, offset, partitions, gain);
        else scalar.addOne(fromBin, toBin, newest, h, offset, partitions, gain);
    }

    private void addOne(int fromBin, int toBin, int newest, float[] h, int offset, int partitions, float gain) {
        FloatVector scale = FloatVector.broadcast(S, gain);
        float[] sum = unit.work;
        float[] before = unit.empty ? ZEROS : sum;
        int mask = unit.empty ? 0 : -1;
        int hAt = offset;
        int span = 2 * LANES * depth;
        for (int i = 2 * fromBin; i < 2 * toBin; i += 2 * LANES) {
            FloatVector reRe = FloatVector.zero(S);
            FloatVector imIm = reRe;
            FloatVector reIm = reRe;
            FloatVector imRe = reRe;
            int xBase = LEAD + i * depth;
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
            reRe.sub(imIm)
                    .fma(scale, FloatVector.fromArray(S, before, LEAD + (i & mask)))
                    .intoArray(sum, LEAD + i);
            reIm.add(imRe)
                    .fma(scale, FloatVector.fromArray(S, before, LEAD + (i & mask) + LANES))
                    .intoArray(sum, LEAD + i + LANES);
        }
    }

    /** Of two filters, the second is read twice. */
    private void addThree(int newest, int partitions, FloatBuffer[] stacks, float[] gains, int first, int last) {
        float[] a = stacks[first].array();
        float[] b = stacks[first + 1].array();
        float[] c = stacks[last].array();
        int aAt = stacks[first].arrayOffset();
        int bShift = stacks[first + 1].arrayOffset() - aAt;
        int cShift = stacks[last].arrayOffset() - aAt;
        FloatVector aScale = FloatVector.broadcast(S, gains[first]);
        FloatVector bScale = FloatVector.broadcast(S, gains[first + 1]);
        FloatVector cScale = FloatVector.broadcast(S, last > first + 1 ? gains[last] : 0);
        float[] sum = unit.work;
        float[] before = unit.empty ? ZEROS : sum;
        int mask = unit.empty ? 0 : -1;
        int span = 2 * LANES * depth;
        for (int i = 0; i < 2 * bins; i += 2 * LANES) {
            FloatVector sumRe = FloatVector.fromArray(S, before, LEAD + (i & mask));
            FloatVector sumIm = FloatVector.fromArray(S, before, LEAD + (i & mask) + LANES);
            int xBase = LEAD + i * depth;
            int slot = 2 * LANES * newest;
            int aEnd = aAt + 2 * LANES * partitions;
            do {
                FloatVector hr = FloatVector.fromArray(S, a, aAt).mul(aScale);
                FloatVector hi = FloatVector.fromArray(S, a, aAt + LANES).mul(aScale);
                hr = FloatVector.fromArray(S, b, aAt + bShift).fma(bScale, hr);
                hi = FloatVector.fromArray(S, b, aAt + bShift + LANES).fma(bScale, hi);
                hr = FloatVector.fromArray(S, c, aAt + cShift).fma(cScale, hr);
                hi = FloatVector.fromArray(S, c, aAt + cShift + LANES).fma(cScale, hi);
                FloatVector xr = FloatVector.fromArray(S, x, xBase + slot);
                FloatVector xi = FloatVector.fromArray(S, x, xBase + slot + LANES);
                sumRe = xr.fma(hr, sumRe).sub(xi.mul(hi));
                sumIm = xr.fma(hi, xi.fma(hr, sumIm));
                slot += 2 * LANES;
                slot &= (slot - span) >> 31;
                aAt += 2 * LANES;
            } while (aAt != aEnd);
            sumRe.intoArray(sum, LEAD + i);
            sumIm.intoArray(sum, LEAD + i + LANES);
        }
    }
}
