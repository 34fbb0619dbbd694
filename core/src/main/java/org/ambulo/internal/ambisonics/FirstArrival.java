package org.ambulo.internal.ambisonics;

import java.util.Arrays;
import org.ambulo.internal.dsp.LowPass;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.geometry.Vec3;

/**
 * The first sound of a response. Its methods are [control].
 *
 * @param bearing the intensity over the pressure's energy below 3 kHz, where microphones are true: it points at where
 *     the sound comes from, and has the length 1 for a plane wave
 */
public record FirstArrival(Onset onset, Vec3 bearing) {

    private static final double BEFORE_SECONDS = 0.001;
    private static final double WHOLE_SECONDS = 0.0015;
    private static final double FADE_SECONDS = 0.001;
    private static final double BEARING_BELOW_HZ = 3000;

    /** Fewer than four channels have no bearing. */
    public static FirstArrival of(float[][] ambix, double sampleRateHz) {
        Onset onset = Onset.of(ambix, sampleRateHz);
        if (ambix.length < 4) return new FirstArrival(onset, Vec3.ZERO);
        int end = onset.arrivalFrame() + (int) (WHOLE_SECONDS * sampleRateHz);
        double[][] low = Arrays.stream(ambix, 0, 4)
                .map(channel -> LowPass.of(channel, onset.riseFrame(), end, BEARING_BELOW_HZ, sampleRateHz))
                .toArray(double[][]::new);
        double[] products = new double[4];
        for (int c = 0; c < 4; c++) {
            for (int i = 0; i < low[0].length; i++) products[c] += low[0][i] * low[c][i];
        }
        return new FirstArrival(
                onset, new Vec3(products[3], products[1], products[2]).times(1 / (products[0] + 1e-60)));
    }

    /**
     * Takes the sound from 1 ms before an arrival to 1.5 ms after it out of every channel, fading over 1 ms more, and
     * returns it.
     */
    public static float[][] take(float[][] channels, int arrivalFrame, double sampleRateHz) {
        int first = Math.max(0, arrivalFrame - (int) (BEFORE_SECONDS * sampleRateHz));
        float[][] taken = new float[channels.length][frames(sampleRateHz)];
        for (int i = first; i < Math.min(channels[0].length, first + taken[0].length); i++) {
            double late = ((i - arrivalFrame) / sampleRateHz - WHOLE_SECONDS) / FADE_SECONDS;
            float share = (float) (0.5 + 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(1, late))));
            for (int c = 0; c < channels.length; c++) {
                taken[c][i - first] = share * channels[c][i];
                channels[c][i] -= taken[c][i - first];
            }
        }
        return taken;
    }

    /** The length of what {@link #take} returns. */
    public static int frames(double sampleRateHz) {
        return (int) Math.ceil((BEFORE_SECONDS + WHOLE_SECONDS + FADE_SECONDS) * sampleRateHz);
    }
}
