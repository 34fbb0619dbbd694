package org.ambulo.internal.free;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.FreeRooms;
import org.ambulo.testing.Host;
import org.ambulo.testing.Iem;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The direct sound and the images against geometry worked out here, and against IEM's RoomEncoder. */
class DescribedRoomTest {
    private static final double FRAMES_PER_METRE = Signals.RATE / 343.0;
    private static final Vec3 SIZE = new Vec3(19, 13, 8);
    private static final Vec3 SOURCE = new Vec3(13.3, 3.1, 2.9);
    private static final Vec3 LISTENER = new Vec3(4.4, 7.9, 1.3);

    /** ISO 9613-1's table at 20 degrees and 50% humidity, in dB a kilometre, by Hz. */
    private static final Map<Integer, Double> AIR = Map.of(500, 2.73, 1000, 4.66, 2000, 9.86, 4000, 29.7, 8000, 105.0);

    private record Image(Vec3 offset, Vec3 front, int walls) {}

    private static double gainDb(float[] signal, int frame, int before, int after, double hz) {
        return Signals.gainDb(Arrays.copyOfRange(signal, Math.max(0, frame - before), frame + after), hz, Signals.RATE);
    }

    /** By mirroring the source, and a point in front of it, in one wall after another. */
    private static List<Image> images(Vec3 front) {
        Map<String, Image> found = new LinkedHashMap<>();
        found.put("", new Image(SOURCE.minus(LISTENER), front, 0));
        for (int first = 0; first < 6; first++) {
            for (int second = -1; second < 6; second++) {
                if (first == second) continue;
                Vec3 image = mirrored(mirrored(SOURCE, first), second);
                Vec3 ahead = mirrored(mirrored(SOURCE.plus(front), first), second);
                found.put(image.toString(), new Image(image.minus(LISTENER), ahead.minus(image), second < 0 ? 1 : 2));
            }
        }
        return List.copyOf(found.values());
    }

    private static Vec3 mirrored(Vec3 point, int wall) {
        double[] at = {point.x(), point.y(), point.z()};
        if (wall >= 0) at[wall / 2] = (wall % 2 == 0 ? 0 : 2 * SIZE.along(wall / 2)) - at[wall / 2];
        return Vec3.of(at);
    }

    /** A room whose tail is cut off before it starts. */
    private static Scene early(String... settings) {
        return FreeRooms.described(Stream.concat(
                        Stream.of("shoebox", "19x13x8", "listener", "4 4 2", "source", "4.2 4 2", "length", "0.002"),
                        Stream.of(settings))
                .toArray(String[]::new));
    }

    @Property(tries = 30, seed = "1")
    void theDirectSoundHasItsDirectionLevelAirAndTime(@ForAll long seed, @ForAll boolean aligned) {
        SplittableRandom random = new SplittableRandom(seed);
        Vec3 size = new Vec3(50, 30, 10);
        Vec3 source = FreeRooms.somewhere(size, random);
        Vec3 listener = FreeRooms.somewhere(size, random);
        double directivity = random.nextDouble();
        double facingDeg = random.nextDouble(-180, 180);
        Vec3 offset = source.minus(listener);
        double pattern =
                1 - directivity - directivity * Vec3.polar(facingDeg, 0, 1).dot(offset.unit());
        try (Processor room = FreeRooms.room(
                FreeRooms.described("shoebox", "50x30x10", "absorption", "1"), "align", aligned ? "on" : "off")) {
            room.set("source1.directivity", directivity);
            room.set("source1.facing", facingDeg);
            float[][] heard = FreeRooms.response(room, source, listener, 10_000);
            assertThat(FreeRooms.degreesOff(heard, 0, 10_000, offset)).isLessThan(0.1);
            AIR.forEach((hz, dbPerKm) -> assertThat(Signals.gainDb(heard[0], hz, Signals.RATE))
                    .as("%d Hz", hz)
                    .isCloseTo(
                            Signals.db(Math.pow(pattern / offset.length(), 2)) - dbPerKm * offset.length() / 1000,
                            within(0.5)));
            assertThat((double) Signals.peakFrame(heard[0]))
                    .isCloseTo(aligned ? 0 : offset.length() * FRAMES_PER_METRE, within(2.5));
            if (aligned) assertThat(heard[0][0]).as("no latency").isNotZero();
        }
    }

    @Test
    void anApproachingSourceRisesInPitchUnlessAligned() {
        for (boolean aligned : List.of(true, false)) {
            try (Processor room = FreeRooms.room(
                    FreeRooms.described("shoebox", "90x30x10", "absorption", "1"),
                    "align",
                    aligned ? "on" : "off",
                    "x",
                    "2")) {
                float[] heard = Host.run(
                        room,
                        new float[][] {Signals.tone(1000, 3 * Signals.RATE)},
                        () -> 256,
                        frame -> room.set("source1.x", 80 - 20.0 * frame / Signals.RATE))[0];
                long cycles = IntStream.range(Signals.RATE, 3 * Signals.RATE)
                        .filter(i -> heard[i - 1] < 0 && heard[i] >= 0)
                        .count();
                assertThat(cycles / 2.0).isCloseTo(aligned ? 1000 : 1000 / (1 - 20 / 343.0), within(5.0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"on,0", "off,0", "off,0.3"})
    void eachImageHasItsDirectionWallsAndAir(String align, double directivity) {
        double[] absorption = {0.1, 0.15, 0.25, 0.35, 0.5, 0.6, 0.65};
        List<Image> images = images(Vec3.polar(40, 0, 1));
        assertThat(images).hasSize(25);
        try (Processor room = FreeRooms.room(
                early("absorption", "0.1 0.15 0.25 0.35 0.5 0.6 0.65", "scattering", "0.3", "order", "7"),
                "align",
                align,
                "source1.facing",
                "40")) {
            room.set("source1.directivity", directivity);
            float[][] heard = FreeRooms.response(room, SOURCE, LISTENER, 12_000);
            double startMetres = align.equals("on") ? SOURCE.distanceTo(LISTENER) : 0;
            // The walls' filters ring for longer than the images are apart, so each is found by least squares,
            // frequency by frequency.
            for (int hz : AIR.keySet()) {
                double reflected = 0.7 * (1 - absorption[Integer.numberOfTrailingZeros(hz / 125)]);
                double[][] gains = PlaneWaves.gains(
                        heard,
                        hz,
                        images.stream()
                                .mapToDouble(image -> (image.offset().length() - startMetres) * FRAMES_PER_METRE)
                                .toArray(),
                        images.stream().map(Image::offset).toList());
                for (int i = 0; i < images.size(); i++) {
                    Image image = images.get(i);
                    double metres = image.offset().length();
                    double pattern = 1
                            - directivity
                            - directivity * image.front().dot(image.offset().unit());
                    assertThat(Signals.db(gains[i][0] * gains[i][0] + gains[i][1] * gains[i][1]))
                            .as("%s at %d Hz", image, hz)
                            .isCloseTo(
                                    Signals.db(Math.pow(reflected, image.walls()) * Math.pow(pattern / metres, 2))
                                            - AIR.get(hz) * metres / 1000,
                                    within(1.5));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(KernelPath.class)
    void theImagesAreThoseOfIemsRoomEncoder(KernelPath path) throws IOException {
        double lossDb = -2;
        Map<String, Double> settings = new HashMap<>(Map.of(
                "Input Directivity Order",
                1 / 8.0,
                "Output Ambisonics Order",
                4 / 8.0,
                "number of reflections",
                24 / 236.0,
                "Reflection Coefficient",
                1 + lossDb / 15,
                "LowShelf Gain",
                0.75,
                "HighShelf Gain",
                0.75));
        for (int axis = 0; axis < 3; axis++) {
            char name = "xyz".charAt(axis);
            double most = axis == 2 ? 20 : 30;
            settings.put("room size " + name, (SIZE.along(axis) - 1) / (most - 1));
            settings.put("source position " + name, 0.5 + (SOURCE.along(axis) - SIZE.along(axis) / 2) / most);
            settings.put("listener position " + name, 0.5 + (LISTENER.along(axis) - SIZE.along(axis) / 2) / most);
        }
        // Its positions glide, and have arrived after two seconds.
        int start = 2 * Signals.RATE;
        float[][] impulse = new float[16][start + 12_000];
        impulse[0][start] = 1;
        float[][] theirs = Iem.run("RoomEncoder", impulse, settings);
        try (Processor room = FreeRooms.room(
                early("absorption", String.valueOf(1 - Math.pow(10, lossDb / 10)), "scattering", "0", "air", "off"),
                1,
                path,
                "align",
                "off")) {
            float[][] ours = FreeRooms.response(room, SOURCE, LISTENER, 12_000);
            List<Image> images = images(new Vec3(1, 0, 0));
            int compared = 0;
            for (Image image : images) {
                int frame = (int) (image.offset().length() * FRAMES_PER_METRE);
                int theirFrame = start + 1 + (int) (image.offset().length() * Signals.RATE / 343.2);
                if (images.stream()
                        .anyMatch(other -> !other.equals(image)
                                && Math.abs(other.offset().length()
                                                - image.offset().length())
                                        < 0.1)) continue;
                assertThat(FreeRooms.degreesOff(ours, frame - 6, frame + 7, image.offset()))
                        .isLessThan(0.5);
                assertThat(FreeRooms.degreesOff(theirs, theirFrame - 6, theirFrame + 7, image.offset()))
                        .isLessThan(0.5);
                assertThat(gainDb(ours[0], frame, 8, 9, 1000))
                        .isCloseTo(gainDb(theirs[0], theirFrame, 8, 9, 1000), within(0.2));
                for (int c = 1; c < 16; c++)
                    assertThat(share(ours, c, frame)).isCloseTo(share(theirs, c, theirFrame), within(0.01));
                compared++;
            }
            assertThat(compared)
                    .as("the paths that arrive apart from all others")
                    .isEqualTo(17);
        }
    }

    /** A channel's gain against the pressure's. */
    private static double share(float[][] ambix, int channel, int frame) {
        return IntStream.range(frame - 6, frame + 7)
                        .mapToDouble(i -> ambix[0][i] * ambix[channel][i])
                        .sum()
                / Signals.energy(ambix[0], frame - 6, frame + 7);
    }

    @ParameterizedTest
    @CsvSource({"1,0", "2,30 -30", "3,30 0 -30"})
    void unplacedSourcesStandApart(int count, String azimuthsDeg) {
        double[] expected = Numbers.parseList(azimuthsDeg);
        Room room = new Room(
                16, (file, format) -> FreeRooms.described("shoebox", "20x20x5", "absorption", "1"), KernelPath.best());
        room.connectInputs(count);
        try (Processor ready = Host.ready(room, Host.OFFLINE, "rendering", "free")) {
            for (int source = 0; source < count; source++) {
                float[][] input = new float[count][1024];
                input[source][0] = 1;
                assertThat(FreeRooms.degreesOff(Host.run(ready, input), 0, 1024, Vec3.polar(expected[source], 0, 1)))
                        .isLessThan(0.1);
            }
        }
    }

    @Test
    void aPlaceBeyondTheWallsIsNamedUntilTheUserChoosesWhatHappensThere() {
        try (Processor room = FreeRooms.room(FreeRooms.described("shoebox", "9x7x4", "absorption", "1"))) {
            FreeRooms.response(room, new Vec3(300, 2, 1), new Vec3(4, 2, 0), 256);
            assertThat(room.status().warnings()).singleElement().asString().contains("Source 1", "0 to 9 in x");
            FreeRooms.response(room, new Vec3(3, 2, 1), new Vec3(4, 2, 0), 256);
            assertThat(room.status().warnings()).isEmpty();
            FreeRooms.response(room, new Vec3(3, 2, 1), new Vec3(-4, 2, 1), 256);
            assertThat(room.status().warnings()).singleElement().asString().startsWith("The listener is beyond");
            room.set("outside", "clamp");
            FreeRooms.response(room, new Vec3(3, 2, 1), new Vec3(-4, 2, 1), 256);
            assertThat(room.status().warnings()).isEmpty();
        }
    }

    @Test
    void sixtyFourSourcesSumToEachAlone() {
        Scene scene = FreeRooms.described("shoebox", "9x7x4", "reverb", "0.3", "order", "2");
        float[][] input = Signals.noise(64, 6000, 1);
        double[][] sum = new double[9][6000];
        SplittableRandom random = new SplittableRandom(1);
        try (Processor all = FreeRooms.room(scene, 64, KernelPath.best());
                Processor one = FreeRooms.room(scene)) {
            for (int source = 0; source < 64; source++) {
                Vec3 place = FreeRooms.somewhere(new Vec3(9, 7, 4), random);
                FreeRooms.place(all, "source" + (source + 1) + ".", place);
                FreeRooms.place(one, "source1.", place);
                one.reset();
                float[][] alone = Host.run(one, input[source]);
                for (int c = 0; c < 9; c++) Signals.addConvolution(sum[c], new float[] {1}, alone[c], 1);
            }
            assertThat(Signals.errorDb(Host.run(all, input), sum)).isLessThan(-100);
        }
    }

    @Test
    void theTailHasTheSourcesWholePower() {
        try (Processor room = FreeRooms.room(FreeRooms.described("shoebox", "9x7x4", "reverb", "1"))) {
            double even = Signals.energy(
                    FreeRooms.response(room, new Vec3(6, 3, 2), new Vec3(2, 3, 2), 30_000)[0], 12_000, 30_000);
            room.set("source1.directivity", 0.5);
            double cardioid = Signals.energy(
                    FreeRooms.response(room, new Vec3(6, 3, 2), new Vec3(2, 3, 2), 30_000)[0], 12_000, 30_000);
            assertThat(cardioid / even).isCloseTo(1 / 3.0, within(0.001));
        }
    }

    @Test
    void settingsThatCanDoNothingSaySo() {
        Scene scene = FreeRooms.described("shoebox", "6x5x3", "reverb", "0.1", "order", "1");
        try (Processor grid = Rooms.room(scene);
                Processor free = FreeRooms.room(scene)) {
            assertThat(grid.status().warnings()).isEmpty();
            for (Processor room : List.of(grid, free)) {
                room.set("source1.x", 2);
                room.set("source1.directivity", 0.5);
                room.set("room-width", 9);
                room.awaitReady();
            }
            assertThat(grid.status().warnings())
                    .hasSize(3)
                    .allMatch(warning -> warning.contains("set rendering to free"));
            assertThat(grid.status().warnings().get(0)).contains("cannot move a source");
            assertThat(free.status().warnings()).isEmpty();
            free.set("panning", "nearest");
            assertThat(free.status().warnings()).singleElement().asString().startsWith("panning has no effect");
        }
    }

    @Test
    void aRoomThatWouldRingTooLongIsRefusedAndTheOldOneKept() {
        try (Processor room = FreeRooms.room(
                FreeRooms.described("shoebox", "9x7x4", "absorption", "0.03", "length", "0.1", "order", "1"))) {
            float[][] before = Host.run(room, Signals.impulse(8192, 0, 1));
            room.set(new String[] {"room-length", "room-width", "room-height"}, new double[] {200, 200, 200});
            assertThatThrownBy(room::awaitReady)
                    .hasMessageContaining("over a minute")
                    .hasMessageContaining("reverb-time");
            assertThat(Signals.energy(before[0])).isPositive();
            assertThat(Signals.energy(Host.run(room, Signals.impulse(8192, 0, 1))[0]))
                    .isPositive();
        }
    }
}
