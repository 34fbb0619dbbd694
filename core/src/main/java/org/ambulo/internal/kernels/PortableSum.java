package org.ambulo.internal.kernels;

import java.nio.FloatBuffer;

/**
 * A sum of products of spectra, in plain loops. Java 17 vectorises a loop only if all its arrays share one index, so each tile
 * is an array of its own, and a filter's tile is copied to the start of one.
 */
final class PortableSum {
    /** Eight tiles fit the first-level cache. */
    static final int TILE_BINS = 1024;

    private static final int LINE_FLOATS = 16;

    final int tileBins;
    /** By tile. */
    final float[][] re;

    final float[][] im;
    /** Whether the sum is zero, whatever the tiles hold. */
    boolean empty = true;
    /** Only keeps the JVM from dropping the reads of {@link #fetch}. */
    int fetched;

    private final int spectrumShift;
    private final float[] filterRe;
    private final float[] filterIm;
    private final float[] copied;

    PortableSum(int bins) {
        tileBins = Math.min(bins, TILE_BINS);
        spectrumShift = Integer.numberOfTrailingZeros(2 * bins);
        re = new float[bins / tileBins][tileBins];
        im = new float[bins / tileBins][tileBins];
        filterRe = new float[tileBins];
        filterIm = new float[tileBins];
        copied = new float[tileBins];
    }

    /** One tile of {@link InputSpectra#accumulate}; the input is by slot. */
    void add(int tile, float[][] xRe, float[][] xIm, int newest, FloatBuffer[] stacks, float[] gains, int count) {
        for (int f = 0; f < count && tileBins == TILE_BINS; f++) fetch(stacks[f], tile);
        int slot = newest;
        for (int partition = 0; mix(tile, partition, stacks, gains, count); partition++) {
            if (empty && partition == 0) multiply(re[tile], im[tile], xRe[slot], xIm[slot], filterRe, filterIm);
            else addProducts(re[tile], im[tile], xRe[slot], xIm[slot], filterRe, filterIm);
            if (++slot == xRe.length) slot = 0;
        }
    }

    /** Brings a tile of all partitions into the cache. One read in each line keeps more of them under way than a copy does. */
    private void fetch(FloatBuffer stack, int tile) {
        int floats = 2 * tileBins * (stack.capacity() >> spectrumShift);
        int bits = 0;
        for (int i = tile * floats; i < (tile + 1) * floats; i += LINE_FLOATS)
            bits += Float.floatToRawIntBits(stack.get(i));
        fetched = bits;
    }

    /** Mixes one partition of a tile of the filters; false if none is that long. */
    private boolean mix(int tile, int partition, FloatBuffer[] stacks, float[] gains, int count) {
        int mixed = 0;
        float pendingGain = 1;
        for (int f = 0; f < count; f++) {
            int partitions = stacks[f].capacity() >> spectrumShift;
            if (partition >= partitions) continue;
            int at = 2 * tileBins * (tile * partitions + partition);
            if (mixed++ == 0) {
                stacks[f].get(at, filterRe).get(at + tileBins, filterIm);
                pendingGain = gains[f];
                continue;
            }
            stacks[f].get(at, copied);
            blend(filterRe, pendingGain, copied, gains[f]);
            stacks[f].get(at + tileBins, copied);
            blend(filterIm, pendingGain, copied, gains[f]);
            pendingGain = 1;
        }
        if (pendingGain != 1) {
            blend(filterRe, pendingGain, filterRe, 0);
            blend(filterIm, pendingGain, filterIm, 0);
        }
        return mixed > 0;
    }

    private static void blend(float[] values, float gain, float[] others, float otherGain) {
        for (int i = 0; i < values.length; i++) values[i] = gain * values[i] + otherGain * others[i];
    }

    private static void multiply(float[] re, float[] im, float[] xRe, float[] xIm, float[] hRe, float[] hIm) {
        for (int i = 0; i < re.length; i++) {
            float a = xRe[i];
            float b = xIm[i];
            float c = hRe[i];
            float d = hIm[i];
            re[i] = a * c - b * d;
            im[i] = a * d + b * c;
        }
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
}
