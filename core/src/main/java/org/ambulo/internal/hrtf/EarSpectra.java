package org.ambulo.internal.hrtf;

import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Vec3;

/** One ear's filters, by Ambisonic channel and bin. */
final class EarSpectra {
    final double[][] re;
    final double[][] im;

    EarSpectra(int channels, int bins) {
        re = new double[channels][bins];
        im = new double[channels][bins];
    }

    /** The one channel that a plane wave from a direction gives. */
    EarSpectra from(Vec3 direction) {
        double[] gains = Harmonics.of(Harmonics.orderWithin(re.length), direction);
        EarSpectra sum = new EarSpectra(1, re[0].length);
        for (int c = 0; c < gains.length; c++) {
            for (int k = 0; k < re[c].length; k++) {
                sum.re[0][k] += gains[c] * re[c][k];
                sum.im[0][k] += gains[c] * im[c][k];
            }
        }
        return sum;
    }

    /** The taps of a channel, with each bin's phase lagging by an angle. */
    float[] taps(int channel, double[] lagsRad, RealFft fft) {
        double[] turnedRe = new double[lagsRad.length];
        double[] turnedIm = new double[lagsRad.length];
        for (int k = 0; k < lagsRad.length; k++) {
            double cos = Math.cos(lagsRad[k]);
            double sin = Math.sin(lagsRad[k]);
            turnedRe[k] = re[channel][k] * cos + im[channel][k] * sin;
            turnedIm[k] = im[channel][k] * cos - re[channel][k] * sin;
        }
        return fft.inverse(turnedRe, turnedIm);
    }
}
