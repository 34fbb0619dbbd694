package org.ambulo.internal.dsp;

import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * {@link SpectralUnit} in plain loops. Java 17 vectorises a loop only if all its arrays share one index, so each tile of an
 * input or the sum is an array of its own, and a filter's tile is copied to the start of one.
 */
final class PortableUnit implements SpectralUnit {
    /** Eight tiles fit the first-level cache. */
    static final int TILE_BINS = 1024;

    private final int tileBins;
    private final PortableFft fft;
    private final RowFft inverse;
    private final int[] order;
    /** By tile: the spectrum that was analysed, or the sum. */
    private final float[][] re;

    private final float[][] im;
    private final float[] filterRe;
    private final float[] filterIm;
    private final float[] copied;
    private boolean empty = true;

    PortableUnit(int bins, int signals) {
        tileBins = Math.min(bins, TILE_BINS);
        fft = new PortableFft(bins);
        inverse = new RowFft(bins, signals);
        order = RowFft.order(bins);
        re = new float[bins / tileBins][tileBins];
        im = new float[bins / tileBins][tileBins];
        filterRe = new float[tileBins];
        filterIm = new float[tileBins];
        copied = new float[tileBins];
    }

    @Override
    public void analyse(float[] firstHalf, float[] secondHalf) {
        fft.forward(firstHalf, secondHalf);
        for (int tile = 0; tile < re.length; tile++) {
            float[] toRe = re[tile];
            float[] toIm = im[tile];
            for (int i = 0; i < tileBins; i++) {
                int place = order[tile * tileBins + i];
                toRe[i] = firstHalf[place];
                toIm[i] = secondHalf[place];
            }
        }
    }

    @Override
    public void store(float[] stack, int offset, int depth, int slot) {
        for (int tile = 0; tile < re.length; tile++) {
            int at = offset + 2 * tileBins * (tile * depth + slot);
            System.arraycopy(re[tile], 0, stack, at, tileBins);
            System.arraycopy(im[tile], 0, stack, at + tileBins, tileBins);
        }
    }

    @Override
    public InputSpectra inputs(int depth) {
        return new Inputs(depth);
    }

    @Override
    public void synthesise(float[] out) {
        if (empty) Arrays.fill(out, 0);
        else inverse.add(re, im, out);
        empty = true;
    }

    @Override
    public void flush() {
        inverse.flush();
    }

    /** Mixes one partition of a tile of the filters; false if none is that long. */
    private boolean mix(int tile, int partition, FloatBuffer[] stacks, float[] gains, int count) {
        boolean first = true;
        for (int f = 0; f < count; f++) {
            int partitions = stacks[f].capacity() / (2 * order.length);
            if (partition >= partitions) continue;
            int at = 2 * tileBins * (tile * partitions + partition);
            mix(filterRe, stacks[f], at, gains[f], first);
            mix(filterIm, stacks[f], at + tileBins, gains[f], first);
            first = false;
        }
        return !first;
    }

    private void mix(float[] sum, FloatBuffer stack, int at, float gain, boolean first) {
        stack.get(at, first ? sum : copied);
        if (!first) Sums.addScaled(sum, copied, gain);
        else if (gain != 1) scale(sum, gain);
    }

    private static void scale(float[] values, float gain) {
        for (int i = 0; i < values.length; i++) values[i] *= gain;
    }

    private static void addProducts(float[] re, float[] im, float[] xRe, float[] xIm, float[] hRe, float[] hIm) {
        for (int i = 0; i < re.length; i++) {
            float a = xRe[i];
            float b = xIm[i];
            float c = hRe[i];
            float d = hIm[i];
            re[i] += a * c - b * d;
            im[i] += a * d + b * c;
        }
    }

    private final class Inputs implements InputSpectra {
        /** By tile and slot. */
        private final float[][][] xRe;

        private final float[][][] xIm;

        Inputs(int depth) {
            xRe = new float[re.length][depth][tileBins];
            xIm = new float[re.length][depth][tileBins];
        }

        @Override
        public void store(int slot) {
            for (int tile = 0; tile < re.length; tile++) {
                System.arraycopy(re[tile], 0, xRe[tile][slot], 0, tileBins);
                System.arraycopy(im[tile], 0, xIm[tile][slot], 0, tileBins);
            }
        }

        @Override
        public void clear() {
            for (int tile = 0; tile < re.length; tile++) {
                for (float[] slot : xRe[tile]) Arrays.fill(slot, 0);
                for (float[] slot : xIm[tile]) Arrays.fill(slot, 0);
            }
        }

        @Override
        public void accumulate(int newest, FloatBuffer[] stacks, float[] gains, int count) {
            for (int tile = 0; tile < re.length; tile++) {
                if (empty) {
                    Arrays.fill(re[tile], 0);
                    Arrays.fill(im[tile], 0);
                }
                int slot = newest;
                for (int partition = 0; mix(tile, partition, stacks, gains, count); partition++) {
                    addProducts(re[tile], im[tile], xRe[tile][slot], xIm[tile][slot], filterRe, filterIm);
                    if (++slot == xRe[tile].length) slot = 0;
                }
            }
            empty = false;
        }
    }
}
