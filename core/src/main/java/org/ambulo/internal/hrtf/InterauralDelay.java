package org.ambulo.internal.hrtf;

import java.util.Arrays;
import org.ambulo.internal.dsp.LowPass;

/** Two estimates of the microseconds by which the left ear leads, below 3 kHz. Both are [control], and NaN if an ear is silent. */
public final class InterauralDelay {
    private static final double CUTOFF_HZ = 3000;
    private static final double THRESHOLD = Math.pow(10, -3 / 20.0);
    private static final double RINGING_SECONDS = 0.002;
    private static final double LONGEST_SECONDS = 0.001;

    private InterauralDelay() {}

    /** De Muynke, Poirier-Quinot and Katz's: between the moments at which each ear first comes within 3 dB of its own peak. */
    public static double onsetMicros(Hrir hrir, double sampleRateHz) {
        return micros(
                onsetFrame(low(hrir, 1, sampleRateHz)) - onsetFrame(low(hrir, 0, sampleRateHz)), hrir, sampleRateHz);
    }

    /** The lag of the greatest cross-correlation. Unlike the onsets, it hardly depends on a phase that both ears share. */
    public static double correlationMicros(Hrir hrir, double sampleRateHz) {
        double[] left = low(hrir, 0, sampleRateHz);
        double[] right = low(hrir, 1, sampleRateHz);
        int reach = (int) (LONGEST_SECONDS * sampleRateHz) + 1;
        double[] sums = new double[2 * reach + 1];
        for (int lag = -reach; lag <= reach; lag++) {
            for (int i = Math.max(0, -lag); i < Math.min(left.length, right.length - lag); i++)
                sums[lag + reach] += left[i] * right[i + lag];
        }
        int top = top(sums);
        return micros(top + beyond(sums, top) - reach, hrir, sampleRateHz);
    }

    private static double micros(double rightLaterFrames, Hrir hrir, double sampleRateHz) {
        return 1e6 / sampleRateHz * (rightLaterFrames + hrir.delayFrames(1) - hrir.delayFrames(0));
    }

    private static double[] low(Hrir hrir, int ear, double sampleRateHz) {
        float[] taps = hrir.taps(ear);
        return LowPass.of(taps, 0, taps.length + (int) (RINGING_SECONDS * sampleRateHz), CUTOFF_HZ, sampleRateHz);
    }

    /** Peak and crossing are interpolated between frames. */
    private static double onsetFrame(double[] low) {
        Arrays.setAll(low, i -> Math.abs(low[i]));
        int top = top(low);
        double threshold = THRESHOLD * (low[top] + beyond(low, top) * (low[top + 1] - low[top - 1]) / 4);
        int frame = 1;
        while (frame < top && low[frame] < threshold) frame++;
        return frame - (low[frame] - threshold) / (low[frame] - low[frame - 1]);
    }

    /** The index of the greatest value that has two neighbours. */
    private static int top(double[] values) {
        int top = 1;
        for (int i = 1; i < values.length - 1; i++) {
            if (values[i] > values[top]) top = i;
        }
        return top;
    }

    /** How far after it the parabola through those three peaks. */
    private static double beyond(double[] values, int top) {
        double vertex =
                (values[top + 1] - values[top - 1]) / (2 * (2 * values[top] - values[top - 1] - values[top + 1]));
        return Math.max(-1, Math.min(1, vertex));
    }
}
