package org.ambulo.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Test signals, and plain reference arithmetic that shares no code with the product. */
public final class Signals {
    public static final int RATE = 48_000;

    private Signals() {}

    public static float[][] noise(int channels, int frames, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[][] noise = new float[channels][frames];
        for (float[] channel : noise) {
            for (int i = 0; i < frames; i++) channel[i] = (float) random.nextDouble(-0.5, 0.5);
        }
        return noise;
    }

    public static float[] of(int frames, IntToDoubleFunction sample) {
        float[] signal = new float[frames];
        for (int i = 0; i < frames; i++) signal[i] = (float) sample.applyAsDouble(i);
        return signal;
    }

    public static float[] tone(double hz, int frames) {
        return of(frames, i -> Math.sin(2 * Math.PI * hz * i / RATE));
    }

    public static float[] impulse(int frames, int at, double height) {
        return of(frames, i -> i == at ? height : 0);
    }

    /** A mono signal with a gain for each channel. */
    public static float[][] spread(float[] signal, double... gains) {
        return Arrays.stream(gains)
                .mapToObj(gain -> of(signal.length, i -> gain * signal[i]))
                .toArray(float[][]::new);
    }

    /** Adds the direct convolution, in double precision. It is quick if the first signal is sparse. */
    public static void addConvolution(double[] sum, float[] sparse, float[] other, double gain) {
        for (int i = 0; i < Math.min(sparse.length, sum.length); i++) {
            double tap = gain * sparse[i];
            if (tap == 0) continue;
            for (int j = 0; j < Math.min(other.length, sum.length - i); j++) sum[i + j] += tap * other[j];
        }
    }

    /** The greatest difference against the expected signal's RMS level. */
    public static double errorDb(float[][] actual, double[][] expected) {
        double error = 0;
        double power = 0;
        for (int c = 0; c < expected.length; c++) {
            for (int i = 0; i < expected[c].length; i++) {
                error = Math.max(error, Math.abs(actual[c][i] - expected[c][i]));
                power += expected[c][i] * expected[c][i] / expected.length / expected[c].length;
            }
        }
        return 20 * Math.log10(error / Math.sqrt(power));
    }

    public static double errorDb(float[][] actual, float[][] expected) {
        return errorDb(
                actual,
                Arrays.stream(expected)
                        .map(c -> IntStream.range(0, c.length)
                                .mapToDouble(i -> c[i])
                                .toArray())
                        .toArray(double[][]::new));
    }

    public static double energy(float[] signal, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(i -> (double) signal[i] * signal[i])
                .sum();
    }

    public static double energy(float[] signal) {
        return energy(signal, 0, signal.length);
    }

    public static double peak(float[] signal, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(i -> Math.abs(signal[i]))
                .max()
                .orElseThrow();
    }

    public static int peakFrame(float[] signal) {
        return IntStream.range(0, signal.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(signal[i])))
                .orElseThrow();
    }

    public static double db(double powerRatio) {
        return 10 * Math.log10(powerRatio);
    }

    /** The gain of a response at one frequency, by a direct Fourier sum. */
    public static double gainDb(float[] response, double hz, double rateHz) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < response.length; i++) {
            re += response[i] * Math.cos(2 * Math.PI * hz * i / rateHz);
            im += response[i] * Math.sin(2 * Math.PI * hz * i / rateHz);
        }
        return db(re * re + im * im);
    }

    /** A windowed-sinc band pass, without delay. Frames within half its length of either end are not valid. */
    public static float[] band(float[] signal, double fromHz, double toHz, int half) {
        float[] taps = of(2 * half + 1, n -> {
            double t = n - half;
            double angle = Math.PI * t / half;
            double window = 0.355768
                    + 0.487396 * Math.cos(angle)
                    + 0.144232 * Math.cos(2 * angle)
                    + 0.012604 * Math.cos(3 * angle);
            return window
                    * (t == 0
                            ? 2 * (toHz - fromHz) / RATE
                            : (Math.sin(2 * Math.PI * toHz * t / RATE) - Math.sin(2 * Math.PI * fromHz * t / RATE))
                                    / (Math.PI * t));
        });
        double[] sum = new double[signal.length + half];
        addConvolution(sum, taps, signal, 1);
        return of(signal.length, i -> sum[i + half]);
    }

    /** The peak of what lies above 2 kHz, against the peak of the whole, from a frame on. */
    public static double clicksDb(float[] signal, int from) {
        int half = 400;
        int to = signal.length - half;
        return 20 * Math.log10(peak(band(signal, 1750, RATE / 2.0, half), from, to) / peak(signal, from, to));
    }

    /** Microseconds by which the left ear leads, from the cross-correlation below 1 kHz. */
    public static double leftLeadMicros(float[] left, float[] right, int from, int to) {
        float[] a = band(Arrays.copyOfRange(left, from, to), 0, 1000, 200);
        float[] b = band(Arrays.copyOfRange(right, from, to), 0, 1000, 200);
        IntToDoubleFunction match = lag -> IntStream.range(48, a.length - 48)
                .mapToDouble(i -> a[i] * b[i + lag])
                .sum();
        return 1e6
                / RATE
                * IntStream.rangeClosed(-44, 44)
                        .boxed()
                        .max(Comparator.comparingDouble(match::applyAsDouble))
                        .orElseThrow();
    }
}
