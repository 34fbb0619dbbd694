package org.ambulo.internal.convolution;

import java.util.Arrays;
import org.ambulo.internal.kernels.InputSpectra;

/** The latest spectra of one input. It serves every response. One thread at a time. */
final class SpectrumHistory {
    final InputSpectra spectra;
    private final int depth;
    private final boolean[] sounding;
    private int soundingCount;
    private int newest;

    SpectrumHistory(Transformer transformer, int depth) {
        this.depth = depth;
        spectra = transformer.unit.inputs(depth);
        sounding = new boolean[depth];
    }

    int slot(int age) {
        return newest + age < depth ? newest + age : newest + age - depth;
    }

    boolean silent() {
        return soundingCount == 0;
    }

    /** Makes the oldest slot the newest, to be stored next. */
    void advance() {
        newest = (newest == 0 ? depth : newest) - 1;
    }

    /** Makes a signal's spectrum the newest; {@code sounds} is false if it is all zeros. */
    void store(float[] firstHalf, float[] secondHalf, boolean sounds) {
        if (sounds || sounding[newest]) spectra.analyse(firstHalf, secondHalf, newest);
        soundingCount += (sounds ? 1 : 0) - (sounding[newest] ? 1 : 0);
        sounding[newest] = sounds;
    }

    void reset() {
        spectra.clear();
        Arrays.fill(sounding, false);
        soundingCount = 0;
    }
}
