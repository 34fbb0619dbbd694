package org.ambulo.internal.room;

import java.util.Arrays;
import org.ambulo.internal.dsp.CosineRamp;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.processor.Engine;

/** A delay of whole frames, which glides from one length to the next by cubic interpolation. Audio thread only. */
final class GlidingDelay {
    private final int longestFrames;
    private final float[] ring;
    private final float[] delays = new float[Engine.CHUNK_FRAMES];
    private final CosineRamp ramp = new CosineRamp();
    private int next;
    private boolean known;

    /** [control] */
    GlidingDelay(int longestFrames) {
        this.longestFrames = longestFrames;
        ring = new float[RealFft.powerOfTwo(longestFrames + Engine.CHUNK_FRAMES + 4)];
    }

    /** Before each chunk. NaN keeps the length, and the first length that is known applies at once. */
    void follow(double frames, int fadeFrames) {
        if (Double.isNaN(frames)) return;
        ramp.follow(Math.max(0, Math.min(longestFrames, Math.rint(frames))), fadeFrames, !known);
        known = true;
    }

    /** In place. */
    void process(float[] samples, int frames) {
        int mask = ring.length - 1;
        boolean gliding = ramp.moving();
        ramp.fill(delays, frames);
        for (int i = 0; i < frames; i++) {
            ring[(next + i) & mask] = samples[i];
            int whole = (int) delays[i];
            samples[i] =
                    gliding ? between(next + i - whole, whole > 0, delays[i] - whole) : ring[(next + i - whole) & mask];
        }
        next = (next + frames) & mask;
    }

    void reset() {
        Arrays.fill(ring, 0);
        ramp.jumpTo(0);
        known = false;
    }

    /** Lagrange's polynomial through four frames, at {@code t} frames before {@code at}; the newest four if none is later. */
    private float between(int at, boolean hasLater, float t) {
        int mask = ring.length - 1;
        int newest = hasLater ? at + 1 : at;
        float u = hasLater ? t + 1 : t;
        return (u - 2) * (u - 3) * (ring[(newest - 1) & mask] * u / 2 - ring[newest & mask] * (u - 1) / 6)
                + u * (u - 1) * (ring[(newest - 3) & mask] * (u - 2) / 6 - ring[(newest - 2) & mask] * (u - 3) / 2);
    }
}
