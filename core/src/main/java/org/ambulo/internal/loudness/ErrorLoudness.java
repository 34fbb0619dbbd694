package org.ambulo.internal.loudness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The quality criterion: the loudness of an error while the ideal sound masks it (equations 25 to 36).
 *
 * <p>The threshold is {@code k_l} times the masker's specific loudness, as section 4.1 defines it. A soft threshold leaves
 * some loudness when there is no error at all; that is subtracted, so that equal sounds give 0.
 */
public final class ErrorLoudness {
    /** The level at which the study played its sounds, in dB SPL. */
    public static final double LISTENING_DB = 65;
    /** The mean loudness at which its listeners first heard the error. */
    public static final double THRESHOLD_SONE = 0.78;
    /** The loudness that it takes as a target. */
    public static final double TARGET_SONE = 0.2;

    private static final double LINEARISED_SONE = 30;
    private static final double RANGE_DB = 80;
    /** Each band's specific loudness for a core loudness of 1 (equation 29). */
    private static final List<double[]> FILTERS = IntStream.range(0, CriticalBands.COUNT)
            .mapToObj(ErrorLoudness::filter)
            .toList();

    private ErrorLoudness() {}

    /** For powers in sound pressure. The error is taken to be uncorrelated with the sound. */
    public static double sone(ThirdOctaves sound, ThirdOctaves error) {
        ThirdOctaves whole = sound.plus(error);
        double[] masker = specific(sound, whole);
        double[] full = specific(whole, whole);
        double sum = 0;
        for (int point = 0; point < masker.length; point++) {
            double bark = (point + 1) * CriticalBands.STEP_BARK;
            double low = 0.0013 * Math.pow(Math.max(0, 4.4 - bark), 4);
            double high = Math.pow(Math.max(0, bark - 18.1), 2);
            double mean = masker[point] * (0.0052 + low + 0.0011 * high);
            double deviation = masker[point] * (0.004 + low + 0.002 * high);
            sum += softExcess(full[point] - masker[point], mean, deviation) - softExcess(0, mean, deviation);
        }
        return sum * CriticalBands.STEP_BARK;
    }

    /** By how much the error may grow, or must fall if negative, to have a loudness; within 80 dB. Units as for {@link #sone}. */
    public static double headroomDb(ThirdOctaves sound, ThirdOctaves error, double sone) {
        double low = -RANGE_DB;
        double high = RANGE_DB;
        while (high - low > 0.005) {
            double middle = (low + high) / 2;
            if (sone(sound, error.times(Math.pow(10, middle / 10))) > sone) high = middle;
            else low = middle;
        }
        return low;
    }

    /** Equation 27, for magnitudes that keep the ear's own noise. */
    private static double[] specific(ThirdOctaves sound, ThirdOctaves whole) {
        double[] excitations = CriticalBands.excitations(sound, whole, false);
        double[] specific = new double[CriticalBands.POINTS];
        for (int band = 0; band < excitations.length; band++) {
            double magnitude = CriticalBands.core(band, excitations[band]) + CriticalBands.threshold(band);
            double[] filter = FILTERS.get(band);
            for (int point = 0; point < specific.length; point++)
                specific[point] = Math.max(specific[point], magnitude * filter[point]);
        }
        return specific;
    }

    /** The mean excess over a threshold with a logistic distribution (equation 32). */
    private static double softExcess(double value, double mean, double deviation) {
        double scale = Math.sqrt(3) * deviation / Math.PI;
        return Math.max(0, value - mean) + scale * Math.log1p(Math.exp(-Math.abs(value - mean) / scale));
    }

    private static double[] filter(int band) {
        double[] cores = new double[CriticalBands.COUNT];
        cores[band] = LINEARISED_SONE;
        double[] specific = new double[CriticalBands.POINTS];
        CriticalBands.spread(cores, specific);
        return Arrays.stream(specific).map(value -> value / LINEARISED_SONE).toArray();
    }
}
