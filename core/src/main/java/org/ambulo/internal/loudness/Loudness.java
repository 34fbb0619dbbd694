package org.ambulo.internal.loudness;

import java.util.Arrays;
import java.util.List;

/**
 * Zwicker's loudness of a stationary sound (ISO 532-1).
 *
 * @param specific in sone for each Bark, at 0.1 to 24 Bark
 */
public record Loudness(double sone, List<Double> specific) {
    /** {@code diffuse} is for sound from all round, in place of a plane wave from the front. */
    public static Loudness of(ThirdOctaves sound, boolean diffuse) {
        double[] excitations = CriticalBands.excitations(sound, sound, diffuse);
        double[] cores = new double[excitations.length];
        Arrays.setAll(
                cores, band -> excitations[band] > 1 ? Math.max(0, CriticalBands.core(band, excitations[band])) : 0);
        double[] specific = new double[CriticalBands.POINTS];
        double sone = CriticalBands.spread(cores, specific);
        return new Loudness(sone, Arrays.stream(specific).boxed().toList());
    }

    /** The power gain from samples to sound pressure, given the level of a full-scale sine. */
    public static double calibration(double fullScaleDb) {
        return 2 * Math.pow(10, fullScaleDb / 10);
    }

    /** The loudness level. */
    public double phon() {
        return sone >= 1 ? 40 + 10 * Math.log(sone) / Math.log(2) : Math.max(3, 40 * Math.pow(sone + 0.0005, 0.35));
    }
}
