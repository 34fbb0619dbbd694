package org.ambulo.internal.free;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.binaural.HeadFiles;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.room.Audience;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;
import org.ambulo.testing.FreeRooms;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case runs in a described room, and in a scene of responses simulated in it for two sources. */
class FreeMotionTest {
    private static final int FRAMES = 150_000;
    private static final int SETTLED = 30_000;
    private static final String[] ROOM = {
        "shoebox", "12x9x4", "reverb", "0.55 0.5 0.5 0.45 0.4 0.3", "order", "2", "listener", "5 4 1.5"
    };
    private static final Scene NODES = nodes();

    enum Motion {
        WALK((room, seconds) ->
                FreeRooms.place(room, "", new Vec3(5 + 1.4 * Math.cos(seconds), 4 + 1.4 * Math.sin(seconds), 1.5))),
        /** Positions come 30 times a second. */
        TRACKED((room, seconds) -> WALK.move.accept(room, Math.floor(30 * seconds) / 30)),
        FAST_SOURCE((room, seconds) -> FreeRooms.place(
                room, "source1.", new Vec3(6 + 3.5 * Math.cos(3 * seconds), 4.5 + 3.5 * Math.sin(3 * seconds), 2))),
        TURNING((room, seconds) -> room.set(
                new String[] {"source1.directivity", "source1.facing"},
                new double[] {Math.floor(3 * seconds) % 2, 400 * seconds})),
        LEAPS((room, seconds) -> leap(room, (long) (4 * seconds))),
        /** They come faster than they fade. */
        SCRUBBING((room, seconds) -> leap(room, (long) (60 * seconds))),
        /** These are too short to count as leaps. */
        STEPS((room, seconds) -> room.set("x", 4 + 0.49 * (Math.floor(5 * seconds) % 3))),
        THROUGH_THE_SOURCE((room, seconds) -> {
            FreeRooms.place(room, "source1.", new Vec3(5, 4, 1.5));
            room.set("x", 2.5 + 1.5 * seconds);
        }),
        THROUGH_A_CORNER((room, seconds) -> {
            FreeRooms.place(room, "source1.", Vec3.ZERO);
            FreeRooms.place(room, "", new Vec3(1, 1, 1).times(2 - seconds));
        });

        @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
        private final BiConsumer<Processor, Double> move;

        Motion(BiConsumer<Processor, Double> move) {
            this.move = move;
        }

        private static void leap(Processor room, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            FreeRooms.place(room, "", FreeRooms.somewhere(new Vec3(12, 9, 4), random));
            FreeRooms.place(room, "source1.", FreeRooms.somewhere(new Vec3(12, 9, 4), random));
        }
    }

    private static Scene nodes() {
        List<Node> nodes = Stream.of("9 2 1.5", "9 7 1.5")
                .flatMap(source -> ShoeboxSimulator.scene(RoomPlan.of(FreeRooms.description(ROOM)
                                .set("source", source, "")
                                .set("grid", "1.5", "")
                                .set("seed", source.substring(2, 3), "")))
                        .scenarios()
                        .get(0)
                        .nodes()
                        .stream())
                .map(node -> Rooms.node(
                        node.source(), node.listener(), node.response().read()))
                .toList();
        return new Scene("nodes", ChannelFormat.AMBIX, List.of(new Scenario("only", nodes)));
    }

    private static Scene scene(boolean described) {
        return described ? FreeRooms.described(ROOM) : NODES;
    }

    private static float[][] play(Processor room, float[] sound, Motion motion, IntSupplier blocks) {
        try (room) {
            return Host.run(
                    room,
                    new float[][] {sound},
                    blocks,
                    frame -> motion.move.accept(room, (double) frame / Signals.RATE));
        }
    }

    @ParameterizedTest
    @EnumSource(Motion.class)
    void addsNoClickAndNoRunawayLevel(Motion motion) {
        float[] tone = Signals.of(
                FRAMES,
                i -> Math.sin(2 * Math.PI * 500 * i / Signals.RATE)
                        * (0.5 - 0.5 * Math.cos(Math.PI * Math.min(1, i / 4800.0))));
        double worstDb = -200;
        for (int kind = 0; kind < 4; kind++) {
            boolean described = kind < 2;
            String align = kind % 2 == 0 ? "on" : "off";
            float[][] heard = play(FreeRooms.room(scene(described), "align", align), tone, motion, () -> 256);
            for (int c : new int[] {0, 3, 8}) {
                double clicksDb = Signals.clicksDb(heard[c], SETTLED);
                worstDb = Math.max(worstDb, clicksDb);
                assertThat(clicksDb)
                        .as("described %b, align %s, channel %d", described, align, c)
                        .isLessThan(-80);
            }
            // The direct sound is held to 5, as at 0.2 m; a corner adds its nearest images.
            assertThat(Signals.peak(heard[0], 0, FRAMES)).isLessThan(motion == Motion.THROUGH_A_CORNER ? 13 : 7);
        }
        System.out.printf("%s adds %.0f dB above 2 kHz%n", motion, worstDb);
    }

    @ParameterizedTest
    @CsvSource({"true,on", "true,off", "false,on", "false,off"})
    void theBlockSizeAndTheKernelsChangeNothing(boolean described, String align) {
        // It falls silent for long enough to sleep, and wakes inside a tick.
        float[] noise = Signals.noise(1, 90_000, 1)[0];
        Arrays.fill(noise, 0, 300, 0);
        Arrays.fill(noise, 20_000, 50_077, 0);
        for (Motion motion : List.of(Motion.WALK, Motion.FAST_SOURCE, Motion.LEAPS)) {
            float[][] expected = play(
                    FreeRooms.room(scene(described), 1, KernelPath.PORTABLE, "align", align),
                    noise,
                    motion,
                    () -> 1000);
            try (Processor room = FreeRooms.room(scene(described), "align", align)) {
                IntSupplier ragged = Host.raggedBlocks(1);
                int[] next = {0};
                float[][] heard = Host.run(
                        room,
                        new float[][] {noise},
                        () -> {
                            int frames = Math.min(ragged.getAsInt(), 1000 - next[0] % 1000);
                            next[0] += frames;
                            return frames;
                        },
                        frame -> motion.move.accept(room, (double) (frame - frame % 1000) / Signals.RATE));
                assertThat(Signals.errorDb(heard, expected)).as("%s", motion).isLessThan(-95);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterALeapItSoundsAsIfItHadStartedThere(boolean described) {
        float[] noise = Signals.noise(1, 120_000, 1)[0];
        try (Processor moved = FreeRooms.room(scene(described));
                Processor still = FreeRooms.room(scene(described), "x", "5.7", "source1.y", "6")) {
            float[][] heard = Host.run(moved, new float[][] {noise}, () -> 256, frame -> {
                if (frame == 5120) moved.set(new String[] {"x", "source1.y"}, new double[] {5.7, 6});
            });
            assertThat(Signals.errorDb(last(heard), last(Host.run(still, noise))))
                    .isLessThan(-90);
        }
    }

    private static float[][] last(float[][] channels) {
        return Stream.of(channels)
                .map(channel -> Arrays.copyOfRange(channel, 90_000, channel.length))
                .toArray(float[][]::new);
    }

    @ParameterizedTest
    @ValueSource(ints = {8_000, 44_100, 96_000, 384_000})
    void anyRateHasTheSameLevel(int rateHz) {
        for (boolean described : List.of(true, false)) {
            double[] energies = DoubleStream.of(Signals.RATE, rateHz)
                    .map(rate -> {
                        try (Processor room = Rooms.room(
                                scene(described),
                                1,
                                KernelPath.best(),
                                Setup.offline(rate),
                                "rendering",
                                "free",
                                "align",
                                "off",
                                "crossfade",
                                "0.005")) {
                            // Many tones near 1 kHz, so that no one draw of the tail's noise decides.
                            float[] sound = Signals.of(
                                    (int) rate, i -> Math.sin(2 * Math.PI * i / rate * (700 + 400 * i / rate)));
                            float[] heard = Host.run(
                                    room,
                                    new float[][] {sound},
                                    () -> 256,
                                    frame -> Motion.STEPS.move.accept(room, frame / rate))[0];
                            return Signals.energy(heard) / rate;
                        }
                    })
                    .toArray();
            assertThat(Signals.db(energies[1] / energies[0])).isCloseTo(0, within(1.0));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void visitorsHearWhatARoomOfTheirOwnGives(boolean described) {
        int count = 3;
        float[][] input = Signals.noise(2, 60_000, 1);
        Audience audience = new Audience(count, 2, (file, format) -> scene(described), KernelPath.best());
        List<Chain> chains = IntStream.range(0, count)
                .mapToObj(l -> new Chain(List.of(audience.room(l))))
                .toList();
        IntFunction<String[]> settings = l -> new String[] {
            "rendering", "free", "x", String.valueOf(4.3 + 0.6 * l), "source2.gain", String.valueOf(-50 * l)
        };
        for (int l = 0; l < count; l++) Host.ready(chains.get(l), Host.OFFLINE.withChannels(9), settings.apply(l));
        float[][][] shared = new float[count][9][60_000];
        for (int frame = 0; frame < 60_000; frame += 32) {
            chains.forEach(Chain::takeControls);
            for (int l = 0; l < count; l++) chains.get(l).process(input, shared[l], frame, 32);
        }
        for (int l = count - 1; l >= 0; l--) {
            chains.get(l).close();
            try (Processor alone = FreeRooms.room(scene(described), 2, KernelPath.best(), settings.apply(l))) {
                float[][] expected = Host.run(alone, input);
                float[] heard = shared[l][0];
                // They differ by the air and the equalisers on the shared input, and by little else.
                assertThat(Signals.db(Signals.energy(Signals.of(60_000, i -> heard[i] - expected[0][i]))
                                / Signals.energy(expected[0])))
                        .isLessThan(-20);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void foveatesClustersSoundAsTheirSourcesDoInRoom(boolean described) {
        // Two are in one direction, at 1 m and at 5 m, and so in one cluster.
        Vec3[] places = {new Vec3(6, 4, 1.5), new Vec3(10, 4, 1.5), new Vec3(5, 7, 1.5)};
        Processor foveate = new Foveate(3, (file, format) -> scene(described), HeadFiles.standIn(), KernelPath.best());
        try (Processor clustered = Host.ready(
                        foveate,
                        Host.OFFLINE.withChannels(9),
                        "output",
                        "room",
                        "rendering",
                        "free",
                        "x",
                        "5",
                        "y",
                        "4");
                Processor room = FreeRooms.room(scene(described), 3, KernelPath.best(), "x", "5", "y", "4")) {
            for (Processor each : List.of(clustered, room)) {
                for (int i = 0; i < 3; i++) FreeRooms.place(each, "source" + (i + 1) + ".", places[i]);
                each.set("source3.directivity", 0.5);
                each.set("source3.facing", 90);
            }
            float[][] input = Signals.noise(3, 48_000, 1);
            for (float[] channel : input) Arrays.fill(channel, 24_000, 48_000, 0);
            float[][] expected = Host.run(room, input);
            float[] heard = Host.run(clustered, input, () -> 256, frame -> {
                if (frame == 20_480)
                    assertThat(clustered.status().clustering().orElseThrow().clusters())
                            .hasSize(2);
            })[0];
            assertThat(Signals.db(Signals.energy(heard, 0, 24_000) / Signals.energy(expected[0], 0, 24_000)))
                    .isCloseTo(0, within(0.5));
            assertThat(Signals.db(Signals.energy(heard, 28_000, 48_000) / Signals.energy(expected[0], 28_000, 48_000)))
                    .isCloseTo(0, within(1.0));
            clustered.set("clustering", 0);
            // A cluster's images have no direction of their own to face.
            for (Processor each : List.of(clustered, room)) {
                each.set("source3.directivity", 0);
                each.reset();
            }
            assertThat(Signals.errorDb(Host.run(clustered, input), Host.run(room, input)))
                    .isLessThan(-60);
        }
    }
}
