package org.ambulo.internal.kernels;

import java.nio.FloatBuffer;
import java.util.Arrays;

/** {@link InputSpectra} in plain loops, in tiles as a {@link PortableSum} wants them. */
final class PortableSpectra implements InputSpectra, PortableUnit.Destination {
    private final PortableUnit unit;
    private final PortableSum sum;
    /** By tile and slot. */
    private final float[][][] re;

    private final float[][][] im;

    PortableSpectra(PortableUnit unit, PortableSum sum, int depth) {
        this.unit = unit;
        this.sum = sum;
        re = new float[sum.re.length][depth][sum.tileBins];
        im = new float[sum.re.length][depth][sum.tileBins];
    }

    @Override
    public void analyse(float[] firstHalf, float[] secondHalf, int slot) {
        unit.analyse(firstHalf, secondHalf, this, slot);
    }

    @Override
    public void take(RowFft fft, int signal, int slot) {
        for (int tile = 0; tile < re.length; tile++) {
            fft.getBins(signal, true, tile * sum.tileBins, sum.tileBins, re[tile][slot], 0);
            fft.getBins(signal, false, tile * sum.tileBins, sum.tileBins, im[tile][slot], 0);
        }
    }

    @Override
    public void clear() {
        for (int tile = 0; tile < re.length; tile++) {
            for (float[] slot : re[tile]) Arrays.fill(slot, 0);
            for (float[] slot : im[tile]) Arrays.fill(slot, 0);
        }
    }

    @Override
    public void accumulate(int newest, FloatBuffer[] stacks, float[] gains, int count) {
        for (int tile = 0; tile < re.length; tile++) sum.add(tile, re[tile], im[tile], newest, stacks, gains, count);
        sum.empty = false;
    }
}
