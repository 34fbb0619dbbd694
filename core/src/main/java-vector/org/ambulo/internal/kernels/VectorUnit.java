package org.ambulo.internal.kernels;

import static org.ambulo.internal.kernels.Kernels.LEAD;

import java.util.Arrays;
import java.util.Objects;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link SpectralUnit} on the Vector API. A group of bins is one vector, and transforms are never put off. */
final class VectorUnit implements SpectralUnit {
    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();

    final int bins;
    /** From {@link Kernels#LEAD} on: the signal that is being analysed, or the sum. */
    final float[] work;
    /** Whether the sum is zero, whatever {@link #work} holds. */
    boolean empty = true;

    private final VectorFft fft;
    private final float[] scratch;

    VectorUnit(int bins, float[] scratch) {
        this.bins = bins;
        this.scratch = scratch;
        work = new float[LEAD + 2 * bins];
        fft = new VectorFft(bins);
    }

    @Override
    public void analyse(float[] firstHalf, float[] secondHalf, float[] stack, int offset, int depth, int slot) {
        VectorKernels.check(firstHalf, 0, bins);
        VectorKernels.check(secondHalf, 0, bins);
        VectorKernels.check(stack, offset, Math.multiplyExact(2 * bins, depth));
        Objects.checkIndex(slot, depth);
        for (int i = 0; i < bins; i += LANES) {
            FloatVector.fromArray(S, firstHalf, i).intoArray(work, LEAD + 2 * i);
            FloatVector.fromArray(S, secondHalf, i).intoArray(work, LEAD + 2 * i + LANES);
        }
        fft.forward(work);
        for (int i = 0; i < 2 * bins; i += 2 * LANES) {
            int at = offset + i * depth + 2 * LANES * slot;
            FloatVector.fromArray(S, work, LEAD + i).intoArray(stack, at);
            FloatVector.fromArray(S, work, LEAD + i + LANES).intoArray(stack, at + LANES);
        }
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
        fft.inverse(work);
        int late = Math.min(bins, out.length);
        int early = out.length - late;
        pick(LEAD + 2 * (bins - early), out, 0, early);
        pick(LEAD + 2 * (bins - late) + LANES, out, early, late);
    }

    @Override
    public void flush() {}

    /** Copies every other vector. */
    private void pick(int from, float[] out, int to, int frames) {
        for (int i = 0; i < frames; i += LANES)
            FloatVector.fromArray(S, work, from + 2 * i).intoArray(out, to + i);
    }
}
