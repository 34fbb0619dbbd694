package org.ambulo.internal.loudness;

import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;

/**
 * Measures the spectrum of a stream of any length, by Welch's method. The squares of its half-overlapping sine windows sum
 * to 1, so every sample counts the same. One thread at a time.
 */
public final class SpectrumMeter {
    private final double sampleRateHz;
    private final RealFft fft;
    private final float[] window;
    private final float[] latest;
    private final double[] energies;
    private int filled;
    private long frames;

    public SpectrumMeter(double sampleRateHz) {
        this.sampleRateHz = sampleRateHz;
        int size = RealFft.powerOfTwo((int) sampleRateHz);
        fft = new RealFft(size);
        window = new float[size];
        for (int i = 0; i < size; i++) window[i] = (float) Math.sin(Math.PI * (i + 0.5) / size);
        latest = new float[size];
        energies = new double[fft.bins()];
        filled = size / 2;
    }

    /** Appends the first samples. */
    public void add(float[] samples, int count) {
        frames += count;
        for (int i = 0; i < count; i++) {
            latest[filled++] = samples[i];
            if (filled == latest.length) analyse();
        }
    }

    /** Ends the stream. */
    public Spectrum finish() {
        analyse();
        analyse();
        int last = energies.length - 1;
        double scale = 1.0 / last / Math.max(1, frames);
        return new Spectrum(
                IntStream.rangeClosed(0, last)
                        .mapToDouble(k -> energies[k] * scale / (k % last == 0 ? 2 : 1))
                        .toArray(),
                sampleRateHz / latest.length);
    }

    private void analyse() {
        float[] windowed = new float[latest.length];
        for (int i = 0; i < filled; i++) windowed[i] = latest[i] * window[i];
        double[] re = new double[energies.length];
        double[] im = new double[energies.length];
        fft.forward(windowed, re, im);
        for (int k = 0; k < energies.length; k++) energies[k] += re[k] * re[k] + im[k] * im[k];
        int half = latest.length / 2;
        System.arraycopy(latest, half, latest, 0, half);
        filled = Math.max(0, filled - half);
    }
}
