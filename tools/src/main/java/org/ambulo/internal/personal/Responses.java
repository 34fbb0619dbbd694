package org.ambulo.internal.personal;

import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.HrirInterpolator;
import org.ambulo.internal.hrtf.Hrtf;

/**
 * A head's responses at any position and one rate, with the delays in the taps. Nearer than the head was given, a rigid sphere
 * supplies the change; the gain of distance itself is left to the renderer. One thread at a time.
 */
public final class Responses {
    private final HrirInterpolator interpolator;
    private final int[] hints;

    public Responses(Hrtf hrtf, double sampleRateHz) {
        interpolator = new HrirInterpolator(hrtf, false, sampleRateHz, Progress.NONE);
        hints = interpolator.newHints();
    }

    public int frames() {
        return interpolator.taps();
    }

    public Hrir at(Vec3 position) {
        Vec3 direction = position.unit();
        float[][] taps = interpolator.at(
                new double[] {direction.x(), direction.y(), direction.z()}, 1 / Grids.metres(position), hints);
        return new Hrir(position, new float[][] {taps[0].clone(), taps[1].clone()});
    }
}
