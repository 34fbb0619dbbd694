package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoomMotionTest {
    private static double raisedCosine(double frames, double length) {
        return 0.5 - 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(1, frames / length)));
    }

    /** Each channel of the second response is one tap, so that a constant input shows the weight which that tap gets. */
    @Property(tries = 8, seed = "9")
    void theFrontFollowsAtOnceAndLaterPartsWithinTheirDelay(@ForAll @IntRange(min = 0, max = 600) int offsetBlocks) {
        int[] delays = {0, 700, 4799, 6144, 9000, 21_000, 45_000, 153_599};
        float[][] taps = Arrays.stream(delays)
                .mapToObj(delay -> Signals.impulse(153_600, delay, 1))
                .toArray(float[][]::new);
        int jump = 160_000 + 64 * offsetBlocks;
        try (Processor room =
                Rooms.room(Rooms.scene(Rooms.at(0, 0, new float[delays.length][1]), Rooms.at(1, 0, taps)), "x", "0")) {
            float[][] weights = Host.run(
                    room,
                    new float[][] {Signals.of(jump + 160_000, i -> 1)},
                    () -> 64,
                    frame -> room.set("x", frame < jump ? 0 : 1));
            for (int c = 0; c < delays.length; c++) {
                for (int i = jump - 100; i < weights[c].length; i += 7) {
                    double now = raisedCosine(i + 1 - jump, 2400);
                    double latest = delays[c] < 4800 ? now : raisedCosine(i + 1 - jump - delays[c], 2400);
                    if (!(weights[c][i] >= latest - 1e-5 && weights[c][i] <= now + 1e-5))
                        throw new AssertionError(
                                "delay " + delays[c] + ", " + (i - jump) + " frames after the jump: " + weights[c][i]);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"barycentric,256", "barycentric,1024", "barycentric,17", "nearest,256", "distance,480"})
    void walkingAcrossCellsAddsNoClicks(String panning, int block) {
        Node[] nodes = IntStream.range(0, 16)
                .mapToObj(i -> Rooms.at(0.5 * (i & 3), 0.5 * (i >> 2), Rooms.response(1, 60_000, i)))
                .toArray(Node[]::new);
        try (Processor room = Rooms.room(Rooms.scene(nodes), "panning", panning)) {
            float[] heard = Host.run(room, new float[][] {Signals.tone(500, 300_000)}, () -> block, frame -> {
                room.set("x", 0.75 + 0.9 * Math.cos(frame / 24_000.0));
                room.set("y", 0.75 + 0.6 * Math.sin(frame / 17_000.0));
            })[0];
            assertThat(Signals.clicksDb(heard, 62_000)).isLessThan(-80);
        }
    }

    @Test
    void aScenarioFadesInByARaisedCosineOfTheSetLength() {
        Scene scene = new Scene(
                "scene",
                ChannelFormat.PLAIN,
                List.of(
                        new Scenario("a", List.of(Rooms.at(0, 0, new float[] {1}))),
                        new Scenario("b", List.of(Rooms.at(0, 0, new float[] {3})))));
        try (Processor room = Rooms.room(scene, "crossfade", "20 ms")) {
            float[] heard = Host.run(
                    room,
                    new float[][] {Signals.of(3000, i -> 1)},
                    () -> 100,
                    frame -> room.set("scenario", frame < 500 ? "A" : "2"))[0];
            assertThat(heard)
                    .containsExactly(Signals.of(3000, i -> 1 + 2 * raisedCosine(i + 1 - 500, 960)), within(1e-5f));
            room.set("scenario", "c");
            assertThat(room.status().problem()).hasValue("scene has no scenario \"c\"; choose from a, b.");
            assertThat(Host.run(room, new float[] {1})[0][0]).isCloseTo(3, within(1e-5f));
        }
    }

    @Test
    void leapingAboutKeepsTheWeightsWholeAndArrives() {
        Node[] nodes = IntStream.range(0, 100)
                .mapToObj(i -> Rooms.at(i % 10, Math.floorDiv(i, 10), new float[] {1}, new float[] {i / 100f}))
                .toArray(Node[]::new);
        SplittableRandom random = new SplittableRandom(1);
        try (Processor room = Rooms.room(Rooms.scene(nodes), "panning", "distance", "neighbours", "8")) {
            float[][] heard = Host.run(room, new float[][] {Signals.of(30_000, i -> 1)}, () -> 16, frame -> {
                room.set("x", frame < 20_000 ? random.nextDouble(9) : 7);
                room.set("y", frame < 20_000 ? random.nextDouble(9) : 3);
            });
            assertThat(heard[0]).containsExactly(Signals.of(30_000, i -> 1), within(1e-5f));
            assertThat(heard[1][29_999]).isCloseTo(0.37f, within(1e-5f));
        }
    }
}
