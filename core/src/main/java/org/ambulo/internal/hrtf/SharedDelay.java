package org.ambulo.internal.hrtf;

/**
 * Steadies the delay that both ears of one moving source share. From one measured direction to the next it jumps by up to a frame,
 * through the loudspeaker's placing and the rounding of arrivals, and a source that sweeps over them would warble. That delay
 * tells nothing of the direction, so it can follow slowly. It comes to rest at the exact value. Audio thread only, once built.
 */
public final class SharedDelay {
    /** The part of the lag that is left after each step. */
    private static final double KEPT = 0.8;

    private static final double MOST_LAG_SECONDS = 100e-6;
    private static final double LEAST_LAG_FRAMES = 1e-3;

    private final double mostLagFrames;
    private double wantedFrames = Double.NaN;
    private double lagFrames;

    /** [control] */
    public SharedDelay(double sampleRateHz) {
        mostLagFrames = MOST_LAG_SECONDS * sampleRateHz;
    }

    /** [audio] The next value is taken at once. */
    public void restart() {
        wantedFrames = Double.NaN;
    }

    /** [audio] Whether further steps at the same place would change nothing. */
    public boolean isSettled() {
        return lagFrames == 0;
    }

    /** One step towards a delay; returns what to add to it. */
    double step(double frames) {
        double lag = Double.isNaN(wantedFrames) ? 0 : KEPT * (lagFrames + wantedFrames - frames);
        wantedFrames = frames;
        lagFrames = Math.abs(lag) < LEAST_LAG_FRAMES ? 0 : Math.max(-mostLagFrames, Math.min(mostLagFrames, lag));
        return lagFrames;
    }
}
