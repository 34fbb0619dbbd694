package org.ambulo.internal.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.testing.Signals;

class PathMixerTest {
    /** A tone along a path whose length changes steadily is a tone of another pitch, in closed form. */
    @Property(tries = 40, seed = "1")
    void aGlidingPathDelaysAToneExactly(
            @ForAll @DoubleRange(min = -0.2, max = 0.2) @Scale(4) double speed,
            @ForAll KernelPath kernels,
            @ForAll boolean fine) {
        int ticks = 12;
        float[] tone = Signals.tone(1000, ticks * Piece.TICK_FRAMES);
        Piece piece = new Piece();
        PathMixer mixer = new PathMixer(1, new AirFilter(hz -> 0, Signals.RATE), piece, kernels.create());
        SoundPath path = new SoundPath(fine ? SoundPath.Timing.FINE : SoundPath.Timing.COARSE, 1);
        DelayLine line = new DelayLine(1400);
        float[][] output = new float[1][Piece.BUFFER_FRAMES];
        for (int tick = 0; tick < ticks; tick++) {
            int start = tick * Piece.TICK_FRAMES;
            piece.advance(Piece.TICK_FRAMES);
            line.write(Arrays.copyOfRange(tone, start, start + Piece.TICK_FRAMES), piece);
            path.aim(700 + speed * start, 1, 0, tick == 0);
            path.point(new double[] {0.5}, tick == 0);
            mixer.encode(path, line);
            mixer.finish(output);
            for (int i = 0; i < Piece.TICK_FRAMES && tick > 4; i++) {
                // The spline lags its points by a tick and a half.
                double delay = 700 + speed * (start + i - 1.5 * Piece.TICK_FRAMES);
                assertThat((double) output[0][i])
                        .isCloseTo(
                                0.5 * Math.sin(2 * Math.PI * 1000 * (start + i - delay) / Signals.RATE), within(2e-5));
            }
        }
    }
}
