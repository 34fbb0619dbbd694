package org.ambulo.internal.dsp;

import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * {@link InputSpectra} in plain loops. Java 17 vectorises a loop only if all its arrays share one index, so each tile of the
 * input is an array of its own, and a filter's tile is copied to the start of one.
 */
final class PortableSpectra implements InputSpectra {
    /** Six tiles fit the first-level cache. */
    static final int TILE_BINS = 1024;

    /** A tile of the filter and of the sum. All inputs of one thread share them. */
    static final class Scratch {
        final float[] hRe = new float[TILE_BINS];
        final float[] hIm = new float[TILE_BINS];
        final float[] sumRe = new float[TILE_BINS];
        final float[] sumIm = new float[TILE_BINS];
    }

    private final int tileBins;
    private final Scratch scratch;
    /** By tile and slot. */
    private final float[][][] xRe;

    private final float[][][] xIm;

    PortableSpectra(int bins, int depth, Scratch scratch) {
        this.scratch = scratch;
        tileBins = Math.min(bins, TILE_BINS);
        xRe = new float[bins / tileBins][depth][tileBins];
        xIm = new float[bins / tileBins][depth][tileBins];
    }

    @Override
    public void store(float[] re, float[] im, int slot) {
        for (int tile = 0; tile < xRe.length; tile++) {
            System.arraycopy(re, tile * tileBins, xRe[tile][slot], 0, tileBins);
            System.arraycopy(im, tile * tileBins, xIm[tile][slot], 0, tileBins);
        }
    }

    @Override
    public void clear() {
        for (int tile = 0; tile < xRe.length; tile++) {
            for (float[] slot : xRe[tile]) Arrays.fill(slot, 0);
            for (float[] slot : xIm[tile]) Arrays.fill(slot, 0);
        }
    }

    @Override
    public void accumulate(float[] re, float[] im, int newest, FloatBuffer[] stacks, float[] gains, int count) {
        if (xRe.length == 1) {
            for (int f = 0; f < count; f++) addTile(re, im, 0, newest, stacks[f], gains[f]);
            return;
        }
        for (int tile = 0; tile < xRe.length; tile++) {
            System.arraycopy(re, tile * tileBins, scratch.sumRe, 0, tileBins);
            System.arraycopy(im, tile * tileBins, scratch.sumIm, 0, tileBins);
            for (int f = 0; f < count; f++) addTile(scratch.sumRe, scratch.sumIm, tile, newest, stacks[f], gains[f]);
            System.arraycopy(scratch.sumRe, 0, re, tile * tileBins, tileBins);
            System.arraycopy(scratch.sumIm, 0, im, tile * tileBins, tileBins);
        }
    }

    private void addTile(float[] re, float[] im, int tile, int newest, FloatBuffer stack, float gain) {
        int partitions = stack.capacity() / (2 * tileBins * xRe.length);
        for (int k = 0; k < partitions; k++) {
            int at = 2 * tileBins * (tile * partitions + k);
            int slot = (newest + k) % xRe[tile].length;
            stack.get(at, scratch.hRe, 0, tileBins);
            stack.get(at + tileBins, scratch.hIm, 0, tileBins);
            addProducts(re, xRe[tile][slot], scratch.hRe, gain, xIm[tile][slot], scratch.hIm, -gain);
            addProducts(im, xRe[tile][slot], scratch.hIm, gain, xIm[tile][slot], scratch.hRe, gain);
        }
    }

    private static void addProducts(
            float[] sum, float[] a, float[] b, float first, float[] c, float[] d, float second) {
        for (int i = 0; i < a.length; i++) sum[i] += first * a[i] * b[i] + second * c[i] * d[i];
    }
}
