package org.ambulo.internal.hrtf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.dsp.Resampler;

/** Designs the filters that take Ambisonics to two ears. The work is done at the HRTF's own rate. */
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
    private static final double HIGHEST_HZ = 24_000;
    private static final double MOST_MATCH_GAIN = 10;

    private DecoderDesign() {}

    /** [any] The delay of the filters at a rate. */
    public static int delayFrames(double sampleRateHz) {
        return (int) Math.round(DELAY_SECONDS * sampleRateHz);
    }

    /** [control] The taps by Ambisonic channel, ear and time. */
    public static float[][][] design(
            Hrtf hrtf, int order, Method method, Diffuse diffuse, double sampleRateHz, Progress progress) {
        List<FitGrid.Row> rows = new FitGrid(hrtf.farField()).rows();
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
        float[][][] filters = new float[fit.re.length][2][];
        for (int ear = 0; ear < 2; ear++) {
            double[][] re = new double[filters.length][fft.bins()];
            double[][] im = new double[filters.length][fft.bins()];
            for (int k = 0; k < fft.bins() && k * spectra.binHz <= HIGHEST_HZ; k++) {
                progress.report((ear + (double) k / fft.bins()) / 2);
                double power = spectra.diffusePower(ear, k);
                if (method == Method.LS || k * spectra.binHz <= MAGNITUDE_FROM_HZ)
                    fit.fitComplex(spectra.re[ear][k], spectra.im[ear][k]);
                else fit.fitMagnitude(spectra.re[ear][k], spectra.im[ear][k], power);
                double match = diffuse == Diffuse.OFF
                        ? 1
                        : Math.min(MOST_MATCH_GAIN, Math.sqrt(power / (fit.diffusePower() + 1e-60)));
                double gain = match * Math.exp(logGain[k]);
                double angle = phase[k] - 2 * Math.PI * k * lead / spectra.size;
                for (int c = 0; c < filters.length; c++) {
                    re[c][k] = gain * (fit.re[c] * Math.cos(angle) - fit.im[c] * Math.sin(angle));
                    im[c][k] = gain * (fit.re[c] * Math.sin(angle) + fit.im[c] * Math.cos(angle));
                }
            }
            for (int c = 0; c < filters.length; c++) filters[c][ear] = tapered(fft.inverse(re[c], im[c]), lead / 3);
        }
        return Arrays.stream(filters)
                .map(ears -> atRate(ears, hrtf.sampleRateHz(), sampleRateHz))
                .toArray(float[][][]::new);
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
