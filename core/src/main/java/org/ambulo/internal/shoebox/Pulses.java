package org.ambulo.internal.shoebox;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;

/** Adds single arrivals to a response, each with a minimum-phase filter for its walls and its air. One thread at a time. */
public final class Pulses {
    /** Room before each arrival for the ringing of its fractional delay. */
    private static final int LEAD_FRAMES = 32;

    /** The natural log of a gain, and its minimum phase, by bin. */
    public static final class Filter {
        private final double[] gain;
        private final double[] phase;

        private Filter(double[] gain, double[] phase) {
            this.gain = gain;
            this.phase = phase;
        }
    }

    private final int order;
    private final double sampleRateHz;
    private final RealFft fft;
    /** For one metre. */
    private final Filter air;

    public Pulses(int order, double sampleRateHz, boolean withAir) {
        this.order = order;
        this.sampleRateHz = sampleRateHz;
        fft = new RealFft(RealFft.powerOfTwo((int) (sampleRateHz / 50)));
        air = filter(hz -> withAir ? Air.lossPerMetre(hz) : 0);
    }

    /** {@code loss} gives the m of {@code exp(-m)} for energy at a frequency. */
    public Filter filter(DoubleUnaryOperator loss) {
        double[] gain = new double[fft.bins()];
        Arrays.setAll(gain, k -> -loss.applyAsDouble(k * sampleRateHz / (2 * (gain.length - 1))) / 2);
        return new Filter(gain, fft.minimumPhase(gain));
    }

    /**
     * All arrivals are moved by less than half a frame, so that the direct sound falls on one and mixes without a comb.
     *
     * @param offset of the image from the listener
     * @param passes how often the sound goes through {@code wall}: 0 for the direct sound alone
     */
    public void add(float[][] response, double directMetres, Vec3 offset, double gain, Filter wall, int passes) {
        double framesPerMetre = sampleRateHz / Propagation.SOUND_METRES_PER_SECOND;
        double directFrame = Math.rint(directMetres * framesPerMetre);
        double frame = offset.length() * framesPerMetre + (directFrame - directMetres * framesPerMetre);
        int start = (int) Math.rint(frame) - (passes == 0 ? 0 : LEAD_FRAMES);
        float[] pulse = pulse(offset.length(), frame - start, gain, wall, passes);
        double[] gains = Harmonics.of(order, offset.unit());
        int first = Math.max(0, (int) directFrame - start);
        int last = Math.min(pulse.length * 3 / 4, response[0].length - start);
        for (int c = 0; c < response.length; c++) {
            float channelGain = (float) gains[c];
            for (int i = first; i < last; i++) response[c][start + i] += channelGain * pulse[i];
        }
    }

    private float[] pulse(double metres, double delayFrames, double gain, Filter wall, int passes) {
        int last = fft.bins() - 1;
        double[] re = new double[last + 1];
        double[] im = new double[last + 1];
        for (int k = 0; k <= last; k++) {
            // A reflection falls between frames, and rolls off over the top tenth so that it rings only briefly.
            double top = passes == 0 ? 0 : Math.max(0, 10.0 * k / last - 9);
            double size = gain
                    * Math.exp(passes * wall.gain[k] + metres * air.gain[k])
                    * (top == 0 ? 1 : 0.5 + 0.5 * Math.cos(Math.PI * top));
            double angle = passes * wall.phase[k] + metres * air.phase[k] - Math.PI * k * delayFrames / last;
            re[k] = size * Math.cos(angle);
            im[k] = size * Math.sin(angle);
        }
        return fft.inverse(re, im);
    }
}
