package org.ambulo.internal.hrtf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Vec3;

/**
 * Designs the filters that take Ambisonics to two ears, by magnitude least squares (MagLS; Schoerkhuber, Zaunschirm and
 * Hoeldrich, 2018).
 *
 * <p>A plane wave from direction d has the spherical harmonics y(d) as its channels. With one filter for each channel, whose
 * values at some frequency are the vector c, an ear gets y(d) . c. That should be the measured response h(d). At low frequencies
 * least squares achieves it. Higher up, the phase of h turns faster over the sphere than a low order can follow, and least squares
 * loses level instead. But there the ear hardly hears the phase, so MagLS gives it up and fits the magnitude alone.
 *
 * <p>The steps, at the HRTF's own rate:
 *
 * <ol>
 *   <li>{@link FitGrid} weighs each measured direction by its area, and fills holes.
 *   <li>{@link FitSpectra} cuts and transforms the responses, with their mean time of arrival moved to zero.
 *   <li>For each ear, {@link BinFit} fits the bins from the lowest up, to 24 kHz at most: complex values to 1.5 kHz, and
 *       magnitudes above. Each magnitude fit starts from the bin below, which keeps the phase smooth and so the filters short.
 *   <li>Each bin is scaled so that its power, averaged over directions, is the HRTF's own. {@link Diffuse#FLAT} also applies
 *       the minimum-phase filter of {@link Flattening}.
 *   <li>A delay of 1.5 ms makes the filters causal, and {@link HighBandDelay} adds a little more above 1.5 kHz.
 *   <li>The inverse transforms are faded by raised cosines over 0.5 ms at each end, and resampled to the rate in use.
 * </ol>
 */
public final class DecoderDesign {
    /** How the filters are fitted. */
    public enum Method {
        /** Least squares up to 1.5 kHz, and magnitude least squares above. */
        MAGLS,
        /** Least squares throughout. */
        LS
    }

    /** What happens to the response to sound from all directions. */
    public enum Diffuse {
        /** It is made equal to the HRTF's own. */
        MATCH,
        /** It is made flat, at unity gain. */
        FLAT,
        /** It is left as the fit gives it. */
        OFF
    }

    private static final double DELAY_SECONDS = 0.0015;
    private static final double MAGNITUDE_FROM_HZ = 1500;
    /** Near the horizon the phase goes on counting, up to this much for each order, which is what the order can follow. */
    private static final double PHASE_HZ_PER_ORDER = 400;

    private static final double MOST_PHASE_HZ = 2500;
    private static final double PHASE_FADE_HZ = 800;
    private static final double PHASE_PULL = 0.7;
    private static final int ROUNDS = 12;

    /** Above the 16 kHz third octave a rougher fit will do. */
    private static final double HEARD_HZ = 18_000;

    private static final int ROUNDS_UNHEARD = 2;
    private static final double HIGHEST_HZ = 24_000;
    private static final double MOST_MATCH_GAIN = 10;

    private DecoderDesign() {}

    /** [any] The delay of the filters at a rate. */
    public static int delayFrames(double sampleRateHz) {
        return (int) Math.round(DELAY_SECONDS * sampleRateHz);
    }

    /** [control] The taps by Ambisonic channel, ear and time, at any rate. */
    public static float[][][] design(
            Hrtf hrtf, int order, Method method, Diffuse diffuse, double sampleRateHz, Progress progress) {
        return atRate(design(hrtf, order, method, diffuse, progress), hrtf.sampleRateHz(), sampleRateHz);
    }

    /** [control] The same at the HRTF's own rate, for {@link #atRate(float[][][], double, double)} to finish. */
    public static float[][][] design(Hrtf hrtf, int order, Method method, Diffuse diffuse, Progress progress) {
        FitGrid grid = new FitGrid(hrtf.farField());
        List<FitGrid.Row> rows = grid.rows();
        double total = rows.stream().mapToDouble(FitGrid.Row::weight).sum();
        float[] weights = new float[rows.size()];
        for (int r = 0; r < weights.length; r++)
            weights[r] = (float) (rows.get(r).weight() / total);
        int lead = delayFrames(hrtf.sampleRateHz());
        FitSpectra spectra = new FitSpectra(rows, hrtf.sampleRateHz(), lead, weights);
        RealFft fft = new RealFft(spectra.size);
        double[] logGain = diffuse == Diffuse.FLAT ? flattening(spectra, fft.bins()) : new double[fft.bins()];
        double[] phase = fft.minimumPhase(logGain);
        BinFit fit = new BinFit(rows, weights, order);
        int channels = fit.re.length;
        EarSpectra[] ears = {new EarSpectra(channels, fft.bins()), new EarSpectra(channels, fft.bins())};
        for (int ear = 0; ear < 2; ear++) {
            for (int k = 0; k < fft.bins() && k * spectra.binHz <= HIGHEST_HZ; k++) {
                progress.report((ear + (double) k / fft.bins()) / 2);
                double power = spectra.diffusePower(ear, k);
                if (method == Method.LS || k * spectra.binHz <= MAGNITUDE_FROM_HZ)
                    fit.fitComplex(spectra.re[ear][k], spectra.im[ear][k]);
                else
                    fit.fitMagnitude(
                            spectra.re[ear][k],
                            spectra.im[ear][k],
                            power,
                            pull(order, k * spectra.binHz),
                            k * spectra.binHz < HEARD_HZ ? ROUNDS : ROUNDS_UNHEARD);
                fit.remember(spectra.re[ear][k], spectra.im[ear][k], power, k);
                double match = diffuse == Diffuse.OFF
                        ? 1
                        : Math.min(MOST_MATCH_GAIN, Math.sqrt(power / (fit.diffusePower() + 1e-60)));
                double gain = match * Math.exp(logGain[k]);
                double angle = phase[k] - 2 * Math.PI * k * lead / spectra.size;
                for (int c = 0; c < channels; c++) {
                    ears[ear].re[c][k] = gain * (fit.re[c] * Math.cos(angle) - fit.im[c] * Math.sin(angle));
                    ears[ear].im[c][k] = gain * (fit.re[c] * Math.sin(angle) + fit.im[c] * Math.cos(angle));
                }
            }
        }
        double[][] lags = method == Method.LS
                ? new double[2][fft.bins()]
                : new HighBandDelay(ears, grid, MAGNITUDE_FROM_HZ, fft, hrtf.sampleRateHz()).lagsRad();
        float[][][] filters = new float[channels][][];
        for (int c = 0; c < channels; c++) {
            filters[c] = new float[][] {
                tapered(ears[0].taps(c, lags[0], fft), lead / 3), tapered(ears[1].taps(c, lags[1], fft), lead / 3)
            };
        }
        return filters;
    }

    /** [control] Resamples a design. */
    public static float[][][] atRate(float[][][] filters, double fromHz, double toHz) {
        return Arrays.stream(filters).map(ears -> atRate(ears, fromHz, toHz)).toArray(float[][][]::new);
    }

    /** [control] The taps, by ear, that a plane wave gets from any decoder's filters. {@code direction} has unit length. */
    public static float[][] planeWave(float[][][] filters, Vec3 direction) {
        double[] gains = Harmonics.of(Harmonics.orderWithin(filters.length), direction);
        float[][] ears = new float[2][filters[0][0].length];
        for (int c = 0; c < gains.length; c++) {
            for (int ear = 0; ear < 2; ear++) Sums.addScaled(ears[ear], filters[c][ear], (float) gains[c]);
        }
        return ears;
    }

    /** The share of the error on the horizon that still includes the phase. It falls linearly to 0 above the order's limit. */
    private static double pull(int order, double hz) {
        double fromHz = Math.min(MOST_PHASE_HZ, PHASE_HZ_PER_ORDER * order);
        return PHASE_PULL * Math.max(0, Math.min(1, 1 - (hz - fromHz) / PHASE_FADE_HZ));
    }

    private static double[] flattening(FitSpectra spectra, int bins) {
        return Flattening.logGains(
                IntStream.range(0, bins)
                        .mapToDouble(k -> (spectra.diffusePower(0, k) + spectra.diffusePower(1, k)) / 2)
                        .toArray(),
                spectra.binHz);
    }

    private static float[] tapered(float[] taps, int frames) {
        for (int i = 0; i < frames; i++) {
            float gain = (float) (0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / frames));
            taps[i] *= gain;
            taps[taps.length - 1 - i] *= gain;
        }
        return taps;
    }

    /** The delay lands on a whole frame of the new rate. */
    private static float[][] atRate(float[][] ears, double fromHz, double toHz) {
        double start = delayFrames(fromHz) - delayFrames(toHz) * (fromHz / toHz);
        int frames = (int) Math.ceil(ears[0].length * (toHz / fromHz));
        return Arrays.stream(Resampler.convert(ears, fromHz, toHz, start))
                .map(taps -> Arrays.copyOf(taps, frames))
                .toArray(float[][]::new);
    }
}
