package org.ambulo.internal.dsp;

/**
 * Holds every sample of some channels to a ceiling, with one gain for all, so that directions are kept. Latency: 0 frames.
 *
 * <p>It does not look ahead, since a tracked head needs its sound at once. A frame that would pass the ceiling lowers the gain
 * until it just reaches it, which flattens the first crest of a louder sound. The gain then holds for as long as such crests
 * recur, so a steady tone is scaled and not bent. After that it rises evenly in decibels, and lands on exactly 1, where no
 * sample is touched. The result does not depend on how the sound is cut into blocks.
 */
public final class Limiter {
    /** The ceiling of a limiter that does nothing. */
    public static final double OFF = Double.POSITIVE_INFINITY;

    /** A whole period of the lowest audible tone. */
    private static final double HOLD_SECONDS = 0.05;

    private static final double RELEASE_DB_PER_SECOND = 40;
    /** A crest renews the hold if it reaches this share of the ceiling. */
    private static final double NEAR = 0.95;
    /** The gain recovers from no lower than this, so one wild sample cannot silence the seconds after it. */
    private static final double LEAST_HELD_GAIN = 1e-3;

    private final double ceilingDb;
    private final double sampleRateHz;
    private final float ceiling;
    private final int holdFrames;
    private final double risePerFrame;
    private double gain = 1;
    private int heldFramesLeft;

    private volatile double shownGain = 1;
    private volatile double leastGain = 1;
    private volatile long limitedFrames;

    /** [setup] The ceiling is in dBFS, or {@link #OFF}. */
    public Limiter(double ceilingDb, double sampleRateHz) {
        this.ceilingDb = ceilingDb;
        this.sampleRateHz = sampleRateHz;
        double exact = Math.pow(10, ceilingDb / 20);
        ceiling = (float) exact > exact ? Math.nextDown((float) exact) : (float) exact;
        holdFrames = (int) Math.round(HOLD_SECONDS * sampleRateHz);
        risePerFrame = Math.pow(10, RELEASE_DB_PER_SECOND / 20 / sampleRateHz);
    }

    /** [audio] In place. A frame that holds NaN or infinity becomes silence. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes.
    public void process(float[][] channels, int frames) {
        if (ceilingDb == OFF || (gain == 1 && isUnderCeiling(channels, frames))) return;
        double least = leastGain;
        int limited = 0;
        for (int i = 0; i < frames; i++) {
            float peak = 0;
            for (float[] channel : channels) peak = Math.max(peak, Math.abs(channel[i]));
            if (!Float.isFinite(peak)) {
                for (float[] channel : channels) channel[i] = 0;
                peak = 0;
            }
            double now = gainFor(peak);
            if (now == 1) continue;
            for (float[] channel : channels) channel[i] = (float) (now * channel[i]);
            least = Math.min(least, now);
            limited++;
        }
        shownGain = gain;
        leastGain = least;
        limitedFrames += limited;
    }

    /** [audio] Forgets the sound so far. */
    public void reset() {
        gain = 1;
        heldFramesLeft = 0;
        shownGain = 1;
        leastGain = 1;
        limitedFrames = 0;
    }

    /** [any] */
    public double ceilingDb() {
        return ceilingDb;
    }

    /** [any] How far the sound is turned down now; 0 or more. */
    public double reductionDb() {
        return 20 * Math.log10(1 / shownGain);
    }

    /** [any] The most that it has been turned down. */
    public double deepestReductionDb() {
        return 20 * Math.log10(1 / leastGain);
    }

    /** [any] For how long in all it has been turned down. */
    public double limitedSeconds() {
        return limitedFrames / sampleRateHz;
    }

    /** Advances by one frame. */
    private double gainFor(float peak) {
        if (heldFramesLeft > 0) heldFramesLeft--;
        else gain = Math.min(1, gain * risePerFrame);
        if (peak <= ceiling) return gain;
        if (peak * gain >= NEAR * ceiling) heldFramesLeft = holdFrames;
        double now = Math.min(gain, (double) ceiling / peak);
        gain = Math.max(LEAST_HELD_GAIN, now);
        return now;
    }

    private boolean isUnderCeiling(float[][] channels, int frames) {
        for (float[] channel : channels) {
            for (int i = 0; i < frames; i++) {
                if (!(Math.abs(channel[i]) <= ceiling)) return false;
            }
        }
        return true;
    }
}
