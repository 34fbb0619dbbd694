package org.ambulo.internal.io.headphones;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * Makes the filter that undoes a pair of headphones, from measurements of them on a head. All methods are [control].
 *
 * <p>Each time that headphones are put on, their notches in the treble move, and a filter that filled one would ring at the next
 * wearing. So the measurements are averaged in power and smoothed, and the boost is limited. The unit of a measurement is
 * arbitrary, so the level round 500 Hz, over both ears, is taken as 0 dB. The filter has minimum phase, and adds no latency.
 */
final class MeasuredHeadphones {
    private static final double MOST_BOOST_DB = 12;
    /** The boost that is allowed falls to nothing over an octave below the first, and a third of one above the second. */
    private static final double LOWEST_HZ = 40;

    private static final double HIGHEST_HZ = 16_000;
    private static final double REFERENCE_HZ = 500;
    private static final double SMOOTHING_OCTAVES = 1 / 6.0;
    private static final double SHORTEST_SECONDS = 0.33;
    private static final double LONGEST_SECONDS = 10;
    private static final int MOST_MEASUREMENTS = 1000;
    private static final long MOST_SAMPLES = 1L << 25;

    private final String name;
    private final int measurements;
    private final double binHz;
    private final RealFft fft;
    /** By ear and bin. */
    private final double[][] power;

    /** Refuses what is past the limits, before anything is read. */
    MeasuredHeadphones(String name, int measurements, int ears, int frames, double sampleRateHz) {
        if (ears > 2
                || measurements > MOST_MEASUREMENTS
                || frames > LONGEST_SECONDS * sampleRateHz
                || (long) measurements * ears * frames > MOST_SAMPLES) {
            throw new AmbuloException(name + " has " + Names.count(measurements, "measurement") + " of "
                    + Names.count(ears, "channel") + " and " + Numbers.rounded(frames / sampleRateHz, 2)
                    + " s; give at most 1000, of 1 or 2 channels and 10 s, and " + MOST_SAMPLES + " samples in all.");
        }
        this.name = name;
        this.measurements = measurements;
        int size = RealFft.powerOfTwo(Math.max(frames, (int) (SHORTEST_SECONDS * sampleRateHz)));
        binHz = sampleRateHz / size;
        fft = new RealFft(size);
        power = new double[ears][fft.bins()];
    }

    /** Reads each measurement, by ear, and makes the filter at the rate in use. It is called once. */
    Response inverse(IntFunction<float[][]> measurement, double sampleRateHz) {
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        for (int m = 0; m < measurements; m++) {
            float[][] taps = measurement.apply(m);
            for (int ear = 0; ear < power.length; ear++) {
                fft.forward(taps[ear], re, im);
                for (int k = 0; k < re.length; k++) power[ear][k] += re[k] * re[k] + im[k] * im[k];
            }
        }
        double referenceDb = IntStream.range(0, power.length)
                .mapToDouble(ear -> levelDb(ear, REFERENCE_HZ, 1))
                .average()
                .orElseThrow();
        if (!Double.isFinite(referenceDb))
            throw new AmbuloException(name + " is silent in an ear; measure or export it again.");
        double[][] ears = IntStream.range(0, power.length)
                .mapToObj(ear -> FilterTaps.minimumPhase(
                        hz -> Math.min(mostBoostDb(hz), referenceDb - levelDb(ear, hz, SMOOTHING_OCTAVES)),
                        sampleRateHz))
                .toArray(double[][]::new);
        return FilterTaps.response(name, ears, sampleRateHz);
    }

    /** Above the measurement's own band, its last bin's. */
    private double levelDb(int ear, double hz, double octaves) {
        double edge = Math.pow(2, octaves / 2);
        int last = fft.bins() - 1;
        int from = (int) Math.min(last, Math.round(hz / edge / binHz));
        int to = (int) Math.min(last, Math.round(hz * edge / binHz));
        double sum = 0;
        for (int k = from; k <= to; k++) sum += power[ear][k];
        return 10 * Math.log10(sum / (to - from + 1));
    }

    /** Where neither headphones nor measurement reach, a boost would only cost headroom. */
    private double mostBoostDb(double hz) {
        double highestHz = Math.min(HIGHEST_HZ, 0.75 * binHz * fft.bins());
        double outside = Math.max(Math.log(LOWEST_HZ / hz), 3 * Math.log(hz / highestHz)) / Math.log(2);
        return MOST_BOOST_DB * Math.max(0, Math.min(1, 1 - outside));
    }
}
