package org.ambulo.internal.dsp;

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
        double stretch = Math.max(1, step);
        double reach = REACH * stretch;
        float[] taps = new float[(int) (2 * reach) + 2];
        for (int n = (int) -Math.ceil(reach / step); n < outFrames; n++) {
            double centre = startFrame + n * step;
            int first = Math.max(firstKept, (int) Math.ceil(centre - reach));
            int count = Math.min(inFrames - 1, (int) Math.floor(centre + reach)) - first + 1;
            if (count <= 0 || -n >= outFrames) continue;
            for (int k = 0; k < count; k++) taps[k] = (float) (kernel((first + k - centre) / stretch) * step / stretch);
            for (int c = 0; c < out.length; c++) out[c][Math.abs(n)] += Sums.dot(channels[c], first, taps, count);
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
