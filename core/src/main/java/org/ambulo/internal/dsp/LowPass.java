package org.ambulo.internal.dsp;

/** A Butterworth low pass of tenth order, by the bilinear transform, for analysis. */
public final class LowPass {
    private static final int ORDER = 10;

    private LowPass() {}

    /** [control] Frames {@code from} to {@code to} of a signal, filtered; those past its end count as silent. */
    public static double[] of(float[] signal, int from, int to, double cutoffHz, double sampleRateHz) {
        double[] out = new double[to - from];
        for (int i = from; i < Math.min(to, signal.length); i++) out[i - from] = signal[i];
        double k = Math.tan(Math.PI * cutoffHz / sampleRateHz);
        for (int section = 0; section < ORDER / 2; section++) {
            double damping = 2 * Math.sin(Math.PI * (2 * section + 1) / (2 * ORDER));
            double scale = 1 / (1 + damping * k + k * k);
            double b = k * k * scale;
            double a1 = 2 * (k * k - 1) * scale;
            double a2 = (1 - damping * k + k * k) * scale;
            double state1 = 0;
            double state2 = 0;
            for (int i = 0; i < out.length; i++) {
                double x = out[i];
                out[i] = b * x + state1;
                state1 = 2 * b * x - a1 * out[i] + state2;
                state2 = b * x - a2 * out[i];
            }
        }
        return out;
    }
}
