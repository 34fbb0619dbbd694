package org.ambulo.internal.dsp;

/** A gain that moves by a {@link CosineRamp}, and at once before the first frames. Audio thread only. */
public final class SmoothGain {
    private final CosineRamp ramp = new CosineRamp();
    private final float[] gains;
    private double target = 1;
    private int fadeFrames = 1;
    private boolean started;

    /** [setup] */
    public SmoothGain(int mostFrames) {
        gains = new float[mostFrames];
    }

    /** [audio] */
    public void set(double amplitude, int frames) {
        target = amplitude;
        fadeFrames = frames;
    }

    /** [audio] Scales the start of a range of channels in place. */
    public void apply(float[][] signal, int fromChannel, int toChannel, int frames) {
        ramp.follow(target, fadeFrames, !started);
        started = true;
        if (!ramp.moving() && target == 1) return;
        ramp.fill(gains, frames);
        for (int c = fromChannel; c < toChannel; c++) {
            float[] channel = signal[c];
            for (int i = 0; i < frames; i++) channel[i] *= gains[i];
        }
    }

    /** [audio] */
    public void reset() {
        started = false;
    }
}
