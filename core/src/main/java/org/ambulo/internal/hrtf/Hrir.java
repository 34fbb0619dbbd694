package org.ambulo.internal.hrtf;

import org.ambulo.internal.geometry.Vec3;

/** The two impulse responses, left then right, for one source position in the head's frame. Its methods are [any]. */
public final class Hrir {
    private final Vec3 position;
    private final float[][] taps;
    private final double[] delayFrames;

    /** Keeps the arrays. Each ear's delay comes on top of its taps. */
    public Hrir(Vec3 position, float[][] taps, double[] delayFrames) {
        this.position = position;
        this.taps = taps;
        this.delayFrames = delayFrames;
    }

    /** With the delays in the taps. */
    public Hrir(Vec3 position, float[][] taps) {
        this(position, taps, new double[2]);
    }

    public Vec3 position() {
        return position;
    }

    /** Not to be changed. */
    public float[] taps(int ear) {
        return taps[ear];
    }

    /** The same responses, for the position on the other side. */
    Hrir mirrored() {
        return new Hrir(new Vec3(position.x(), -position.y(), position.z()), taps, delayFrames);
    }

    Hrir scaled(double gain) {
        float[][] louder = {taps[0].clone(), taps[1].clone()};
        for (float[] ear : louder) {
            for (int i = 0; i < ear.length; i++) ear[i] = (float) (gain * ear[i]);
        }
        return new Hrir(position, louder, delayFrames);
    }

    /** Where an ear's taps first reach a third of their peak. A finer test would trip on the shadowed ear's noise. */
    int arrivalFrame(int ear) {
        float peak = 0;
        for (float tap : taps[ear]) peak = Math.max(peak, Math.abs(tap));
        int frame = 0;
        while (3 * Math.abs(taps[ear][frame]) < peak) frame++;
        return frame;
    }

    public double delayFrames(int ear) {
        return delayFrames[ear];
    }
}
