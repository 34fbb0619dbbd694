package org.ambulo.internal.hrtf;

import java.util.Arrays;
import org.ambulo.internal.dsp.RealFft;

/**
 * How loud a head plays: its gain for pink noise from all round, in both ears, under a weighting like the K curve of ITU-R
 * BS.1770. A head that is flat in the diffuse field, as the built-in one is made, has 0 dB.
 */
public final class HeadLevel {
    private static final double LOWEST_HZ = 50;
    private static final double HIGHEST_HZ = 16_000;
    private static final double STEP = Math.pow(2, 1.0 / 24);
    /** The weighting rises by 4 dB round this frequency. */
    private static final double SHELF_HZ = 1700;

    private static final double SHELF_POWER = 2.5;
    /** The part of a response that counts. The renderers cut off what comes later. */
    private static final double BEFORE_SECONDS = 0.0015;

    private static final double SPAN_SECONDS = 0.01;

    private HeadLevel() {}

    /** [control] */
    public static double gainDb(Hrtf hrtf) {
        double rateHz = hrtf.sampleRateHz();
        int span = (int) (SPAN_SECONDS * rateHz);
        RealFft fft = new RealFft(RealFft.powerOfTwo(2 * span));
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        double[] power = new double[fft.bins()];
        double area = 0;
        for (FitGrid.Row row : new FitGrid(hrtf.farField()).rows()) {
            Hrir hrir = row.hrir();
            int arrival = Math.min(hrir.arrivalFrame(0), hrir.arrivalFrame(1));
            int from = Math.max(0, arrival - (int) (BEFORE_SECONDS * rateHz));
            for (int ear = 0; ear < 2; ear++) {
                fft.forward(Arrays.copyOfRange(hrir.taps(ear), from, from + span), re, im);
                for (int k = 0; k < power.length; k++) power[k] += row.weight() * (re[k] * re[k] + im[k] * im[k]);
                area += row.weight();
            }
        }
        double sum = 0;
        double weights = 0;
        for (double hz = LOWEST_HZ; hz < Math.min(HIGHEST_HZ, 0.45 * rateHz); hz *= STEP) {
            double high = Math.pow(hz / SHELF_HZ, 4);
            double weight = (1 + SHELF_POWER * high) / (1 + high);
            sum += weight * power[(int) Math.round(2 * hz / rateHz * (fft.bins() - 1))];
            weights += weight;
        }
        return 10 * Math.log10(sum / (weights * area) + 1e-30);
    }
}
