package org.ambulo.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.mesh.tracing.Echogram;
import org.ambulo.internal.mesh.tracing.Material;
import org.ambulo.internal.mesh.tracing.TimeBins;
import org.ambulo.internal.shoebox.DiffuseField;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.shoebox.Octaves;

/**
 * Makes an echogram audible: a plane wave of noise from each of its directions, whose octaves follow its energies. Every
 * response of a scene hears the same waves with the delays of its places, so near points agree at low frequencies as they
 * do in a real room. Immutable.
 */
final class NoiseTail {
    /** The waves are stretches of one noise, which is kept split into octaves: 64 MB at most. */
    private static final int MOST_NOISE_FRAMES = 1 << 21;
    /** Keeps the arithmetic clear of subnormal numbers. */
    private static final double SILENT = 1e-30;

    private final List<Vec3> directions;
    /** Where each wave leaves the source. */
    private final List<Vec3> departures;

    private final List<double[]> encodings;
    private final double framesPerMetre;
    private final float[][] noise = new float[Material.OCTAVES][];
    private final int[] starts;

    NoiseTail(int order, double sampleRateHz, int frames, long seed) {
        directions = DiffuseField.grid(order).directions();
        departures = new ArrayList<>(directions);
        Collections.shuffle(departures, new Random(seed));
        encodings = directions.stream()
                .map(direction -> Harmonics.of(order, direction))
                .toList();
        framesPerMetre = sampleRateHz / Propagation.SOUND_METRES_PER_SECOND;
        int size = RealFft.powerOfTwo(
                (int) Math.min(MOST_NOISE_FRAMES, directions.size() * (frames + sampleRateHz / 10) / 2));
        SplittableRandom random = new SplittableRandom(~seed);
        // Uneven gaps between the stretches keep their overlaps from adding up to an echo.
        starts = IntStream.range(0, directions.size())
                .map(wave -> (int) ((wave + 0.5 * random.nextDouble()) * size / directions.size()))
                .toArray();
        RealFft fft = new RealFft(size);
        double[] phases = random.doubles(fft.bins(), 0, 2 * Math.PI).toArray();
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        double binHz = sampleRateHz / size;
        for (int octave = 0; octave < noise.length; octave++) {
            int own = octave;
            Arrays.fill(re, 0);
            Arrays.fill(im, 0);
            int first = octave == 0 ? 1 : (int) (Octaves.centreHz(octave - 1) / binHz);
            int end = (int)
                    Math.min(size / 2.0, octave == noise.length - 1 ? size : Octaves.centreHz(octave + 1) / binHz);
            for (int k = first; k < end; k++) {
                double gain = Math.sqrt(size) * Octaves.at(k * binHz, noise.length, other -> other == own ? 1 : 0);
                re[k] = gain * Math.cos(phases[k]);
                im[k] = gain * Math.sin(phases[k]);
            }
            noise[octave] = fft.inverse(re, im);
        }
    }

    List<Vec3> directions() {
        return directions;
    }

    /** Fills a silent response, on all cores. */
    void render(Echogram echogram, Layout.Ends ends, float[][] response) {
        int[] offsets = IntStream.range(0, starts.length)
                .map(wave -> starts[wave]
                        + (int) Math.rint(framesPerMetre
                                * (directions.get(wave).dot(ends.listener())
                                        + departures.get(wave).dot(ends.source()))))
                .toArray();
        IntStream.rangeClosed(0, echogram.bins().count())
                .parallel()
                .forEach(bin -> renderUpTo(bin, echogram, offsets, response));
    }

    /** From the middle of the bin before to that of this one, with the power changing evenly. */
    private void renderUpTo(int bin, Echogram echogram, int[] offsets, float[][] response) {
        TimeBins bins = echogram.bins();
        int from = frame(bin == 0 ? bins.startMetres(0) : bins.middleMetres(bin - 1));
        int to = frame(bin == bins.count() ? bins.startMetres(bin) : bins.middleMetres(bin));
        int count = Math.min(to, response[0].length) - from;
        if (count <= 0) return;
        float[] ramp = new float[count];
        for (int i = 0; i < count; i++) ramp[i] = (i + 0.5f) / (to - from);
        float[] stretch = new float[count];
        float[] wave = new float[count];
        float[][] channels = new float[response.length][count];
        for (int direction = 0; direction < offsets.length; direction++) {
            Arrays.fill(wave, 0);
            for (int octave = 0; octave < noise.length; octave++) {
                float before = power(echogram, Math.max(0, bin - 1), direction, octave);
                float after = power(echogram, Math.min(bin, bins.count() - 1), direction, octave);
                if (before == 0 && after == 0) continue;
                copyRound(noise[octave], from + offsets[direction], stretch);
                addSwelling(wave, stretch, ramp, before, after - before);
            }
            for (int c = 0; c < channels.length; c++)
                Sums.addScaled(channels[c], wave, (float) encodings.get(direction)[c]);
        }
        for (int c = 0; c < channels.length; c++) System.arraycopy(channels[c], 0, response[c], from, count);
    }

    private int frame(double metres) {
        return (int) Math.rint(metres * framesPerMetre);
    }

    /** The energy of each frame. */
    private float power(Echogram echogram, int bin, int direction, int octave) {
        double frames = (echogram.bins().startMetres(bin + 1) - echogram.bins().startMetres(bin)) * framesPerMetre;
        double power = echogram.energy(bin, direction, octave) / frames;
        return power < SILENT ? 0 : (float) power;
    }

    private static void addSwelling(float[] sum, float[] noise, float[] ramp, float power, float rise) {
        for (int i = 0; i < sum.length; i++) sum[i] += noise[i] * (float) Math.sqrt(power + rise * ramp[i]);
    }

    private static void copyRound(float[] loop, int start, float[] stretch) {
        int at = Math.floorMod(start, loop.length);
        int count = Math.min(stretch.length, loop.length - at);
        System.arraycopy(loop, at, stretch, 0, count);
        System.arraycopy(loop, 0, stretch, count, stretch.length - count);
    }
}
