package org.ambulo.internal.scene;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.LowPass;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Vec3;

/** The start of one take's first four channels, from which its format and its heading can be judged. All [control]. */
final class Probe {
    /** Enough for a median, and few enough to add little to a load. */
    private static final int MOST_PROBES = 9;

    private static final int CHANNELS = 4;
    private static final double DIRECT_SECONDS = 0.0015;
    private static final double REFLECTIONS_FROM_SECONDS = 0.005;
    private static final double REFLECTIONS_TO_SECONDS = 0.1;
    /** Above this, real microphones are no longer true to their patterns. */
    private static final double TRUE_BELOW_HZ = 3000;
    /** Below this, capsules that are a few centimetres apart hear a wave in phase. */
    private static final double COINCIDENT_BELOW_HZ = 1500;

    /**
     * The direct sound in one reading of the channels.
     *
     * @param direction where it comes from, along the microphone's axes
     * @param velocity the velocity over the pressure, which is 1 if the reading is right
     * @param plane whether it is one plane wave, without which the other two mean nothing
     */
    record Wave(Vec3 direction, double velocity, boolean plane) {}

    final Take take;
    /** By channel, low-passed. */
    private final float[][] direct;

    private final float[][] reflections;

    private Probe(Take take) {
        this.take = take;
        double rateHz = take.stored().sampleRateHz();
        float[][] opening =
                Arrays.stream(take.stored().readOpening()).limit(CHANNELS).toArray(float[][]::new);
        Onset onset = Onset.of(opening, rateHz);
        int arrival = onset.arrivalFrame();
        direct =
                lowPassed(opening, onset.riseFrame(), arrival + (int) (DIRECT_SECONDS * rateHz), TRUE_BELOW_HZ, rateHz);
        reflections = lowPassed(
                opening,
                arrival + (int) (REFLECTIONS_FROM_SECONDS * rateHz),
                arrival + (int) (REFLECTIONS_TO_SECONDS * rateHz),
                COINCIDENT_BELOW_HZ,
                rateHz);
        // Differences, since rumble and a small room's modes are alike in all channels of any format.
        for (float[] channel : reflections) {
            for (int i = channel.length - 1; i > 0; i--) channel[i] -= channel[i - 1];
        }
    }

    /** Reads a few takes, spread over the list. */
    static List<Probe> among(List<Take> takes) {
        int count = Math.min(MOST_PROBES, takes.size());
        return IntStream.range(0, count)
                .mapToObj(i -> new Probe(takes.get((2 * i + 1) * takes.size() / (2 * count))))
                .toList();
    }

    /** The lower of two middle values; NaN of none. */
    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    /**
     * In AmbiX a plane wave's X, Y and Z are its W times a unit vector. The part of them that moves with W gives that vector.
     * Their whole energy gives its length too, but is greater if several waves overlap.
     */
    Wave wave(Coding coding) {
        if (isCopied()) return new Wave(Vec3.ZERO, 0, false);
        float[][] ambix =
                coding.toAmbix(Arrays.stream(direct).map(float[]::clone).toArray(float[][]::new));
        double pressure = product(ambix, 0, 0) + Double.MIN_NORMAL;
        Vec3 bearing = new Vec3(product(ambix, 0, 3), product(ambix, 0, 1), product(ambix, 0, 2)).times(1 / pressure);
        double whole = Math.sqrt((product(ambix, 1, 1) + product(ambix, 2, 2) + product(ambix, 3, 3)) / pressure);
        return new Wave(bearing.unit(), Math.sqrt(bearing.length() * whole), bearing.length() > 0.85 * whole);
    }

    /**
     * Whether the reflections are those that capsules hear. Sound from all round is uncorrelated between Ambisonic channels,
     * and correlated by 2/3 between the cardioids of a tetrahedron, which also hear it equally loud.
     */
    boolean hasCapsulesReflections() {
        double[] energies = IntStream.range(0, CHANNELS)
                .mapToDouble(c -> product(reflections, c, c))
                .toArray();
        double least = 1;
        for (int a = 0; a < CHANNELS; a++) {
            for (int b = 0; b < a; b++)
                least = Math.min(least, product(reflections, a, b) / Math.sqrt(energies[a] * energies[b]));
        }
        return least > 0.35 && least < 0.97 && energies[1] + energies[2] + energies[3] > 1.6 * energies[0];
    }

    /** By how much the first channel's direct sound is above the second's. */
    double leftExcessDb() {
        return 10 * Math.log10(product(direct, 0, 0) / product(direct, 1, 1));
    }

    /** Whether the file's positions give the direct sound a direction. */
    boolean hasDirection() {
        return take.relativeSource().length() > 0.1;
    }

    /** Whether the channels have the same direct sound, as copies of a mono response do. That holds no direction. */
    private boolean isCopied() {
        return IntStream.range(1, CHANNELS)
                .allMatch(c -> Math.abs(product(direct, 0, c) / product(direct, 0, 0) - 1) < 0.2);
    }

    private static double product(float[][] channels, int a, int b) {
        return Sums.dot(channels[a], 0, channels[b], channels[a].length);
    }

    private static float[][] lowPassed(float[][] channels, int from, int to, double cutoffHz, double rateHz) {
        float[][] low = new float[channels.length][to - from];
        for (int c = 0; c < low.length; c++) {
            double[] filtered = LowPass.of(channels[c], from, to, cutoffHz, rateHz);
            for (int i = 0; i < filtered.length; i++) low[c][i] = (float) filtered[i];
        }
        return low;
    }
}
