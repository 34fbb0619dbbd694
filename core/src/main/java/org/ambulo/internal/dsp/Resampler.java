package org.ambulo.internal.dsp;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Moves impulse responses to another sample rate with their frequency response kept, gain included. The kernel is a
 * Kaiser-windowed sinc, flat within 0.01 dB to 0.46 of the lower rate.
 */
public final class Resampler {
    /** How far a sample rings to each side, in frames of the lower rate. */
    public static final int REACH = 40;

    private static final int PHASES = 512;
    private static final double KAISER_BETA = 9;
    private static final double[] KERNEL = tabulate();

    /** Of the higher rate. It holds the kept weights to 2.6 MB, and covers every pair of the usual rates. */
    private static final int LONGEST_PERIOD_FRAMES = 8192;

    /** The weights of one output frame on the input from frame {@code first} on. */
    private static final class Phase {
        final int first;
        final float[] taps;

        Phase(double centre, double reach, double step) {
            first = (int) Math.ceil(centre - reach);
            taps = new float[(int) Math.floor(centre + reach) - first + 1];
            weigh(taps, taps.length, first, centre, step);
        }
    }

    private Resampler() {}

    /**
     * [control] Output frame n is the input at frame {@code startFrame + n * fromHz / toHz}; {@code startFrame} may be
     * negative or fractional. Input before a positive start is dropped. Ringing that would fall before the first output
     * frame is mirrored after it, which keeps the gain of a response that starts at once.
     */
    public static float[][] convert(float[][] channels, double fromHz, double toHz, double startFrame) {
        int inFrames = channels[0].length;
        int outFrames = length(inFrames, fromHz, toHz, startFrame);
        float[][] out = new float[channels.length][outFrames];
        int firstKept = Math.min(inFrames, Math.max(0, (int) Math.ceil(startFrame - 1e-6)));
        if (isShift(fromHz, toHz, startFrame)) {
            for (int c = 0; c < out.length; c++) {
                System.arraycopy(channels[c], firstKept, out[c], Math.max(0, (int) -startFrame), inFrames - firstKept);
            }
            return out;
        }
        double step = fromHz / toHz;
        double reach = REACH * Math.max(1, step);
        int period = periodFrames(fromHz, toHz);
        // The weights are worth keeping only if they come round again.
        Phase[] phases = new Phase[period <= outFrames / 2 ? period : 0];
        Arrays.setAll(phases, n -> new Phase(startFrame + n * step, reach, step));
        int advance = (int) Math.round(period * step);
        float[] scratch = new float[(int) (2 * reach) + 2];
        for (int n = (int) -Math.ceil(reach / step); n < outFrames; n++) {
            if (n >= 0 && phases.length > 0) {
                float[] taps = phases[n % period].taps;
                int first = phases[n % period].first + n / period * advance;
                if (first >= firstKept && first + taps.length <= inFrames) {
                    for (int c = 0; c < out.length; c++) out[c][n] += Sums.dot(channels[c], first, taps, taps.length);
                    continue;
                }
            }
            double centre = startFrame + n * step;
            int first = Math.max(firstKept, (int) Math.ceil(centre - reach));
            int count = Math.min(inFrames - 1, (int) Math.floor(centre + reach)) - first + 1;
            if (count <= 0 || -n >= outFrames) continue;
            weigh(scratch, count, first, centre, step);
            for (int c = 0; c < out.length; c++) out[c][Math.abs(n)] += Sums.dot(channels[c], first, scratch, count);
        }
        return out;
    }

    /** [control] The number of frames that {@link #convert} gives. */
    public static int length(int frames, double fromHz, double toHz, double startFrame) {
        double ringing = isShift(fromHz, toHz, startFrame) ? 0 : REACH * Math.max(1, fromHz / toHz);
        return Math.max(1, (int) Math.ceil((frames - startFrame + ringing) * (toHz / fromHz)));
    }

    private static boolean isShift(double fromHz, double toHz, double startFrame) {
        return fromHz == toHz && startFrame == Math.rint(startFrame);
    }

    /** After how many output frames the two rates are in step again; 0 if they are not whole, or it takes too long. */
    private static int periodFrames(double fromHz, double toHz) {
        if (fromHz != (int) fromHz || toHz != (int) toHz) return 0;
        int common = BigInteger.valueOf((int) fromHz)
                .gcd(BigInteger.valueOf((int) toHz))
                .intValue();
        return Math.max(fromHz, toHz) / common <= LONGEST_PERIOD_FRAMES ? (int) toHz / common : 0;
    }

    private static void weigh(float[] taps, int count, int first, double centre, double step) {
        double stretch = Math.max(1, step);
        for (int k = 0; k < count; k++) taps[k] = (float) (kernel((first + k - centre) / stretch) * step / stretch);
    }

    private static double kernel(double frames) {
        double position = Math.abs(frames) * PHASES;
        int index = (int) position;
        return KERNEL[index] + (position - index) * (KERNEL[index + 1] - KERNEL[index]);
    }

    private static double[] tabulate() {
        double[] table = new double[REACH * PHASES + 2];
        table[0] = 1;
        double peak = besselI0(KAISER_BETA);
        for (int i = 1; i < REACH * PHASES; i++) {
            double t = (double) i / PHASES;
            double window = besselI0(KAISER_BETA * Math.sqrt(1 - t * t / (REACH * REACH))) / peak;
            table[i] = window * Math.sin(Math.PI * t) / (Math.PI * t);
        }
        return table;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-12 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
