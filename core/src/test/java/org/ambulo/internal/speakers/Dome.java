package org.ambulo.internal.speakers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;

/** Loudspeakers at equal distances, on the channels in turn, with measures of any decoder for them. */
record Dome(List<Vec3> directions) {
    /** Over the upper half of the sphere. */
    record Score(double spreadDb, double meanErrorDeg, double mostErrorDeg) {}

    /** Rings from the horizon up and one near the top, each loudspeaker up to a third of the spacing out of its place. */
    static Dome irregular(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rings = (int) Math.round(Math.sqrt(count) / 1.8);
        double[] elevationsDeg = IntStream.range(0, rings)
                .mapToDouble(ring -> 90.0 * ring / rings)
                .toArray();
        double girths = DoubleStream.of(elevationsDeg)
                .map(deg -> Math.cos(Math.toRadians(deg)))
                .sum();
        List<Vec3> directions =
                new ArrayList<>(List.of(Vec3.polar(random.nextDouble(360), random.nextDouble(75, 89), 1)));
        for (int ring = rings - 1; ring >= 0; ring--) {
            int size = ring == 0
                    ? count - directions.size()
                    : (int) Math.round((count - 1) * Math.cos(Math.toRadians(elevationsDeg[ring])) / girths);
            double turn = random.nextDouble();
            for (int i = 0; i < size; i++) {
                double azimuthDeg = 360 * (i + turn + random.nextDouble(-1 / 3.0, 1 / 3.0)) / size;
                directions.add(Vec3.polar(azimuthDeg, elevationsDeg[ring] + random.nextDouble(-20, 20) / rings, 1));
            }
        }
        return new Dome(directions);
    }

    /** What Speakers plays on each output for each AmbiX channel, with settings as pairs. */
    static double[][] played(int order, String... settings) {
        int channels = Harmonics.channels(order);
        float[][] clicks = IntStream.range(0, channels)
                .mapToObj(c -> Signals.impulse(channels, c, 1))
                .toArray(float[][]::new);
        try (Processor speakers = Host.ready(Ambulo.speakers(), Host.OFFLINE.withChannels(channels), settings)) {
            return Stream.of(Host.run(speakers, clicks))
                    .map(row -> IntStream.range(0, channels)
                            .mapToDouble(c -> row[c])
                            .toArray())
                    .toArray(double[][]::new);
        }
    }

    /** The energy of the difference against that of the reference, over the rows of {@code actual}. */
    static double differenceDb(double[][] actual, double[][] reference) {
        double difference = 0;
        double energy = 0;
        for (int row = 0; row < actual.length; row++) {
            for (int c = 0; c < actual[row].length; c++) {
                difference += Math.pow(actual[row][c] - reference[row][c], 2);
                energy += Math.pow(reference[row][c], 2);
            }
        }
        return Signals.db(difference / energy);
    }

    /** As IEM's JSON, with an imaginary loudspeaker below for each gain that is given. */
    Path write(Path file, double... imaginaryGain) throws IOException {
        List<String> entries = new ArrayList<>();
        for (Vec3 direction : directions) entries.add(entry(direction, false, entries.size() + 1, 1));
        for (double gain : imaginaryGain) entries.add(entry(new Vec3(0, 0, -1), true, entries.size() + 1, gain));
        return Files.writeString(
                file, "{\"LoudspeakerLayout\": {\"Loudspeakers\": [\n" + String.join(",\n", entries) + "]}}");
    }

    /** For sources on a spiral that covers the half evenly. */
    Score score(double[][] gains) {
        int sources = 2000;
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int i = 0; i < sources; i++) {
            Vec3 source = Vec3.polar(137.50776 * i, Math.toDegrees(Math.asin((i + 0.5) / sources)), 1);
            double[] field = Harmonics.of(Harmonics.orderWithin(gains[0].length), source);
            double energy = 0;
            Vec3 vector = Vec3.ZERO;
            for (int k = 0; k < directions.size(); k++) {
                double[] row = gains[k];
                double share = Math.pow(
                        IntStream.range(0, field.length)
                                .mapToDouble(c -> row[c] * field[c])
                                .sum(),
                        2);
                energy += share;
                vector = vector.plus(directions.get(k).times(share));
            }
            levels.accept(Signals.db(energy));
            errors.accept(Math.toDegrees(Math.acos(Math.min(1, vector.unit().dot(source)))));
        }
        return new Score(levels.getMax() - levels.getMin(), errors.getAverage(), errors.getMax());
    }

    private static String entry(Vec3 direction, boolean imaginary, int channel, double gain) {
        return String.format(
                Locale.ROOT,
                "{\"Azimuth\": %.7f, \"Elevation\": %.7f, \"Radius\": 1.0, \"IsImaginary\": %b, \"Channel\": %d, \"Gain\": %.2f}",
                direction.azimuthDeg(),
                direction.elevationDeg(),
                imaginary,
                channel,
                gain);
    }
}
