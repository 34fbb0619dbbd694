package org.ambulo.internal.shoebox;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Propagation;

/**
 * Independent noises that decay as a room does at every frequency. A wave times the envelope has the energy {@code 4 pi c / V}
 * for each second before decay, which continues that of the image sources.
 */
final class DecayingNoise {
    /** Each has the margin before and after its frames. */
    final float[][] waves;

    final float[] envelope;
    private final int marginFrames;

    /** By bin: how much faster than the envelope the energy decays, for each frame. */
    private final double[] decaysPerFrame;

    private final RealFft fft;
    private final double[] window;

    DecayingNoise(Shoebox room, int count, double sampleRateHz, int frames, int marginFrames, long seed) {
        this.marginFrames = marginFrames;
        double framesPerMetre = sampleRateHz / Propagation.SOUND_METRES_PER_SECOND;
        waves = new float[count][frames + 2 * marginFrames];
        int size = windowFrames(sampleRateHz);
        double[] decays = IntStream.rangeClosed(0, size / 2)
                .mapToDouble(k -> room.decayPerSecond(k * sampleRateHz / size) / sampleRateHz)
                .toArray();
        // The slowest decay is applied frame by frame afterwards, and only the excess window by window.
        double slowest = Arrays.stream(decays).min().orElseThrow();
        decaysPerFrame = Arrays.stream(decays).map(decay -> decay - slowest).toArray();
        fft = new RealFft(size);
        window = IntStream.range(0, size)
                .mapToDouble(i -> Math.sin(Math.PI * (i + 0.5) / size))
                .toArray();
        synthesise(new SplittableRandom(seed));
        envelope = new float[frames];
        double level = Math.sqrt(4 * Math.PI / (room.volume() * framesPerMetre));
        for (int i = 0; i < frames; i++) envelope[i] = (float) (level * Math.exp(-Math.min(100, slowest * i) / 2));
    }

    static int windowFrames(double sampleRateHz) {
        return RealFft.powerOfTwo((int) (sampleRateHz / 25));
    }

    /**
     * Gives a wave the energy that it has on average, in each window and each half octave, by scaling its short-time spectra. By
     * chance alone a low octave of a short decay is often 2 dB off. Each pass spoils up to a window of the margins.
     */
    void even(float[] wave) {
        int size = window.length;
        float[] before = wave.clone();
        Arrays.fill(wave, 0);
        float[] piece = new float[size];
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        for (int start = 0; start + size <= wave.length; start += size / 2) {
            int middle = Math.max(0, start + size / 2 - marginFrames);
            for (int i = 0; i < size; i++) piece[i] = (float) (window[i] * before[start + i]);
            fft.forward(piece, re, im);
            for (int from = 1, to; from < re.length; from = to) {
                to = Math.min(re.length, Math.max(from + 3, (int) (from * Math.sqrt(2))));
                double wanted = 0;
                double found = Double.MIN_NORMAL;
                for (int k = from; k < to; k++) {
                    wanted += size / 2.0 * Math.exp(-Math.min(50, decaysPerFrame[k] * middle));
                    found += re[k] * re[k] + im[k] * im[k];
                }
                double gain = Math.sqrt(wanted / found);
                for (int k = from; k < to; k++) {
                    re[k] *= gain;
                    im[k] *= gain;
                }
            }
            fft.inverse(re, im, piece);
            for (int i = 0; i < size; i++) wave[start + i] += (float) (window[i] * piece[i]);
        }
    }

    /** Unit-variance noise from random spectra under half-overlapping sine windows, whose squares sum to 1. */
    private void synthesise(SplittableRandom random) {
        int size = window.length;
        double[] sizes = new double[fft.bins()];
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        for (int start = -size / 2; start < waves[0].length; start += size / 2) {
            int middle = Math.max(0, start + size / 2 - marginFrames);
            Arrays.setAll(sizes, k -> Math.sqrt(6.0 * size) * Math.exp(-Math.min(50, decaysPerFrame[k] * middle) / 2));
            for (float[] wave : waves) {
                for (int k = 1; k < sizes.length; k++) {
                    re[k] = sizes[k] * (random.nextDouble() - 0.5);
                    im[k] = sizes[k] * (random.nextDouble() - 0.5);
                }
                float[] noise = fft.inverse(re, im);
                for (int i = Math.max(0, -start); i < Math.min(size, wave.length - start); i++)
                    wave[start + i] += (float) (window[i] * noise[i]);
            }
        }
    }
}
