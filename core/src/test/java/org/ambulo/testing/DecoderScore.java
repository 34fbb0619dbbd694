package org.ambulo.testing;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrir;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * How far a decoder is from an HRTF at 48 kHz, over all its directions.
 *
 * @param spectralDb RMS difference of third-octave levels from 0.4 to 16 kHz, less each band's mean difference
 * @param delayMicros mean absolute difference of the interaural delay, by cross-correlation up to 1 kHz
 * @param levelDb the greatest of the bands' mean differences
 */
public record DecoderScore(double spectralDb, double delayMicros, double levelDb) {
    private static final int SIZE = 2048;
    private static final int BANDS = 17;
    private static final DoubleFFT_1D FFT = new DoubleFFT_1D(SIZE);

    /** {@code filters} is by channel, ear and time. */
    public static DecoderScore of(float[][][] filters, List<Hrir> hrirs) {
        double[] sums = new double[BANDS];
        double squares = 0;
        double delayError = 0;
        for (Hrir hrir : hrirs) {
            float[][] decoded = DecoderDesign.planeWave(filters, hrir.position().unit());
            double[][] ours = {spectrum(decoded[0]), spectrum(decoded[1])};
            double[][] truth = {spectrum(hrir.taps(0)), spectrum(hrir.taps(1))};
            for (int i = 0; i < 2 * BANDS; i++) {
                double difference = bandDb(ours[i % 2], i / 2) - bandDb(truth[i % 2], i / 2);
                sums[i / 2] += difference / (2 * hrirs.size());
                squares += difference * difference / (2 * hrirs.size() * BANDS);
            }
            delayError += Math.abs(delayMicros(ours) - delayMicros(truth)) / hrirs.size();
        }
        return new DecoderScore(
                Math.sqrt(squares
                        - Arrays.stream(sums).map(mean -> mean * mean / BANDS).sum()),
                delayError,
                Arrays.stream(sums).map(Math::abs).max().orElseThrow());
    }

    private static double[] spectrum(float[] taps) {
        double[] packed = new double[SIZE];
        for (int i = 0; i < taps.length; i++) packed[i] = taps[i];
        FFT.realForward(packed);
        return packed;
    }

    private static double bandDb(double[] spectrum, int band) {
        double centre = 1000 * Math.pow(2, (band - 4) / 3.0) * SIZE / Signals.RATE;
        double power = 0;
        for (int k = (int) Math.ceil(centre / Math.pow(2, 1 / 6.0)); k < centre * Math.pow(2, 1 / 6.0); k++)
            power += spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
        return Signals.db(power);
    }

    /** Searches in ever finer steps round the best lag so far. */
    private static double delayMicros(double[][] ears) {
        double best = 0;
        for (double step = 100; step > 0.1; step /= 8) {
            double centre = best;
            for (int i = -9; i <= 9; i++) {
                if (correlation(ears, centre + i * step) > correlation(ears, best)) best = centre + i * step;
            }
        }
        return best;
    }

    private static double correlation(double[][] ears, double micros) {
        double sum = 0;
        for (int k = 1; k <= 1000 * SIZE / Signals.RATE; k++) {
            double angle = 2e-6 * Math.PI * k * Signals.RATE / SIZE * micros;
            sum += (ears[0][2 * k] * ears[1][2 * k] + ears[0][2 * k + 1] * ears[1][2 * k + 1]) * Math.cos(angle)
                    - (ears[0][2 * k + 1] * ears[1][2 * k] - ears[0][2 * k] * ears[1][2 * k + 1]) * Math.sin(angle);
        }
        return sum;
    }
}
