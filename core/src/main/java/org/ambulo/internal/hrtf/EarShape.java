package org.ambulo.internal.hrtf;

import java.util.Arrays;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.dsp.Sums;

/** One ear's response as the parts that mix without a comb filter: magnitude, its minimum phase, and a delay. */
final class EarShape {
    final float[] magnitudes;
    /** Continuous in frequency, and linear in the log of the magnitude. */
    final float[] phasesRad;

    double delayFrames;

    EarShape(int bins) {
        magnitudes = new float[bins];
        phasesRad = new float[bins];
    }

    void clear() {
        Arrays.fill(magnitudes, 0);
        Arrays.fill(phasesRad, 0);
        delayFrames = 0;
    }

    void add(EarShape other, double weight) {
        Sums.addScaled(magnitudes, other.magnitudes, (float) weight);
        Sums.addScaled(phasesRad, other.phasesRad, (float) weight);
        delayFrames += weight * other.delayFrames;
    }

    /** Puts another filter after this one, or for a {@code sign} of -1 its inverse. */
    void cascade(EarShape other, int sign) {
        if (sign > 0) {
            for (int k = 0; k < magnitudes.length; k++) magnitudes[k] *= other.magnitudes[k];
        } else {
            for (int k = 0; k < magnitudes.length; k++) magnitudes[k] /= other.magnitudes[k];
        }
        Sums.addScaled(phasesRad, other.phasesRad, sign);
    }

    /** From natural-log magnitudes on the transform's bins, keeping every {@code stride}th. */
    static EarShape minimumPhase(double[] logGains, RealFft fft, int stride) {
        double[] phases = fft.minimumPhase(logGains);
        EarShape shape = new EarShape((logGains.length - 1) / stride + 1);
        for (int k = 0; k < shape.magnitudes.length; k++) {
            shape.magnitudes[k] = (float) Math.exp(logGains[k * stride]);
            shape.phasesRad[k] = (float) phases[k * stride];
        }
        return shape;
    }
}
