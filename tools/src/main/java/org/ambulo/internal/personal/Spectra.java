package org.ambulo.internal.personal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.BandPower;
import org.ambulo.internal.hrtf.Hrir;

/**
 * Turns a pair of impulse responses into what the models predict, and back. That is a row: the left ear's {@link #BINS} levels
 * in dB, the right ear's, and the interaural delay in microseconds, positive if the left ear leads. One thread at a time.
 */
public final class Spectra {
    public static final double RATE_HZ = 44_100;
    public static final int BINS = 129;
    public static final double BIN_HZ = RATE_HZ / 256;
    public static final int DELAY = 2 * BINS;

    /** The bins from 0.2 to 20 kHz. */
    static final int FIRST_BIN = 2;

    public static final int LAST_BIN = 116;

    static final int WIDTH = DELAY + 1;

    private static final int TAPS = 256;
    private static final double SEMITONE = Math.pow(2, 1 / 12.0);
    /** The last bin under 1.5 kHz, above which the ear does not follow phase. */
    private static final int LAST_DELAY_BIN = 8;

    private static final int DELAY_STEP_MICROS = 20;
    private static final int DELAY_STEPS = 60;
    /** The cepstrum needs finer bins than the response has. */
    private static final int OVERSAMPLING = 4;

    private final RealFft fft = new RealFft(TAPS);
    private final RealFft fine = new RealFft(OVERSAMPLING * TAPS);
    private final double[][] re = new double[2][BINS];
    private final double[][] im = new double[2][BINS];
    private final double[][] cos = turns(Math::cos);
    private final double[][] sin = turns(Math::sin);

    /** The levels are those of a 256-point transform at 44.1 kHz, with power averaged over a sixth of an octave. */
    public float[] analyse(Hrir hrir, double sampleRateHz) {
        // The lead leaves room for the resampler to ring.
        float[][] taps =
                Resampler.convert(new float[][] {hrir.taps(0), hrir.taps(1)}, sampleRateHz, RATE_HZ, -Resampler.REACH);
        float[] row = new float[WIDTH];
        for (int ear = 0; ear < 2; ear++) {
            fft.forward(taps[ear], re[ear], im[ear]);
            for (int k = 0; k < BINS; k++)
                row[ear * BINS + k] = (float) (10 * Math.log10(1e-12 + smoothedPower(ear, k)));
        }
        row[DELAY] = (float) (delayMicros() + 1e6 * (hrir.delayFrames(1) - hrir.delayFrames(0)) / sampleRateHz);
        return row;
    }

    /** Minimum-phase taps at 44.1 kHz, and delays that make up the row's. Below 0.35 kHz, where loudspeakers fail, the level holds. */
    Hrir synthesise(Vec3 position, float[] row) {
        float[][] taps = new float[2][];
        double[] logGains = new double[fine.bins()];
        for (int ear = 0; ear < 2; ear++) {
            for (int k = 0; k < logGains.length; k++)
                logGains[k] =
                        Math.log(10) / 20 * between(row, ear * BINS, Math.max(FIRST_BIN, (double) k / OVERSAMPLING));
            double[] phases = fine.minimumPhase(logGains);
            for (int k = 0; k < BINS; k++) {
                double gain = Math.exp(logGains[OVERSAMPLING * k]);
                re[ear][k] = gain * Math.cos(phases[OVERSAMPLING * k]);
                im[ear][k] = gain * Math.sin(phases[OVERSAMPLING * k]);
            }
            taps[ear] = fft.inverse(re[ear], im[ear]);
        }
        double lackingFrames = (row[DELAY] - delayMicros()) * 1e-6 * RATE_HZ;
        return new Hrir(position, taps, new double[] {-lackingFrames / 2, lackingFrames / 2});
    }

    /** The level at a fractional bin of the spectrum that starts at {@code offset}. */
    static float between(float[] levels, int offset, double bin) {
        int below = Math.min(BINS - 2, (int) bin);
        return levels[offset + below]
                + (float) Math.min(1, bin - below) * (levels[offset + below + 1] - levels[offset + below]);
    }

    private double smoothedPower(int ear, int bin) {
        return BandPower.mean(re[ear], im[ear], bin / SEMITONE, Math.min(BINS - 0.5, Math.max(0.5, bin * SEMITONE)));
    }

    /** The peak of the ears' cross-correlation from 0.2 to 1.5 kHz, refined by a parabola. */
    private double delayMicros() {
        double[] correlation = new double[2 * DELAY_STEPS + 1];
        for (int k = FIRST_BIN; k <= LAST_DELAY_BIN; k++) {
            double crossRe = re[0][k] * re[1][k] + im[0][k] * im[1][k];
            double crossIm = im[0][k] * re[1][k] - re[0][k] * im[1][k];
            for (int step = 0; step < correlation.length; step++)
                correlation[step] += crossRe * cos[k][step] + crossIm * sin[k][step];
        }
        int peak = DELAY_STEPS;
        for (int step = 1; step < correlation.length - 1; step++) {
            if (correlation[step] > correlation[peak]) peak = step;
        }
        double bend = 2 * correlation[peak] - correlation[peak - 1] - correlation[peak + 1];
        double slope = (correlation[peak + 1] - correlation[peak - 1]) / 2;
        return DELAY_STEP_MICROS * (peak - DELAY_STEPS + (bend > Math.abs(slope) ? slope / bend : 0));
    }

    private static double[][] turns(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, LAST_DELAY_BIN)
                .mapToObj(k -> IntStream.rangeClosed(-DELAY_STEPS, DELAY_STEPS)
                        .mapToDouble(step ->
                                function.applyAsDouble(2 * Math.PI * k * BIN_HZ * step * DELAY_STEP_MICROS * 1e-6))
                        .toArray())
                .toArray(double[][]::new);
    }
}
