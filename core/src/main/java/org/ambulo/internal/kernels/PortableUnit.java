package org.ambulo.internal.kernels;

import java.util.Arrays;

/** {@link SpectralUnit} in plain loops. It gathers signals, or sums, until there are enough to transform together. */
final class PortableUnit implements SpectralUnit {
    /** Where a spectrum is to go. */
    interface Destination {
        void take(RowFft fft, int signal, int slot);
    }

    private final class Stack implements Destination {
        float[] floats = {};
        int offset;
        int depth;

        @Override
        public void take(RowFft fft, int signal, int slot) {
            int tileBins = sum.tileBins;
            for (int bin = 0; bin < bins; bin += tileBins) {
                int at = offset + 2 * (bin * depth + slot * tileBins);
                fft.getBins(signal, true, bin, tileBins, floats, at);
                fft.getBins(signal, false, bin, tileBins, floats, at + tileBins);
            }
        }
    }

    private final int bins;
    private final RowFft fft;
    private final PortableSum sum;
    // By place in the batch.
    private final Stack[] stacks;
    private final Destination[] destinations;
    private final int[] slots;
    private final float[][] outputs;
    private int analyses;
    private int syntheses;

    PortableUnit(int bins, int signals) {
        this.bins = bins;
        fft = new RowFft(bins, signals);
        sum = new PortableSum(bins);
        stacks = new Stack[fft.batch];
        Arrays.setAll(stacks, i -> new Stack());
        destinations = new Destination[fft.batch];
        slots = new int[fft.batch];
        outputs = new float[fft.batch][];
    }

    @Override
    public void analyse(float[] firstHalf, float[] secondHalf, float[] stack, int offset, int depth, int slot) {
        Stack destination = stacks[analyses];
        destination.floats = stack;
        destination.offset = offset;
        destination.depth = depth;
        analyse(firstHalf, secondHalf, destination, slot);
    }

    void analyse(float[] firstHalf, float[] secondHalf, Destination destination, int slot) {
        fft.putFrames(analyses, firstHalf, secondHalf);
        destinations[analyses] = destination;
        slots[analyses] = slot;
        if (++analyses == fft.batch) flush();
    }

    @Override
    public InputSpectra inputs(int depth) {
        return new PortableSpectra(this, sum, depth);
    }

    @Override
    public void synthesise(float[] out) {
        if (sum.empty) {
            Arrays.fill(out, 0);
            return;
        }
        sum.empty = true;
        fft.putBins(syntheses, sum.re, sum.im);
        outputs[syntheses] = out;
        if (++syntheses == fft.batch) flush();
    }

    @Override
    public void flush() {
        if (analyses > 0) fft.forward(analyses);
        for (int i = 0; i < analyses; i++) destinations[i].take(fft, i, slots[i]);
        if (syntheses > 0) fft.inverse(syntheses, outputs);
        analyses = 0;
        syntheses = 0;
    }
}
