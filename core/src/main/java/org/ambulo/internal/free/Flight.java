package org.ambulo.internal.free;

import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.paths.DelayLine;
import org.ambulo.internal.paths.SoundPath;

/**
 * How long sound takes.
 *
 * @param aligned whether the direct sound comes at once, and all else is timed from it
 * @param farthestMetres a direct sound from farther comes no later
 */
record Flight(boolean aligned, double farthestMetres, double sampleRateHz) {
    double frames(double metres) {
        return metres * sampleRateHz / Propagation.SOUND_METRES_PER_SECOND;
    }

    double directFrames(double metres) {
        return aligned ? 0 : frames(Math.min(farthestMetres, metres));
    }

    SoundPath.Timing directTiming() {
        return aligned ? SoundPath.Timing.NONE : SoundPath.Timing.FINE;
    }

    DelayLine directLine() {
        return new DelayLine(directFrames(farthestMetres));
    }
}
