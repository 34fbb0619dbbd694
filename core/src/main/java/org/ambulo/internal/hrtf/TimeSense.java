package org.ambulo.internal.hrtf;

import java.util.List;
import org.ambulo.internal.dsp.RealFft;

/**
 * Tells responses that run backwards in time. Boundary-element solvers such as Mesh2HRTF write a wave as exp(-iwt) where signal
 * processing has exp(+iwt), so their spectra are the conjugates, and their inverse transforms are reversed. The levels are
 * unchanged by that, and so the louder ear hears a sound later, which no real head does. A set that is merely mirrored swaps
 * level and delay together. Its methods are [control].
 */
public final class TimeSense {
    private static final int MOST_DIRECTIONS = 200;
    /** Below this the phase between the ears is little more than a delay. */
    private static final double HIGHEST_HZ = 1500;

    private static final double LEAST_DELAY_SECONDS = 50e-6;
    private static final double LEAST_LEVEL_DB = 0.5;
    private static final double CONTRARY_CORRELATION = -0.5;

    private TimeSense() {}

    /**
     * Whether, over the directions, the interaural delay goes against the difference in level.
     *
     * @param circular whether the responses come from spectra; if their ears do not differ in level, the source's side then counts
     */
    public static boolean isReversed(List<Hrir> hrirs, double sampleRateHz, boolean circular) {
        int frames = hrirs.get(0).taps(0).length;
        RealFft fft = new RealFft(circular ? frames : RealFft.powerOfTwo(2 * frames + (int) (sampleRateHz / 200)));
        int count = Math.min(MOST_DIRECTIONS, hrirs.size());
        double[] leads = new double[count];
        double[] levelsDb = new double[count];
        double[] sides = new double[count];
        for (int i = 0; i < count; i++) {
            // Steps by the golden ratio cannot fall in with the rows of a grid.
            Hrir hrir = hrirs.get(count == hrirs.size() ? i : (int) (i * 0.6180339887 % 1 * hrirs.size()));
            leads[i] = leftLeadFrames(hrir, fft, sampleRateHz) / sampleRateHz;
            levelsDb[i] = 10 * Math.log10((Hrtf.energy(hrir.taps(0)) + 1e-30) / (Hrtf.energy(hrir.taps(1)) + 1e-30));
            sides[i] = hrir.position().unit().y();
        }
        boolean shadowed = Math.sqrt(meanProduct(levelsDb, levelsDb)) > LEAST_LEVEL_DB;
        double[] nearer = shadowed ? levelsDb : sides;
        double leadSeconds = Math.sqrt(meanProduct(leads, leads));
        return (shadowed || circular)
                && leadSeconds > LEAST_DELAY_SECONDS
                && meanProduct(leads, nearer)
                        < CONTRARY_CORRELATION * leadSeconds * Math.sqrt(meanProduct(nearer, nearer));
    }

    /** The mean turn of the cross spectrum's phase from one bin to the next, which needs no unwrapping. */
    private static double leftLeadFrames(Hrir hrir, RealFft fft, double sampleRateHz) {
        double[][] re = new double[2][fft.bins()];
        double[][] im = new double[2][fft.bins()];
        for (int ear = 0; ear < 2; ear++) fft.forward(hrir.taps(ear), re[ear], im[ear]);
        int size = 2 * (fft.bins() - 1);
        int last = Math.min(fft.bins() - 1, Math.max(1, (int) (HIGHEST_HZ * size / sampleRateHz)));
        double turnRe = 0;
        double turnIm = 0;
        double belowRe = 0;
        double belowIm = 0;
        for (int k = 0; k <= last; k++) {
            double crossRe = re[0][k] * re[1][k] + im[0][k] * im[1][k];
            double crossIm = im[0][k] * re[1][k] - re[0][k] * im[1][k];
            turnRe += crossRe * belowRe + crossIm * belowIm;
            turnIm += crossIm * belowRe - crossRe * belowIm;
            belowRe = crossRe;
            belowIm = crossIm;
        }
        return Math.atan2(turnIm, turnRe) * size / (2 * Math.PI) + hrir.delayFrames(1) - hrir.delayFrames(0);
    }

    private static double meanProduct(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) sum += a[i] * b[i];
        return sum / a.length;
    }
}
