package org.ambulo.internal.free;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Panning;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;
import org.ambulo.testing.FreeRooms;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Free rendering of responses, against the responses themselves. */
class NodeSceneTest {
    private static final int EARLY_END = (int) (0.08 * Signals.RATE);

    /** The direct sound's window has closed. */
    private static final int DIRECT_END = 180;

    private static final int[] OCTAVES_HZ = {250, 500, 1000, 2000, 4000, 8000};

    private static Scene simulated(String... settings) {
        Scene scene = ShoeboxSimulator.scene(RoomPlan.of(FreeRooms.description(settings)));
        return ambisonic(scene.scenarios().get(0).nodes().stream()
                .map(node -> Rooms.node(
                        node.source(), node.listener(), node.response().read()))
                .toList());
    }

    private static Scene ambisonic(List<Node> nodes) {
        return new Scene("nodes", ChannelFormat.AMBIX, List.of(new Scenario("only", nodes)));
    }

    /** The greatest error of the early and the late energy in any octave, at places inside triangles of nodes. */
    private static double worstDb(Scene scene, Processor room, int firstFrame, int frames) {
        List<Node> nodes = scene.scenarios().get(0).nodes();
        List<Vec3> points = nodes.stream().map(Node::listener).toList();
        // Each node's own response, aligned as Room aligns it.
        List<float[]> own;
        try (Processor grid = Rooms.room(scene)) {
            own = nodes.stream()
                    .map(node -> FreeRooms.response(grid, node.source(), node.listener(), frames)[0])
                    .toList();
        }
        SplittableRandom random = new SplittableRandom(1);
        Weights weights = new Weights(PointGrid.MOST_NEIGHBOURS);
        double worst = 0;
        for (int trial = 0; trial < 20; trial++) {
            Vec3 place =
                    Vec3.middle(points).plus(new Vec3(random.nextDouble(-0.9, 0.9), random.nextDouble(-0.9, 0.9), 0));
            new PointGrid(points).pan(place.x(), place.y(), place.z(), Panning.BARYCENTRIC, 3, 1, weights);
            float[] heard = FreeRooms.response(room, nodes.get(0).source(), place, frames)[0];
            for (int[] part : new int[][] {{firstFrame, EARLY_END}, {EARLY_END, frames}}) {
                for (int hz : OCTAVES_HZ) {
                    double wanted = IntStream.range(0, weights.size())
                            .mapToDouble(i -> weights.value(i)
                                    * FreeRooms.octaveEnergy(own.get(weights.index(i)), part[0], part[1], hz))
                            .sum();
                    worst = Math.max(
                            worst, Math.abs(Signals.db(FreeRooms.octaveEnergy(heard, part[0], part[1], hz) / wanted)));
                }
            }
        }
        return worst;
    }

    @ParameterizedTest
    @CsvSource({"18x11x5,1.8,1", "6.2x4.6x2.6,0.45,0.75", "12x9x4,0.9,0.4"})
    void earlyAndLateEnergyAreTheNodesOwn(String size, double seconds, String step) {
        Scene scene = simulated(
                "shoebox", size, "reverb", String.valueOf(seconds), "area", "2x2", "grid", step, "order", "1");
        int frames = (int) (seconds * Signals.RATE);
        try (Processor free = FreeRooms.room(scene);
                Processor grid = Rooms.room(scene)) {
            double freeDb = worstDb(scene, free, DIRECT_END, frames);
            double gridDb = worstDb(scene, grid, DIRECT_END, frames);
            System.out.printf("%s: free is up to %.2f dB off, grid %.2f%n", size, freeDb, gridDb);
            assertThat(freeDb).isLessThan(1);
            assertThat(gridDb).isGreaterThan(4);
        }
    }

    @Test
    void plainChannelsKeepTheirLevelToo() {
        Scene scene = Rooms.scene(
                simulated("shoebox", "12x9x4", "reverb", "0.9", "area", "2x2", "order", "1")
                        .scenarios()
                        .get(0)
                        .nodes()
                        .stream()
                        .map(node -> Rooms.node(
                                node.source(), node.listener(), node.response().read()[0]))
                        .toArray(Node[]::new));
        try (Processor free = FreeRooms.room(scene)) {
            assertThat(worstDb(scene, free, 0, 40_000)).isLessThan(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"2,on", "2,off", "4,on", "4,off"})
    void identicalResponsesAreLeftAsTheyAre(int channels, String align) {
        float[][] response = Rooms.response(channels, 20_000, 1);
        List<Node> nodes = IntStream.range(0, 4)
                .mapToObj(i -> Rooms.at(i & 1, i >> 1, response))
                .toList();
        Scene scene = channels == 4 ? ambisonic(nodes) : Rooms.scene(nodes.toArray(Node[]::new));
        try (Processor room = FreeRooms.room(scene, "align", align)) {
            assertThat(Signals.errorDb(FreeRooms.response(room, Rooms.SOURCE, new Vec3(0.3, 0.6, 0), 20_000), response))
                    .isLessThan(-90);
        }
    }

    @Property(tries = 10, seed = "2")
    void aSourceAwayFromTheMeasuredOneHasItsTrueDirectSound(@ForAll long seed, @ForAll boolean aligned) {
        SplittableRandom random = new SplittableRandom(seed);
        Vec3 source = FreeRooms.somewhere(new Vec3(20, 20, 6), random);
        Vec3 listener = FreeRooms.somewhere(new Vec3(20, 20, 6), random);
        try (Processor room = FreeRooms.room(
                simulated("shoebox", "20x20x6", "absorption", "1", "air", "off", "order", "1"),
                "align",
                aligned ? "on" : "off")) {
            float[][] heard = FreeRooms.response(room, source, listener, 5000);
            double metres = source.distanceTo(listener);
            assertThat(FreeRooms.degreesOff(heard, 0, 5000, source.minus(listener)))
                    .isLessThan(0.1);
            assertThat(Signals.gainDb(heard[0], 2000, Signals.RATE)).isCloseTo(-20 * Math.log10(metres), within(0.1));
            assertThat((double) Signals.peakFrame(heard[0]))
                    .isCloseTo(aligned ? 0 : metres / 343 * Signals.RATE, within(1.0));
        }
    }

    @Test
    void coupledRoomsKeepTheirTwoDecays() {
        double[] seconds = {0.5, 0.5, 0.5, 2, 2, 2};
        int frames = 2 * Signals.RATE;
        Node[] nodes = IntStream.range(0, seconds.length)
                .mapToObj(n -> {
                    float[] noise = Signals.noise(1, frames, n)[0];
                    return Rooms.at(
                            n,
                            0,
                            Signals.of(
                                    frames,
                                    i -> i == 0
                                            ? 1
                                            : 0.1 * noise[i] * Math.pow(1000, -i / (seconds[n] * Signals.RATE))));
                })
                .toArray(Node[]::new);
        try (Processor room = FreeRooms.room(Rooms.scene(nodes))) {
            for (double x : new double[] {0.5, 2, 3, 4.5}) {
                float[] heard = FreeRooms.response(room, Rooms.SOURCE, new Vec3(x, 0, 0), frames)[0];
                double fallDb = Signals.db(Signals.energy(heard, 4800, 9600) / Signals.energy(heard, 14_400, 19_200));
                assertThat(60 * 0.2 / fallDb).isCloseTo(seconds[(int) x], Percentage.withPercentage(5));
            }
            // In the doorway both sound, each with half its energy.
            float[] between = FreeRooms.response(room, Rooms.SOURCE, new Vec3(2.5, 0, 0), frames)[0];
            for (int from : new int[] {4800, 48_000}) {
                double both = Signals.energy(nodes[2].response().read()[0], from, from + 4800)
                        + Signals.energy(nodes[3].response().read()[0], from, from + 4800);
                assertThat(Signals.db(Signals.energy(between, from, from + 4800) / (both / 2)))
                        .isCloseTo(0, within(0.5));
            }
        }
    }

    @Test
    void aSilentOrShortResponseAndAChangeOfScenarioAreNoTrouble() {
        Scene scene = new Scene(
                "two",
                ChannelFormat.PLAIN,
                List.of(
                        new Scenario(
                                "long",
                                List.of(Rooms.at(0, 0, Rooms.response(1, 9000, 1)), Rooms.at(1, 0, new float[100]))),
                        new Scenario("short", List.of(Rooms.at(0, 0, new float[] {0.25f})))));
        try (Processor room = FreeRooms.room(scene)) {
            assertThat(Signals.energy(FreeRooms.response(room, Rooms.SOURCE, new Vec3(1, 0, 0), 9000)[0]))
                    .isZero();
            assertThat(Signals.energy(FreeRooms.response(room, Rooms.SOURCE, new Vec3(0.5, 0, 0), 9000)[0]))
                    .isCloseTo(Signals.energy(Rooms.response(1, 9000, 1)[0]) / 2, Percentage.withPercentage(1));
            room.set("scenario", "short");
            assertThat(Signals.errorDb(
                            FreeRooms.response(room, Rooms.SOURCE, Vec3.ZERO, 9000),
                            new float[][] {Signals.impulse(9000, 0, 0.25)}))
                    .isLessThan(-60);
            room.set("scenario", "none");
            assertThat(room.status().problem()).get().asString().contains("long, short");
        }
    }
}
