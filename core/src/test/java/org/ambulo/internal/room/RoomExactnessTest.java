package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A still listener against direct convolution. */
class RoomExactnessTest {
    private static final double[] WEIGHTS = {0.5, 0.2, 0.3};

    private static Scene triangle(float[][][] responses) {
        return Rooms.scene(Rooms.at(0, 0, responses[0]), Rooms.at(1, 0, responses[1]), Rooms.at(0, 1, responses[2]));
    }

    private static double[][] direct(float[] input, float[][][] responses) {
        double[][] sum = new double[responses[0].length][input.length];
        for (int r = 0; r < 3; r++) {
            for (int c = 0; c < sum.length; c++) Signals.addConvolution(sum[c], input, responses[r][c], WEIGHTS[r]);
        }
        return sum;
    }

    @Property(tries = 24, seed = "8")
    void anyLengthAndAnySequenceOfBlocks(
            @ForAll KernelPath path, @ForAll long seed, @ForAll @IntRange(min = 1, max = 14_000) int length) {
        float[][][] responses = {
            Rooms.response(1, length, seed),
            Rooms.response(1, length / 2 + 1, seed + 1),
            Rooms.response(1, length, seed + 2)
        };
        float[] input = Arrays.copyOf(Signals.noise(1, 9000, seed)[0], 9000 + length);
        try (Processor room = Rooms.room(
                triangle(responses),
                1,
                path,
                Host.OFFLINE.withBlockFrames(32 << Math.floorMod(seed, 5)),
                "x",
                "0.2",
                "y",
                "0.3")) {
            assertThat(room.latencyFrames()).isZero();
            assertThat(room.tailFrames()).isEqualTo(length - 1);
            assertThat(Signals.errorDb(
                            Host.run(room, new float[][] {input}, Host.raggedBlocks(seed), frame -> {}),
                            direct(input, responses)))
                    .isLessThan(-100);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "VECTOR,256,48000",
        "VECTOR,1,48000",
        "VECTOR,441,96000",
        "VECTOR,50000,44100",
        "PORTABLE,64,48000",
        "PORTABLE,1000,192000"
    })
    void longResponsesAtAnyRate(KernelPath path, int block, double rateHz) {
        float[][][] responses = {
            Rooms.response(2, 153_600, 1), Rooms.response(2, 153_600, 2), Rooms.response(2, 70_000, 3)
        };
        Node[] nodes = triangle(responses).scenarios().get(0).nodes().stream()
                .map(n -> new Node(
                        n.source(), n.listener(), Response.of("r", n.response().read(), rateHz)))
                .toArray(Node[]::new);
        SplittableRandom random = new SplittableRandom(block);
        float[] input =
                Signals.of(400_000, i -> i < 240_000 && random.nextInt(500) == 0 ? random.nextDouble(-1, 1) : 0);
        try (Processor room = Rooms.room(
                Rooms.scene(nodes), 1, path, Setup.offline(rateHz).withBlockFrames(block), "x", "0.2", "y", "0.3")) {
            double errorDb = Signals.errorDb(
                    Host.run(room, new float[][] {input}, () -> block, frame -> {}), direct(input, responses));
            assertThat(errorDb).isLessThan(-100);
        }
    }

    @Test
    void bothPositionsMultiplyAndEachInputHasItsOwn() {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < 4; i++)
            nodes.add(Rooms.node(new Vec3(5, 2 * (i >> 1), 0), new Vec3(i & 1, 0, 0), Rooms.response(1, 8000, i)));
        float[][] input = Signals.noise(2, 12_000, 9);
        double[][] weights = {{0.6 * 0.75, 0.4 * 0.75, 0.6 * 0.25, 0.4 * 0.25}, {0, 0, 0.6 * 0.1, 0.4 * 0.1}};
        double[][] expected = new double[1][12_000];
        for (int i = 0; i < 8; i++)
            Signals.addConvolution(
                    expected[0], input[i / 4], nodes.get(i % 4).response().read()[0], weights[i / 4][i % 4]);
        try (Processor room = Rooms.room(
                Rooms.scene(nodes.toArray(Node[]::new)),
                2,
                KernelPath.best(),
                Host.OFFLINE,
                "x",
                "0.4",
                "source1.y",
                "0.5",
                "source2.azimuth",
                "60",
                "source2.gain",
                "-20")) {
            assertThat(Signals.errorDb(Host.run(room, input), expected)).isLessThan(-100);
        }
    }

    @Test
    void anUnsetPositionIsTheMiddleOfTheGrid() {
        try (Processor room = Rooms.room(Rooms.scene(
                Rooms.at(10, 0, new float[] {1}), Rooms.at(11, 0, new float[] {2}), Rooms.at(14, 0, new float[] {5
                })))) {
            assertThat(Host.run(room, new float[] {1})[0][0]).isCloseTo(3, within(1e-6f));
        }
    }

    @ParameterizedTest
    @CsvSource({"clamp,9,0,2", "fade,1,0,2", "fade,1.25,0,1", "fade,1.5,0,0", "fade,1,0.25,1", "fade,0.5,0,1.5"})
    void outsideTheGrid(String outside, String x, String y, float expected) {
        try (Processor room = Rooms.room(
                Rooms.scene(Rooms.at(0, 0, new float[] {1}), Rooms.at(1, 0, new float[] {2})),
                "outside",
                outside,
                "x",
                x,
                "y",
                y,
                "z",
                "1.7")) {
            assertThat(Host.run(room, new float[] {1})[0][0]).isCloseTo(expected, within(1e-6f));
        }
    }

    @Test
    void responsesAreAlignedOnTheDirectSoundUnlessSwitchedOff() {
        float[] weakDirect = Signals.impulse(900, 400, 0.2);
        weakDirect[700] = 1;
        Scene scene = Rooms.scene(Rooms.at(0, 0, Signals.impulse(900, 150, 1)), Rooms.at(1, 0, weakDirect));
        try (Processor room = Rooms.room(scene)) {
            float[] aligned = Signals.impulse(1000, 0, 0.6);
            aligned[300] = 0.5f;
            assertThat(Host.run(room, Signals.impulse(1000, 0, 1))[0]).containsExactly(aligned, within(1e-6f));
            room.set("align", "off");
            room.reset();
            float[] plain = Host.run(room, Signals.impulse(1000, 0, 1))[0];
            assertThat(new float[] {plain[0], plain[150], plain[400], plain[700]})
                    .containsExactly(new float[] {0, 0.5f, 0.1f, 0.5f}, within(1e-6f));
        }
    }

    @Test
    void aligningKeepsARisingEdgeAndAResponseThatStartsAtOnce() {
        IntFunction<float[]> pulse =
                centre -> Signals.of(600, i -> Math.abs(i - centre) < 10 ? 1 - Math.abs(i - centre) / 10.0 : 0);
        try (Processor room =
                Rooms.room(Rooms.scene(Rooms.at(0, 0, pulse.apply(9)), Rooms.at(1, 0, pulse.apply(333))))) {
            assertThat(Host.run(room, Signals.impulse(600, 0, 1))[0]).containsExactly(pulse.apply(9), within(1e-6f));
        }
    }

    @Test
    void anotherRateKeepsItsGain() {
        Node node = new Node(
                Rooms.SOURCE, Vec3.ZERO, Response.of("r", new float[][] {Signals.impulse(500, 200, 0.5)}, 44_100));
        try (Processor room = Rooms.room(Rooms.scene(node))) {
            float[] response = Host.run(room, Signals.impulse(1000, 0, 1))[0];
            for (double hz : new double[] {50, 1000, 10_000})
                assertThat(Signals.gainDb(response, hz, Signals.RATE)).isCloseTo(Signals.db(0.25), within(0.15));
        }
    }
}
