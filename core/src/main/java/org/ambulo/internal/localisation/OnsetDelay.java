package org.ambulo.internal.localisation;

import java.util.Arrays;
import org.ambulo.internal.dsp.LowPass;
import org.ambulo.internal.hrtf.Hrir;

/**
 * The interaural delay as De Muynke, Poirier-Quinot and Katz estimate it: between the moments at which each ear, low-passed
 * at 3 kHz, first comes within 3 dB of its own peak.
 */
public final class OnsetDelay {
    private static final double CUTOFF_HZ = 3000;
    private static final double THRESHOLD = Math.pow(10, -3 / 20.0);
    private static final double RINGING_SECONDS = 0.002;

    private OnsetDelay() {}

    /** [control] Microseconds by which the left ear leads; NaN if an ear is silent. */
    public static double micros(Hrir hrir, double sampleRateHz) {
        return 1e6 / sampleRateHz * (onsetFrame(hrir, 1, sampleRateHz) - onsetFrame(hrir, 0, sampleRateHz));
    }

    /** Peak and crossing are interpolated between frames. */
    private static double onsetFrame(Hrir hrir, int ear, double sampleRateHz) {
        float[] taps = hrir.taps(ear);
        double[] low =
                LowPass.of(taps, 0, taps.length + (int) (RINGING_SECONDS * sampleRateHz), CUTOFF_HZ, sampleRateHz);
        Arrays.setAll(low, i -> Math.abs(low[i]));
        int top = 1;
        for (int i = 1; i < low.length - 1; i++) {
            if (low[i] > low[top]) top = i;
        }
        double slope = low[top + 1] - low[top - 1];
        double peak = low[top] + slope * slope / (8 * (2 * low[top] - low[top - 1] - low[top + 1]));
        int frame = 1;
        while (frame < top && low[frame] < THRESHOLD * peak) frame++;
        return hrir.delayFrames(ear) + frame - (low[frame] - THRESHOLD * peak) / (low[frame] - low[frame - 1]);
    }
}
