package org.ambulo.internal.free;

import org.ambulo.internal.paths.DelayLine;
import org.ambulo.internal.paths.PathMixer;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.paths.SoundPath;
import org.jspecify.annotations.Nullable;

/**
 * A source's sound on its way into the convolved parts, which are timed from the direct sound: delayed and dulled as that is,
 * and as loud as the reverberation is by then. Audio thread only.
 */
final class Send extends MovingPaths {
    private final Flight flight;
    private final DelayLine line;
    private final double lossPerMetre;

    /** {@code lossPerMetre} is the m of {@code exp(-m r)} in energy. */
    Send(Flight flight, double lossPerMetre) {
        super(1, flight.directTiming(), 0);
        this.flight = flight;
        this.lossPerMetre = lossPerMetre;
        line = flight.directLine();
    }

    /** The gain of the reverberation for a placing's values. */
    static double gain(double[] values, double lossPerMetre) {
        return Placing.diffuseGain(values) * Math.exp(-lossPerMetre * Placing.heldMetres(values) / 2);
    }

    /** For every piece; null is silence. Adds to the sum, and returns whether there was anything to add. */
    boolean play(float @Nullable [] samples, Placing placing, Piece piece, PathMixer mixer, float[] sum) {
        line.write(samples, piece);
        int sets = follow(placing, line.sounding(), piece);
        for (int s = 0; s < sets; s++) mixer.addPlain(set(s)[0], line, sum);
        return sets > 0;
    }

    @Override
    void reset() {
        super.reset();
        line.reset();
    }

    @Override
    void aim(SoundPath[] paths, double[] values, double share, boolean atOnce) {
        double metres = Placing.heldMetres(values);
        paths[0].aim(flight.directFrames(metres), share * gain(values, lossPerMetre), metres, atOnce);
    }
}
