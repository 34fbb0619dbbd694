package org.ambulo.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.dsp.RealFft;

/**
 * One octave of an omnidirectional response.
 *
 * @param c80Db the energy of the first 80 ms over that of the rest
 * @param drrDb the energy up to 2.5 ms after the direct sound arrives over that of the rest
 */
public record OctaveMeasures(int centreHz, Decay decay, double c80Db, double drrDb) {
    private static final List<Integer> CENTRES_HZ = List.of(125, 250, 500, 1000, 2000, 4000, 8000);
    private static final double EARLY_SECONDS = 0.08;
    private static final double DIRECT_SECONDS = 0.0025;
    private static final double STEP_SECONDS = 0.0005;
    /** Room for the filters to ring, on each side. */
    private static final double PADDING_SECONDS = 0.1;

    /** For the octaves from 125 Hz to 8 kHz that lie under half the rate. The response is not silent. */
    public static List<OctaveMeasures> of(float[] samples, double sampleRateHz) {
        float[] response = unpadded(samples);
        Onset onset = Onset.of(new float[][] {response}, sampleRateHz);
        int padding = (int) (PADDING_SECONDS * sampleRateHz);
        int frames = response.length - onset.riseFrame();
        RealFft fft = new RealFft(RealFft.powerOfTwo(frames + 2 * padding));
        // The response is cut before it is filtered, so that no filter smears energy across a limit.
        List<Part> parts = DoubleStream.of(DIRECT_SECONDS, EARLY_SECONDS)
                .mapToInt(seconds -> Math.min(response.length, onset.arrivalFrame() + (int) (seconds * sampleRateHz)))
                .boxed()
                .flatMap(cut -> Stream.of(
                        Arrays.copyOfRange(response, onset.riseFrame(), cut),
                        Arrays.copyOfRange(response, cut, response.length)))
                .map(stretch -> new Part(stretch, fft))
                .toList();
        Part whole = new Part(Arrays.copyOfRange(response, onset.riseFrame(), response.length), fft);
        int step = (int) (STEP_SECONDS * sampleRateHz);
        List<OctaveMeasures> octaves = new ArrayList<>();
        for (int centreHz : CENTRES_HZ) {
            if (centreHz * Math.sqrt(2) > sampleRateHz / 2) break;
            double[] gains = new double[fft.bins()];
            Arrays.setAll(gains, k -> gain(k * sampleRateHz / (2 * (gains.length - 1)) / centreHz));
            float[] band = whole.filtered(gains, fft);
            double[] energies = new double[(frames + step - 1) / step];
            // What the filter spreads to before the start has wrapped round, and belongs to the first step.
            for (int i = -padding; i < frames; i++) {
                double sample = band[Math.floorMod(i, band.length)];
                energies[Math.max(0, i) / step] += sample * sample;
            }
            octaves.add(new OctaveMeasures(
                    centreHz,
                    new Decay(energies, step / sampleRateHz),
                    10 * Math.log10(parts.get(2).energy(gains) / parts.get(3).energy(gains)),
                    10 * Math.log10(parts.get(0).energy(gains) / parts.get(1).energy(gains))));
        }
        return octaves;
    }

    /** The noise is read from the end of a response, so the silence that pads a file would hide it. */
    private static float[] unpadded(float[] samples) {
        int frames = samples.length;
        while (frames > 1 && samples[frames - 1] == 0) frames--;
        return Arrays.copyOf(samples, frames);
    }

    /** The magnitude of a Butterworth octave band pass of order 4, at a ratio to its centre. It is applied with no delay. */
    private static double gain(double ratio) {
        double x = Math.sqrt(2) * (ratio - 1 / ratio);
        return 1 / Math.sqrt(1 + (x * x) * (x * x) * (x * x) * (x * x));
    }

    /** The transform of a stretch of the response. */
    private static final class Part {
        private final double[] re;
        private final double[] im;

        Part(float[] samples, RealFft fft) {
            re = new double[fft.bins()];
            im = new double[fft.bins()];
            fft.forward(samples, re, im);
        }

        double energy(double[] gains) {
            double sum = 0;
            for (int k = 0; k < re.length; k++) sum += gains[k] * gains[k] * (re[k] * re[k] + im[k] * im[k]);
            return sum;
        }

        float[] filtered(double[] gains, RealFft fft) {
            return fft.inverse(
                    IntStream.range(0, re.length)
                            .mapToDouble(k -> gains[k] * re[k])
                            .toArray(),
                    IntStream.range(0, im.length)
                            .mapToDouble(k -> gains[k] * im[k])
                            .toArray());
        }
    }
}
