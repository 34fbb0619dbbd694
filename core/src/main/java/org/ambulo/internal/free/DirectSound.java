package org.ambulo.internal.free;

import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.paths.DelayLine;
import org.ambulo.internal.paths.PathMixer;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.paths.SoundPath;
import org.jspecify.annotations.Nullable;

/** The straight path from a source to a listener. Audio thread only. */
final class DirectSound extends MovingPaths {
    private final Flight flight;
    private final DelayLine line;
    private final boolean spreads;
    private final double[] harmonics;

    /** A sound that {@code spreads} has the gain {@code 1 / r}; otherwise the input has its distance's gain already. */
    DirectSound(Flight flight, int channels, boolean spreads) {
        super(1, flight.directTiming(), channels);
        this.flight = flight;
        this.spreads = spreads;
        line = flight.directLine();
        harmonics = new double[channels];
    }

    /** For every piece; null is silence. */
    void play(float @Nullable [] samples, Placing placing, Piece piece, PathMixer mixer) {
        line.write(samples, piece);
        int sets = follow(placing, line.sounding(), piece);
        for (int s = 0; s < sets; s++) mixer.encodeCurved(set(s)[0], line);
    }

    @Override
    void reset() {
        super.reset();
        line.reset();
    }

    @Override
    void aim(SoundPath[] paths, double[] values, double share, boolean atOnce) {
        double x = values[Placing.SOURCE] - values[Placing.LISTENER];
        double y = values[Placing.SOURCE + 1] - values[Placing.LISTENER + 1];
        double z = values[Placing.SOURCE + 2] - values[Placing.LISTENER + 2];
        double metres = Placing.metres(values);
        double held = Placing.heldMetres(values);
        double pattern = values[Placing.EVEN] - (values[Placing.FRONT_X] * x + values[Placing.FRONT_Y] * y) / held;
        double gain = share * values[Placing.AMPLITUDE] * pattern / (spreads ? held : 1);
        paths[0].aim(flight.directFrames(held), gain, metres, atOnce);

        int order = Harmonics.orderWithin(harmonics.length);
        double inverse = metres > 0 ? 1 / metres : 0;
        Harmonics.evaluate(order, x * inverse, y * inverse, z * inverse, harmonics);
        // Degree l shrinks as the l-th power of the distance inside the head, so a source passes through it without a
        // jump.
        double nearness = 1;
        for (int degree = 1; degree <= order; degree++) {
            nearness *= metres / held;
            for (int c = degree * degree; c < Harmonics.channels(degree); c++) harmonics[c] *= nearness;
        }
        paths[0].point(harmonics, atOnce);
    }
}
