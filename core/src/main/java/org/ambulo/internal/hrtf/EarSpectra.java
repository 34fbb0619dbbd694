package org.ambulo.internal.hrtf;

import org.ambulo.internal.dsp.RealFft;

/** One ear's filters, by Ambisonic channel and bin. */
final class EarSpectra {
    final double[][] re;
    final double[][] im;

    EarSpectra(int channels, int bins) {
        re = new double[channels][bins];
        im = new double[channels][bins];
    }

    /** The taps of the channels, mixed by so many gains, with each bin's phase lagging by an angle. */
    float[] taps(double[] gains, double[] lagsRad, RealFft fft) {
        double[] sumRe = new double[fft.bins()];
        double[] sumIm = new double[fft.bins()];
        for (int c = 0; c < gains.length; c++) {
            for (int k = 0; k < sumRe.length && gains[c] != 0; k++) {
                sumRe[k] += gains[c] * re[c][k];
                sumIm[k] += gains[c] * im[c][k];
            }
        }
        for (int k = 0; k < sumRe.length; k++) {
            double cos = Math.cos(lagsRad[k]);
            double sin = Math.sin(lagsRad[k]);
            double turned = sumRe[k] * cos + sumIm[k] * sin;
            sumIm[k] = sumIm[k] * cos - sumRe[k] * sin;
            sumRe[k] = turned;
        }
        return fft.inverse(sumRe, sumIm);
    }
}
