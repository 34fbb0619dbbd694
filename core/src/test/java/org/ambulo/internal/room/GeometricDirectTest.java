package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeometricDirectTest {
    private static final Vec3 SOURCE = new Vec3(2.5, 0, 0);
    private static final List<Vec3> GRID = IntStream.range(0, 7)
            .mapToObj(i -> i == 0 ? Vec3.ZERO : Vec3.polar(30 + 60 * i, 0, 2))
            .toList();
    private static final int FRAMES = 3000;
    private static final int ECHO_FRAMES = 700;

    /** A band-limited pulse at its time of flight, which falls between frames, and an echo from above. */
    private static float[][] response(Vec3 listener, Vec3 from, double lateMetres, double height) {
        double metres = SOURCE.distanceTo(listener);
        double arrival = (metres + lateMetres) * Signals.RATE / 343;
        float[][] taps = Signals.spread(
                Signals.of(FRAMES, i -> {
                    double t = i - arrival + 1e-9;
                    return Math.abs(t) > 24
                            ? 0
                            : height
                                    / metres
                                    * Math.sin(0.9 * Math.PI * t)
                                    / (Math.PI * t)
                                    * Math.pow(Math.cos(Math.PI * t / 48), 2);
                }),
                Harmonics.of(2, from.minus(listener).unit()));
        for (int c : new int[] {0, 2}) taps[c][(int) arrival + ECHO_FRAMES] = (float) (0.1 + 0.02 * listener.y());
        return taps;
    }

    private static Scene scene(Function<Vec3, float[][]> responses) {
        List<Node> nodes = GRID.stream()
                .map(at -> Rooms.node(SOURCE, at, responses.apply(at)))
                .toList();
        return new Scene("scene", ChannelFormat.AMBIX, List.of(new Scenario("only", nodes)));
    }

    private static Scene open() {
        return scene(at -> response(at, SOURCE, 0, 1));
    }

    private static float[][] hear(Processor room, Vec3 listener) {
        room.set(new String[] {"x", "y", "z"}, new double[] {listener.x(), listener.y(), listener.z()});
        room.reset();
        return Host.run(room, new float[][] {Signals.impulse(FRAMES, 0, 1)}, Host.raggedBlocks(1), frame -> {});
    }

    /** The direction of the intensity in the first frames. */
    private static double errorDeg(float[][] heard, int frames, Vec3 offset) {
        IntToDoubleFunction flow = c -> IntStream.range(0, frames)
                .mapToDouble(i -> heard[0][i] * heard[c][i])
                .sum();
        Vec3 from = new Vec3(flow.applyAsDouble(3), flow.applyAsDouble(1), flow.applyAsDouble(2));
        return Math.toDegrees(Math.acos(Math.min(1, from.unit().dot(offset.unit()))));
    }

    @ParameterizedTest
    @EnumSource(KernelPath.class)
    void theDirectSoundIsAPlaneWaveFromTheSourceAndTheRestIsPannedAsBefore(KernelPath path) {
        try (Processor room = Rooms.room(open(), 1, path, Host.OFFLINE, "direct", "geometric");
                Processor panned = Rooms.room(open())) {
            assertThat(room.status().warnings()).isEmpty();
            assertThat(room.latencyFrames()).isZero();
            SplittableRandom random = new SplittableRandom(1);
            for (int i = 0; i < 40; i++) {
                Vec3 at = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-0.2, 0.2));
                float[][] heard = hear(room, at);
                float[][] before = hear(panned, at);
                float[] direct = Arrays.copyOf(heard[0], 400);
                float[][] wave =
                        Signals.spread(direct, Harmonics.of(2, SOURCE.minus(at).unit()));
                for (double hz : new double[] {100, 2000, 16_000})
                    assertThat(Signals.gainDb(direct, hz, Signals.RATE))
                            .isCloseTo(-20 * Math.log10(SOURCE.distanceTo(at)), within(0.1));
                for (int c = 0; c < heard.length; c++) {
                    assertThat(Arrays.copyOf(heard[c], 400)).containsExactly(wave[c], within(1e-3f));
                    assertThat(Arrays.copyOfRange(heard[c], 400, FRAMES))
                            .containsExactly(Arrays.copyOfRange(before[c], 400, FRAMES), within(1e-6f));
                }
            }
            Vec3 corner = new Vec3(1, 0.5, 0);
            assertThat(errorDeg(hear(panned, corner), 400, SOURCE.minus(corner)))
                    .isGreaterThan(5);
        }
    }

    @Test
    void levelAndPolarityAreTheMeasuredOnes() {
        try (Processor room =
                Rooms.room(scene(at -> response(at, SOURCE, 0, -2 - at.y() / 2)), "direct", "geometric")) {
            float[] direct = Arrays.copyOf(hear(room, new Vec3(0, 1, 0))[0], 400);
            assertThat(Signals.gainDb(direct, 1000, Signals.RATE))
                    .isCloseTo(20 * Math.log10(2.5 / Math.hypot(2.5, 1)), within(0.1));
            assertThat(direct[Signals.peakFrame(direct)]).isNegative();
        }
    }

    @Test
    void unalignedItArrivesOnceAtItsTimeOfFlight() {
        try (Processor room = Rooms.room(open(), "direct", "geometric", "align", "off")) {
            Vec3 at = new Vec3(0.9, 0.4, 0);
            float[] heard = hear(room, at)[0];
            int peak = Signals.peakFrame(heard);
            assertThat((double) peak).isCloseTo(SOURCE.distanceTo(at) * Signals.RATE / 343, within(3.0));
            assertThat(Signals.energy(heard, peak - 10, peak + 60)).isGreaterThan(0.98 * Signals.energy(heard, 0, 700));
        }
    }

    /** The first sound there comes from a wall, or round a pillar from the right direction but late, or never. */
    @ParameterizedTest
    @CsvSource({"4,0,0.5", "0,1,0.5", "0,0,0"})
    void anOccludedNodeGetsNoDirectSound(double sidewaysMetres, double lateMetres, double height) {
        Vec3 hidden = GRID.get(1);
        Scene scene = scene(at -> at.equals(hidden)
                ? response(at, SOURCE.plus(new Vec3(0, sidewaysMetres, 0)), lateMetres, height)
                : response(at, SOURCE, 0, 1));
        try (Processor room = Rooms.room(scene, "direct", "geometric", "align", "off");
                Processor panned = Rooms.room(scene, "align", "off")) {
            assertThat(room.status().warnings())
                    .singleElement()
                    .asString()
                    .contains("no direct path in 1 of 7 responses");
            assertThat(Signals.errorDb(hear(room, hidden), hear(panned, hidden)))
                    .isLessThan(-80);
            Vec3 halfway = hidden.times(0.5);
            int arrival = (int) (SOURCE.distanceTo(halfway) * Signals.RATE / 343);
            float[] direct = Arrays.copyOfRange(hear(room, halfway)[0], arrival - 5, arrival + 40);
            assertThat(Signals.gainDb(direct, 1000, Signals.RATE))
                    .isCloseTo(20 * Math.log10(0.5 / SOURCE.distanceTo(halfway)), within(0.3));
        }
    }

    @Test
    void aListenerWhoStartsHiddenHearsTheDirectSoundOnTimeAsItFadesIn() {
        Vec3 hidden = GRID.get(1);
        Scene scene = scene(at -> response(at, SOURCE, 0, at.equals(hidden) ? 0 : 1));
        try (Processor room = Rooms.room(scene, "direct", "geometric", "align", "off")) {
            float[] heard = Host.run(room, new float[][] {Signals.impulse(1600, 1000, 1)}, () -> 100, frame -> {
                room.set("x", frame == 0 ? hidden.x() : 0);
                room.set("y", frame == 0 ? hidden.y() : 0);
            })[0];
            assertThat(Signals.peakFrame(heard) - 1000.0).isCloseTo(SOURCE.length() * Signals.RATE / 343, within(3.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"on,256", "on,17", "off,256"})
    void walkingAndLeapingThroughTheSourceAddsNoClicks(String align, int block) {
        try (Processor room = Rooms.room(open(), "direct", "geometric", "align", align)) {
            float[][] heard = Host.run(room, new float[][] {Signals.tone(500, 100_000)}, () -> block, frame -> {
                room.set("x", frame > 80_000 ? 3 : 1.5 * Math.cos(frame / 24_000.0));
                room.set("y", frame > 80_000 ? 0 : Math.sin(frame / 17_000.0));
            });
            for (int c : new int[] {0, 1})
                assertThat(Signals.clicksDb(heard[c], 4000)).isLessThan(-80);
        }
    }

    @Test
    void aPlainSceneStaysPannedAndSaysSo() {
        try (Processor room = Rooms.room(Rooms.scene(Rooms.at(0, 0, new float[] {1})), "direct", "geometric")) {
            assertThat(room.status().warnings()).singleElement().asString().contains("plain channels");
            assertThat(Host.run(room, new float[] {1})[0][0]).isCloseTo(1, within(1e-6f));
        }
    }

    @Test
    void aSourceBetweenTheChurchsLoudspeakersIsWhereItIsPut() {
        try (Processor room = Host.ready(
                Ambulo.room(1),
                Host.OFFLINE.withChannels(4),
                "scene",
                Outside.data("church/scene.xml").toString(),
                "direct",
                "geometric")) {
            assertThat(room.status().warnings()).isEmpty();
            DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
            for (int azimuth = 0; azimuth < 360; azimuth += 20) {
                double metres = azimuth % 40 == 0 ? 5 : 2.5;
                room.set(
                        new String[] {"source1.azimuth", "source1.elevation", "source1.distance"},
                        new double[] {azimuth, 7, metres});
                float[][] heard = hear(room, Vec3.ZERO);
                assertThat(errorDeg(heard, 144, Vec3.polar(azimuth, 7, 1))).isLessThan(1);
                levels.accept(Signals.db(Signals.energy(heard[0], 0, 144) * metres * metres));
            }
            System.out.println("Church, level at 1 m: " + levels);
            assertThat(levels.getMax() - levels.getMin()).isLessThan(4);
        }
    }
}
