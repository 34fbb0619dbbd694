package org.ambulo.internal.navigation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.FirstArrival;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.KernelPath;
import org.jspecify.annotations.Nullable;

/**
 * The direct sounds of a bank's responses, each as it would be at one metre. They are kept at minimum phase with their
 * delays apart, so that they mix without a comb filter.
 */
public final class DirectSounds {

    /** The cepstrum needs finer bins than the filter has. */
    private static final int OVERSAMPLING = 16;

    /**
     * When and from how far a response's direct sound comes.
     *
     * @param arrivalFrame at the host's rate, after the response's cut
     * @param framesPerMetre how the arrival moves with distance; zero where the times of flight are gone
     */
    public record Route(int arrivalFrame, double metres, double framesPerMetre) {}

    private final @Nullable Route[] routes;
    private final float[][] filters;
    private final double sampleRateHz;
    private final RealFft fft;
    private double polarity;

    /** [control] A response without a path stays whole, and has silence here. */
    public DirectSounds(@Nullable Route[] routes, double sampleRateHz) {
        this.routes = routes;
        this.sampleRateHz = sampleRateHz;
        filters = new float[routes.length][FirstArrival.frames(sampleRateHz)];
        fft = new RealFft(RealFft.powerOfTwo(OVERSAMPLING * filters[0].length));
    }

    /** [control] Takes the direct sound out of a response. */
    public void split(int response, float[][] channels) {
        Route route = routes[response];
        if (route == null) return;
        float[] pressure = FirstArrival.take(channels, route.arrivalFrame(), sampleRateHz)[0];
        for (float sample : pressure) polarity += Math.pow(sample, 3);
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        fft.forward(pressure, re, im);
        double[] sizes = IntStream.range(0, re.length)
                .mapToDouble(k -> Math.hypot(re[k], im[k]))
                .toArray();
        double floor = 1e-4 * Arrays.stream(sizes).max().orElseThrow() + 1e-30;
        double[] phases = fft.minimumPhase(
                Arrays.stream(sizes).map(size -> Math.log(size + floor)).toArray());
        double gain = Math.max(Propagation.NEAREST_METRES, route.metres());
        Arrays.setAll(re, k -> gain * sizes[k] * Math.cos(phases[k]));
        Arrays.setAll(im, k -> gain * sizes[k] * Math.sin(phases[k]));
        fft.inverse(re, im, filters[response]);
    }

    /** [control] One channel for each response, once all are split, with so much silence first. */
    public ResponseBank bank(int leadFrames, Setup setup, KernelPath path) {
        int[] lengths = Arrays.stream(filters)
                .mapToInt(filter -> leadFrames + filter.length)
                .toArray();
        return new ResponseBank(
                        lengths,
                        1,
                        response -> {
                            float[] taps = new float[lengths[response]];
                            System.arraycopy(filters[response], 0, taps, leadFrames, filters[response].length);
                            return new float[][] {taps};
                        },
                        setup,
                        path)
                .fill(Progress.NONE);
    }

    /** [control] The median of the arrivals, which in aligned responses is their common lead. */
    public int usualArrivalFrame() {
        int[] frames = Arrays.stream(routes)
                .flatMapToInt(route -> route == null ? IntStream.empty() : IntStream.of(route.arrivalFrame()))
                .sorted()
                .toArray();
        return frames[frames.length / 2];
    }

    /** [any] 1, or -1 for recordings whose pulses point down, which minimum phase forgets. */
    public double polarity() {
        return polarity < 0 ? -1 : 1;
    }

    /** [any] The length of the filters. */
    public int frames() {
        return filters[0].length;
    }

    /** [control] The delay over twice the longest path; it grows no further. */
    public int longestDelayFrames() {
        return Arrays.stream(routes)
                .mapToInt(route ->
                        route == null ? 0 : route.arrivalFrame() + (int) (route.metres() * route.framesPerMetre()))
                .max()
                .orElseThrow();
    }

    /** [audio] The delay of the direct sound over a distance, or NaN if none of the weighted responses has one. */
    public double delayFrames(Weights weights, double metres) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < weights.size(); i++) {
            Route route = routes[weights.index(i)];
            if (route == null) continue;
            sum += weights.value(i) * (route.arrivalFrame() + (metres - route.metres()) * route.framesPerMetre());
            total += weights.value(i);
        }
        return sum / total;
    }
}
