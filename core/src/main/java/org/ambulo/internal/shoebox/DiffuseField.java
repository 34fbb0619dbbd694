package org.ambulo.internal.shoebox;

import java.util.function.DoubleUnaryOperator;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;

/**
 * The late sound of a room as plane waves of independent noise from all round, each decaying at every frequency's own
 * rate. Every listener hears the same waves with the delays of its place, so near points agree at low frequencies as they
 * do in a real room.
 */
public final class DiffuseField {
    private final SphereGrid grid;
    private final float[][] waves;
    private final int order;
    private final double framesPerMetre;
    /** The greatest delay, up or down, that a listener's place causes. */
    private final int marginFrames;

    private final float[] envelope;

    DiffuseField(Shoebox room, int order, double sampleRateHz, int frames, double radiusMetres, long seed) {
        this.order = order;
        framesPerMetre = sampleRateHz / Propagation.SOUND_METRES_PER_SECOND;
        marginFrames = (int) Math.ceil(radiusMetres * framesPerMetre) + 1;
        grid = grid(order);
        DecayingNoise noise = new DecayingNoise(room, grid.areas().size(), sampleRateHz, frames, marginFrames, seed);
        waves = noise.waves;
        envelope = noise.envelope;
    }

    /** Enough directions for a field to be diffuse at an order. */
    public static SphereGrid grid(int order) {
        return SphereGrid.even(Math.max(64, 2 * Harmonics.channels(order)));
    }

    /**
     * A listener's response, by channel.
     *
     * @param offset from the middle of all listeners
     * @param share gives, for a length of path, how much of the energy is diffuse
     */
    float[][] hear(Vec3 offset, DoubleUnaryOperator share) {
        int frames = envelope.length;
        float[][] response = new float[Harmonics.channels(order)][frames];
        float[] delayed = new float[frames];
        for (int w = 0; w < waves.length; w++) {
            Vec3 direction = grid.directions().get(w);
            System.arraycopy(
                    waves[w],
                    marginFrames + (int) Math.rint(direction.dot(offset) * framesPerMetre),
                    delayed,
                    0,
                    frames);
            double[] gains = Harmonics.of(order, direction);
            for (int c = 0; c < gains.length; c++)
                Sums.addScaled(response[c], delayed, (float)
                        (gains[c] * Math.sqrt(grid.areas().get(w))));
        }
        for (int i = 0; i < frames; i++)
            delayed[i] = envelope[i] * (float) Math.sqrt(share.applyAsDouble(i / framesPerMetre));
        for (float[] channel : response) {
            for (int i = 0; i < frames; i++) channel[i] *= delayed[i];
        }
        return response;
    }
}
