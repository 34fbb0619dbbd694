package org.ambulo.internal.dsp;

/**
 * Where the direct sound of an impulse response lies.
 *
 * @param riseFrame where its rising edge leaves the floor, at most a millisecond before {@code arrivalFrame}
 * @param arrivalFrame where it first reaches half its own height
 */
public record Onset(int riseFrame, int arrivalFrame) {
    /** A direct sound counts even if it is 26 dB under the strongest reflection. */
    private static final float DETECTED = 0.05f;

    private static final float FLOOR = 0.001f;
    private static final double PULSE_SECONDS = 0.0015;
    private static final double RISE_SECONDS = 0.001;

    /** [control] Looks at the largest magnitude over the channels. Silence has its onset at 0. */
    public static Onset of(float[][] channels, double sampleRateHz) {
        float[] level = new float[channels[0].length];
        for (float[] channel : channels) {
            for (int i = 0; i < level.length; i++) level[i] = Math.max(level[i], Math.abs(channel[i]));
        }
        int detected = firstReaching(level, 0, DETECTED * peak(level, 0, level.length));
        float height = peak(level, detected, Math.min(level.length, detected + (int) (PULSE_SECONDS * sampleRateHz)));
        int arrival = firstReaching(level, detected, height / 2);
        int earliest = Math.max(0, arrival - (int) (RISE_SECONDS * sampleRateHz));
        return new Onset(firstReaching(level, earliest, FLOOR * height), arrival);
    }

    private static float peak(float[] level, int from, int to) {
        float peak = 0;
        for (int i = from; i < to; i++) {
            if (level[i] > peak) peak = level[i];
        }
        return peak;
    }

    private static int firstReaching(float[] level, int from, float threshold) {
        int i = from;
        while (i < level.length - 1 && level[i] < threshold) i++;
        return i;
    }
}
