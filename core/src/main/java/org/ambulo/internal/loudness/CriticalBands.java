package org.ambulo.internal.loudness;

import java.util.stream.IntStream;

/** The steps of ISO 532-1 that loudness and error loudness share. */
final class CriticalBands {
    static final int COUNT = 20;
    /** Specific loudness is given at 0.1 to 24 Bark. */
    static final int POINTS = 240;

    static final double STEP_BARK = 0.1;
    /** The third octaves at which the three lowest critical bands start, and the last of them ends. */
    private static final int[] LOW_STARTS = {0, 6, 9, 11};

    private CriticalBands() {}

    /**
     * The power in each critical band after the ear's transmission, over the band's threshold in quiet.
     *
     * @param whole all that is heard, whose levels choose the correction of the low third octaves
     */
    static double[] excitations(ThirdOctaves sound, ThirdOctaves whole, boolean diffuse) {
        return IntStream.range(0, COUNT)
                .mapToDouble(band -> {
                    double power = band >= 3
                            ? sound.power(band + 8)
                            : IntStream.range(LOW_STARTS[band], LOW_STARTS[band + 1])
                                    .mapToDouble(third -> sound.power(third) * lowCorrection(third, whole.power(third)))
                                    .sum();
                    double gainDb = (diffuse ? Iso532.DIFFUSE_GAIN_DB[band] : 0)
                            - Iso532.EAR_LOSS_DB[band]
                            - Iso532.QUIET_DB[band];
                    return power * Math.pow(10, gainDb / 10);
                })
                .toArray();
    }

    /** Stevens's law {@code C p^(1/4)} for an excitation and the ear's own noise, which is three times the threshold. */
    private static double magnitude(int band, double excitation) {
        return threshold(band)
                * Math.pow(0.75 + 0.25 * excitation * Math.pow(10, -Iso532.WIDTH_LOSS_DB[band] / 10), 0.25);
    }

    /** The magnitude of a sound at the threshold in quiet. */
    static double threshold(int band) {
        return 0.0635 * Math.pow(10, 0.025 * Iso532.QUIET_DB[band]);
    }

    /** A band's magnitude over the threshold, corrected in the lowest band, across which the threshold falls steeply. */
    static double core(int band, double excitation) {
        double core = magnitude(band, excitation) - threshold(band);
        return band > 0 ? core : core * Math.min(1, 0.4 + 0.32 * Math.pow(Math.max(0, core), 0.2));
    }

    /** Fills in the specific loudness of the bands' core loudness with their upper slopes, and returns its exact area. */
    static double spread(double[] cores, double[] specific) {
        double area = 0;
        double bark = 0;
        double height = 0;
        int point = 0;
        for (int band = 0; band <= COUNT; band++) {
            double core = band < COUNT ? cores[band] : 0;
            double top = Iso532.TOPS_BARK[band] + 1e-4;
            while (bark < top) {
                height = Math.max(height, core);
                double slope = 0;
                double end = top;
                double endHeight = height;
                if (height > core) {
                    int range = 0;
                    while (Iso532.SLOPE_FLOORS[range] >= height) range++;
                    slope = Iso532.SLOPES[range][Math.min(band - 1, 7)];
                    double floor = Math.max(core, Iso532.SLOPE_FLOORS[range]);
                    end = Math.min(top, bark + (height - floor) / slope);
                    endHeight = end < top ? floor : height - slope * (end - bark);
                }
                for (; point < POINTS && (point + 1) * STEP_BARK <= end; point++)
                    specific[point] = height - slope * ((point + 1) * STEP_BARK - bark);
                area += (end - bark) * (height + endHeight) / 2;
                bark = end;
                height = endHeight;
            }
        }
        return area;
    }

    private static double lowCorrection(int third, double power) {
        double levelDb = 10 * Math.log10(power);
        int range = 0;
        while (range < Iso532.RANGE_TOPS_DB.length - 1
                && levelDb > Iso532.RANGE_TOPS_DB[range] - Iso532.LOW_CORRECTIONS_DB[range][third]) range++;
        return Math.pow(10, Iso532.LOW_CORRECTIONS_DB[range][third] / 10);
    }
}
