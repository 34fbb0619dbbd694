package org.ambulo.internal.io.headphones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import org.ambulo.internal.text.Numbers;

/** The settings of one ear's equaliser, which are gathered and then made into a filter at any rate. All methods are [control]. */
final class Equaliser {
    /** A band nearer to half the rate cannot be made. */
    private static final double HIGHEST_SHARE = 0.499;

    private final List<Band> bands = new ArrayList<>();
    private final List<NavigableMap<Double, Double>> curves = new ArrayList<>();
    private double preampDb;

    void addGain(double gainDb) {
        preampDb += gainDb;
    }

    void add(Band band) {
        bands.add(band);
    }

    /** Gains in dB by frequency in Hz. They are joined by straight lines over the log of the frequency, and held outside. */
    void add(NavigableMap<Double, Double> curve) {
        curves.add(curve);
    }

    /** The first second of the impulse response. Each warning is the rest of a sentence about the file. */
    double[] taps(double sampleRateHz, Consumer<String> warnings) {
        double[] taps = Arrays.copyOf(
                curves.isEmpty() ? new double[] {1} : FilterTaps.minimumPhase(this::curvesDb, sampleRateHz),
                (int) sampleRateHz);
        double gain = Math.pow(10, preampDb / 20);
        Arrays.setAll(taps, i -> gain * taps[i]);
        for (Band band : bands) {
            if (band.hz() < HIGHEST_SHARE * sampleRateHz) band.apply(taps, sampleRateHz);
            else
                warnings.accept("has a filter at " + Numbers.rounded(band.hz(), 0)
                        + " Hz, which is left out, since the sound ends at " + Numbers.exact(sampleRateHz / 2)
                        + " Hz; use a higher sample rate.");
        }
        double end = Arrays.stream(taps, taps.length * 9 / 10, taps.length)
                .map(Math::abs)
                .sum();
        if (end > 0.01 * FilterTaps.meanGain(taps))
            warnings.accept("rings for longer than 1 s, and is cut off there; lower the Q of its lowest filters.");
        return taps;
    }

    private double curvesDb(double hz) {
        double sum = 0;
        for (NavigableMap<Double, Double> curve : curves) {
            double held = Math.max(curve.firstKey(), Math.min(curve.lastKey(), hz));
            Map.Entry<Double, Double> below = curve.floorEntry(held);
            Map.Entry<Double, Double> above = curve.higherEntry(held);
            sum += below.getValue();
            if (above != null) {
                double share = Math.log(held / below.getKey()) / Math.log(above.getKey() / below.getKey());
                sum += share * (above.getValue() - below.getValue());
            }
        }
        return sum;
    }
}
