package org.ambulo.internal.kernels.vector;

import static org.ambulo.internal.kernels.Kernels.LEAD;

import java.util.Arrays;
import java.util.Objects;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.ambulo.internal.kernels.InputSpectra;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.kernels.SpectralUnit;
import org.ambulo.internal.kernels.VectorTier;

/** {@link SpectralUnit} on the Vector API. A group of bins is one vector, and transforms are never put off. */
final class VectorUnit implements SpectralUnit {
    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();

    final int bins;
    /** From {@link Kernels#LEAD} on: the signal that is being analysed, or the sum. */
    final float[] work;
    /** Whether the sum is zero, whatever {@link #work} holds. */
    boolean empty = true;

    final VectorTier tier;

    private final VectorFft fft;
    private final ScalarFft scalarFft;
    private final float[] scratch;

    VectorUnit(int bins, float[] scratch, VectorTier tier) {
        this.tier = tier;
        this.bins = bins;
        this.scratch = scratch;
        work = new float[LEAD + 2 * bins];
        FftPlan plan = new FftPlan(bins / LANES, LANES);
        fft = new VectorFft(bins, plan);
        scalarFft = new ScalarFft(bins, plan);
    }

    @Override
    public void analyse(float[] firstHalf, float[] secondHalf, float[] stack, int offset, int depth, int slot) {
        VectorKernels.check(firstHalf, 0, bins);
        VectorKernels.check(secondHalf, 0, bins);
        VectorKernels.check(stack, offset, Math.multiplyExact(2 * bins, depth));
        Objects.checkIndex(slot, depth);
        int at = offset + 2 * LANES * slot;
        if (tier.usesVectors()) {
            try {
                VectorLoop.ANALYSE.handle.invokeExact(this, firstHalf, secondHalf, stack, at, depth);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
            return;
        }
        for (int i = 0; i < bins; i += LANES) {
            System.arraycopy(firstHalf, i, work, LEAD + 2 * i, LANES);
            System.arraycopy(secondHalf, i, work, LEAD + 2 * i + LANES, LANES);
        }
        scalarFft.forward(work);
        for (int i = 0; i < 2 * bins; i += 2 * LANES)
            System.arraycopy(work, LEAD + i, stack, at + i * depth, 2 * LANES);
    }

    @Override
    public InputSpectra inputs(int depth) {
        return new VectorSpectra(this, depth, scratch);
    }

    @Override
    public void synthesise(float[] out) {
        if (empty) {
            Arrays.fill(out, 0);
            return;
        }
        if (out.length > 2 * bins || out.length % LANES != 0) throw new IndexOutOfBoundsException(out.length);
        empty = true;
        int late = Math.min(bins, out.length);
        int early = out.length - late;
        int earlyFrom = LEAD + 2 * (bins - early);
        int lateFrom = LEAD + 2 * (bins - late) + LANES;
        if (tier.usesVectors()) {
            try {
                VectorLoop.SYNTHESISE.handle.invokeExact(this, out, earlyFrom, early, lateFrom);
            } catch (Throwable e) {
                throw VectorLoop.unchecked(e);
            }
            return;
        }
        scalarFft.inverse(work);
        for (int i = 0; i < early; i += LANES) System.arraycopy(work, earlyFrom + 2 * i, out, i, LANES);
        for (int i = 0; i < late; i += LANES) System.arraycopy(work, lateFrom + 2 * i, out, early + i, LANES);
    }

    @Override
    public void flush() {}

    void analyseVectors(float[] firstHalf, float[] secondHalf, float[] stack, int at, int depth) {
        interleave(firstHalf, secondHalf);
        fft.forward(work);
        scatter(stack, at, depth);
    }

    void synthesiseVectors(float[] out, int earlyFrom, int earlyFrames, int lateFrom) {
        fft.inverse(work);
        pick(earlyFrom, out, 0, earlyFrames);
        pick(lateFrom, out, earlyFrames, out.length - earlyFrames);
    }

    private void interleave(float[] firstHalf, float[] secondHalf) {
        for (int i = 0; i < bins; i += LANES) {
            FloatVector.fromArray(S, firstHalf, i).intoArray(work, LEAD + 2 * i);
            FloatVector.fromArray(S, secondHalf, i).intoArray(work, LEAD + 2 * i + LANES);
        }
    }

    private void scatter(float[] stack, int at, int depth) {
        for (int i = 0; i < 2 * bins; i += 2 * LANES) {
            FloatVector.fromArray(S, work, LEAD + i).intoArray(stack, at + i * depth);
            FloatVector.fromArray(S, work, LEAD + i + LANES).intoArray(stack, at + i * depth + LANES);
        }
    }

    /** Copies every other vector. */
    private void pick(int from, float[] out, int to, int frames) {
        for (int i = 0; i < frames; i += LANES)
            FloatVector.fromArray(S, work, from + 2 * i).intoArray(out, to + i);
    }
}
