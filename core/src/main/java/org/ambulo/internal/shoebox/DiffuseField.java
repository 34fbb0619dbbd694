package org.ambulo.internal.shoebox;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;

/**
 * The late sound of a room as plane waves of independent noise from all round, each decaying at every frequency's own
 * rate. Every listener hears the same waves with the delays of its place, so near points agree at low frequencies as they
 * do in a real room. The energy is {@code 4 pi c / V} for each second before decay, which continues that of the images.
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
        waves = new float[grid.areas().size()][frames + 2 * marginFrames];
        int size = RealFft.powerOfTwo((int) (sampleRateHz / 25));
        double[] decays = IntStream.rangeClosed(0, size / 2)
                .mapToDouble(k -> room.decayPerSecond(k * sampleRateHz / size) / sampleRateHz)
                .toArray();
        // The slowest decay is applied frame by frame afterwards, and only the excess window by window.
        double slowest = Arrays.stream(decays).min().orElseThrow();
        synthesise(size, Arrays.stream(decays).map(decay -> decay - slowest).toArray(), new SplittableRandom(seed));
        envelope = new float[frames];
        double level = Math.sqrt(4 * Math.PI / (room.volume() * framesPerMetre));
        for (int i = 0; i < frames; i++) envelope[i] = (float) (level * Math.exp(-Math.min(100, slowest * i) / 2));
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

    /** Unit-variance noise from random spectra under half-overlapping sine windows, whose squares sum to 1. */
    private void synthesise(int size, double[] decaysPerFrame, SplittableRandom random) {
        RealFft fft = new RealFft(size);
        double[] window = IntStream.range(0, size)
                .mapToDouble(i -> Math.sin(Math.PI * (i + 0.5) / size))
                .toArray();
        double[] sizes = new double[fft.bins()];
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        for (int start = -size / 2; start < waves[0].length; start += size / 2) {
            int middle = Math.max(0, start + size / 2 - marginFrames);
            Arrays.setAll(sizes, k -> Math.sqrt(6.0 * size) * Math.exp(-Math.min(50, decaysPerFrame[k] * middle) / 2));
            for (float[] wave : waves) {
                for (int k = 1; k < sizes.length; k++) {
                    re[k] = sizes[k] * (random.nextDouble() - 0.5);
                    im[k] = sizes[k] * (random.nextDouble() - 0.5);
                }
                float[] noise = fft.inverse(re, im);
                for (int i = Math.max(0, -start); i < Math.min(size, wave.length - start); i++)
                    wave[start + i] += (float) (window[i] * noise[i]);
            }
        }
    }
}
