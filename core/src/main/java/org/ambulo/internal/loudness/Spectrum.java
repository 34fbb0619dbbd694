package org.ambulo.internal.loudness;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;
import org.jtransforms.fft.DoubleFFT_1D;

/** A signal's mean square, spread over bins of at most 1 Hz from 0 to half the rate. Immutable. */
public final class Spectrum {
    private final double[] powers;
    private final double binHz;

    Spectrum(double[] powers, double binHz) {
        this.powers = powers;
        this.binHz = binHz;
    }

    public static Spectrum of(float[] signal, double sampleRateHz) {
        SpectrumMeter meter = new SpectrumMeter(sampleRateHz);
        meter.add(signal, signal.length);
        return meter.finish();
    }

    /** Equal power in every octave from 20 Hz to 20 kHz, and a mean square of 1. */
    public static Spectrum pink() {
        double[] powers = new double[(1 << 15) + 1];
        for (int hz = 20; hz < 20_000; hz++) powers[hz] = Math.log((hz + 1.0) / hz) / Math.log(1000);
        return new Spectrum(powers, 1);
    }

    /** The mean square. */
    public double total() {
        return Arrays.stream(powers).sum();
    }

    public ThirdOctaves thirdOctaves() {
        return ThirdOctaves.of(band -> filtered(ThirdOctaves.filter(band)).total());
    }

    /** With an uncorrelated sound of the same rate. */
    public Spectrum plus(Spectrum other) {
        double[] sum = new double[powers.length];
        Arrays.setAll(sum, k -> powers[k] + other.powers[k]);
        return new Spectrum(sum, binHz);
    }

    /** Through a filter, given as its power gain at a frequency. */
    public Spectrum filtered(DoubleUnaryOperator powerGain) {
        double[] result = new double[powers.length];
        Arrays.setAll(result, k -> powers[k] * powerGain.applyAsDouble(k * binHz));
        return new Spectrum(result, binHz);
    }

    /** Convolved with an impulse response, which may have another rate. */
    public Spectrum through(float[] response, double sampleRateHz) {
        Spectrum gains = of(response, sampleRateHz);
        int last = gains.powers.length - 1;
        return filtered(hz -> {
            int k = (int) Math.round(hz / gains.binHz);
            return k > last ? 0 : gains.powers[k] * response.length * last;
        });
    }

    /**
     * The error that a path-traced response adds to this sound (equation 14). The response's own error is white, with its
     * energy over the SNR.
     *
     * @param responseEnergy the sum of the squared samples
     */
    public Spectrum error(double responseEnergy, double snrDb) {
        double gain = responseEnergy * Math.pow(10, -snrDb / 10);
        return filtered(hz -> gain);
    }

    /**
     * This error when the response is traced afresh for every frame, and the frames are joined under a window (equation
     * 23): its convolution with the window's energy spectrum, over the hop.
     *
     * @param window the crossfade's gain at a part of its length, from 0 to 1
     * @param windowSeconds at most 0.5
     */
    public Spectrum crossfaded(DoubleUnaryOperator window, double windowSeconds, double hopSeconds) {
        int last = powers.length - 1;
        double rateHz = 2 * last * binHz;
        float[] gains = new float[(int) Math.round(windowSeconds * rateHz)];
        for (int i = 0; i < gains.length; i++) gains[i] = (float) window.applyAsDouble((i + 0.5) / gains.length);
        double[] windowEnergy = new double[last + 1];
        double[] im = new double[last + 1];
        new RealFft(2 * last).forward(gains, windowEnergy, im);
        Arrays.setAll(windowEnergy, k -> windowEnergy[k] * windowEnergy[k] + im[k] * im[k]);
        // The convolution is a product of autocorrelations. The two end bins have no mirror image to share with.
        double[] twoSided = powers.clone();
        twoSided[0] *= 2;
        twoSided[last] *= 2;
        double[] product = evenTransform(twoSided);
        double[] windowLags = evenTransform(windowEnergy);
        Arrays.setAll(product, lag -> product[lag] * windowLags[lag] / (4.0 * last * last * hopSeconds * rateHz));
        double[] result = evenTransform(product);
        Arrays.setAll(result, k -> Math.max(0, result[k]) / (k % last == 0 ? 2 : 1));
        return new Spectrum(result, binHz);
    }

    /** The transform of an even sequence from its first half. Powers span more than RealFft's floats can hold. */
    private static double[] evenTransform(double[] half) {
        int last = half.length - 1;
        double[] packed = new double[2 * last];
        Arrays.setAll(packed, i -> half[Math.min(i, 2 * last - i)]);
        new DoubleFFT_1D(packed.length).realForward(packed);
        return IntStream.rangeClosed(0, last)
                .mapToDouble(k -> packed[k == last ? 1 : 2 * k])
                .toArray();
    }
}
