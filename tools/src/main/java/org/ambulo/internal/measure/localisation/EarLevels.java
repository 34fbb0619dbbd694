package org.ambulo.internal.measure.localisation;

import java.util.Arrays;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.hrtf.BandPower;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.text.Numbers;

/** The spectrum that the spectral scores compare: both ears' levels in dB, in equal bands up to 16 kHz. */
final class EarLevels {
    static final int BANDS = 84;
    private static final double BAND_HZ = 187.5;

    /** No band is more than 80 dB under the greatest. */
    private static final double LEAST_POWER = 1e-8;

    private EarLevels() {}

    /** By response: the left ear's bands, and then the right's. Refuses a low rate, and silence. */
    static double[][] of(Hrtf hrtf) {
        if (hrtf.sampleRateHz() < 32_000)
            throw new AmbuloException(
                    hrtf.name() + " does not reach 16 kHz; give responses at a rate of 32 kHz or more.");
        int frames = hrtf.hrirs().stream()
                .mapToInt(hrir -> hrir.taps(0).length)
                .max()
                .orElseThrow();
        int size = RealFft.powerOfTwo(Math.max(frames, (int) (4 * hrtf.sampleRateHz() / BAND_HZ)));
        RealFft fft = new RealFft(size);
        double binsPerBand = BAND_HZ * size / hrtf.sampleRateHz();
        return hrtf.hrirs().stream()
                .map(hrir -> {
                    double[] powers = powers(hrir, fft, binsPerBand);
                    double floor = LEAST_POWER * Arrays.stream(powers).max().orElseThrow();
                    if (floor > 0)
                        return Arrays.stream(powers)
                                .map(power -> 10 * Math.log10(power + floor))
                                .toArray();
                    throw new AmbuloException(hrtf.name() + " is silent at azimuth "
                            + Numbers.rounded(hrir.position().azimuthDeg(), 1) + " and elevation "
                            + Numbers.rounded(hrir.position().elevationDeg(), 1) + "; render it again.");
                })
                .toArray(double[][]::new);
    }

    private static double[] powers(Hrir hrir, RealFft fft, double binsPerBand) {
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        double[] powers = new double[2 * BANDS];
        for (int ear = 0; ear < 2; ear++) {
            fft.forward(hrir.taps(ear), re, im);
            for (int band = 0; band < BANDS; band++)
                powers[ear * BANDS + band] =
                        BandPower.mean(re, im, (band + 0.5) * binsPerBand, (band + 1.5) * binsPerBand);
        }
        return powers;
    }
}
