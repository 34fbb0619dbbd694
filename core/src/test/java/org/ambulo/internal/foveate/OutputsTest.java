package org.ambulo.internal.foveate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Clustering;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.binaural.HeadFiles;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Viewable;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Crowds;
import org.ambulo.testing.Host;
import org.ambulo.testing.Iem;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
    private static final Vec3 FRONT = new Vec3(1, 0, 0);

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 7})
    void unclusteredItIsIemsEncoder(int order) throws IOException {
        float[][] input = Arrays.copyOf(Signals.noise(2, 512, 1), Harmonics.channels(order));
        Arrays.fill(input, 2, input.length, new float[512]);
        float[][] theirs = Iem.run(
                "MultiEncoder",
                input,
                Map.of(
                        "Ambisonics Order",
                        (order + 1) / 8.0,
                        "Number of input channels ",
                        2 / 64.0,
                        "Azimuth angle 1",
                        0.875,
                        "Elevation angle 1",
                        0.5625,
                        "Azimuth angle 2",
                        0.34375,
                        "Elevation angle 2",
                        0.375));
        try (Processor foveate = Host.ready(
                Ambulo.foveate(2),
                Host.OFFLINE.withChannels(input.length),
                "clustering",
                "off",
                "yaw",
                "70",
                "source1.azimuth",
                "135",
                "source1.elevation",
                "22.5",
                "source2.azimuth",
                "-56.25",
                "source2.elevation",
                "-45")) {
            double errorDb = Signals.errorDb(Host.run(foveate, input), theirs);
            assertThat(errorDb).isLessThan(-100);
        }
    }

    @Test
    void eachSourceKeepsItsOwnGainAndItsAttackAtAnyBlockSize() {
        float[][] input = {
            Signals.impulse(70_000, 0, 1), Signals.impulse(70_000, 777, 1), Signals.impulse(70_000, 60_001, 1)
        };
        try (Processor foveate = Crowds.foveate(
                List.of(new Vec3(1, 2, 0), new Vec3(1, 4, 0), new Vec3(1, 0, 0)), 4, "x", "1", "source2.gain", "-20")) {
            float[][] heard = Host.run(foveate, input, Host.raggedBlocks(1), frame -> {});
            float[] left = Signals.of(70_000, i -> i == 0 ? 0.5 : i == 777 ? 0.025 : 0);
            assertThat(heard[1]).containsExactly(left, within(1e-6f));
            // The third is at the listener's own place.
            assertThat(heard[3]).containsExactly(Signals.impulse(70_000, 60_001, 5), within(1e-6f));
        }
    }

    @Test
    void stemsAreTheClustersThatTheStatusPlaces() {
        List<Vec3> sources = Crowds.scattered(40, 0, 1);
        float[][] input = Signals.noise(40, 400, 1);
        try (Processor foveate = Crowds.foveate(sources, 12, "output", "stems")) {
            float[][] heard = Host.run(foveate, input, () -> 256, frame -> {});
            double[][] expected = new double[12][400];
            for (Clustering.Cluster cluster : Crowds.now(foveate).clusters()) {
                for (int number : cluster.sources())
                    Signals.addConvolution(
                            expected[cluster.number() - 1],
                            new float[] {1},
                            input[number - 1],
                            1 / sources.get(number - 1).length());
            }
            assertThat(Signals.errorDb(heard, expected)).isLessThan(-100);
            assertThat(foveate.status().warnings()).singleElement().asString().contains("40 sources share 12 stems");
        }
    }

    private static Scene ring(int frames) {
        return Rooms.scene(IntStream.range(0, 16)
                .mapToObj(i -> Rooms.node(
                        Vec3.polar(45 * (i % 8), 0, 3),
                        new Vec3(i < 8 ? -0.5 : 0.5, 0, 0),
                        Rooms.response(2, frames, i)))
                .toArray(Node[]::new));
    }

    private static Processor with(Scene scene, int sources, KernelPath path, int channels, String... settings) {
        Processor foveate = new Foveate(
                sources,
                (file, format) -> scene,
                new HeadFiles(
                        file -> SofaHrtf.builtIn(), file -> scene.responses().get(0)),
                path);
        foveate.set("scene", "ring");
        return Host.ready(foveate, Host.OFFLINE.withChannels(channels), settings);
    }

    @Test
    void theRoomOutputIsTheResponseAtASourcePointAndQuieterBeyond() {
        Scene scene = ring(9000);
        float[][] input = Signals.noise(2, 12_000, 1);
        double[][] expected = new double[2][12_000];
        for (int c = 0; c < 2; c++) {
            Signals.addConvolution(
                    expected[c], input[0], scene.responses().get(8 + 2).read()[c], 1);
            Signals.addConvolution(
                    expected[c], input[1], scene.responses().get(8 + 4).read()[c], 3.5 / 7);
        }
        try (Processor foveate = with(
                scene,
                2,
                KernelPath.best(),
                2,
                "output",
                "room",
                "x",
                "0.5",
                "source1.azimuth",
                "90",
                "source2.x",
                "-6.5")) {
            assertThat(Signals.errorDb(Host.run(foveate, input, Host.raggedBlocks(1), frame -> {}), expected))
                    .isLessThan(-100);
        }
    }

    @Test
    void theRoomOutputTellsTheChosenScenariosMiddleBeforeAnyAudio() {
        Scene scene = new Scene(
                "scene",
                ChannelFormat.PLAIN,
                List.of(
                        new Scenario("near", List.of(Rooms.at(0, 0, new float[] {1}))),
                        new Scenario("far", List.of(Rooms.at(7, 0, new float[] {1})))));
        try (Processor foveate = with(scene, 1, KernelPath.best(), 2, "output", "room")) {
            foveate.set("scenario", "far");
            assertThat(((Viewable) foveate).listenerHome().x()).isEqualTo(7);
        }
    }

    /** Sources circle, one leaps, one is muted now and then, the head swings and leaps, and the model changes. */
    @ParameterizedTest
    @CsvSource({"ambisonic,16,256", "ambisonic,64,1024", "stems,12,256", "room,2,256", "binaural,2,256", "binaural,2,37"
    })
    void motionAddsNoClicks(String output, int channels, int block) {
        int frames = 150_000;
        float[][] input = IntStream.range(0, 16)
                .mapToObj(s -> Signals.of(frames, i -> Math.sin(2 * Math.PI * 500 * i / Signals.RATE + 0.2 * s)))
                .toArray(float[][]::new);
        try (Processor foveate = with(ring(9000), 16, KernelPath.best(), channels, "output", output)) {
            float[][] heard = Host.run(foveate, input, () -> block, frame -> {
                double seconds = frame / 48_000.0;
                Crowds.place(
                        foveate,
                        IntStream.range(0, 16)
                                .mapToObj(s -> Vec3.polar(
                                        9 * s + (s - 8) * 8 * seconds + (s == 0 ? 180 * (frame / 20_000) : 0),
                                        s % 3,
                                        s == 1 ? 0.25 + seconds / 2 : 2))
                                .toList());
                foveate.set("yaw", 80 * Math.sin(2 * seconds) + 130 * (frame / 70_000));
                foveate.set("source5.mute", frame / 15_000 % 2);
                foveate.set("model", frame > 100_000 ? 1 : 0);
                foveate.set("clustering", frame > 130_000 ? 0 : 1);
            });
            for (int c : new int[] {0, 1, channels - 1}) {
                // The last stems may be unused.
                if (c > 1 && Signals.peak(heard[c], 10_000, frames) == 0) continue;
                assertThat(Signals.clicksDb(heard[c], 10_000)).isLessThan(-80);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ambisonic,9", "room,2", "binaural,2"})
    void bothPathsAgreeAndABounceRepeats(String output, int channels) {
        List<float[][]> bounces = new ArrayList<>();
        for (KernelPath path : KernelPath.values()) {
            try (Processor foveate = with(ring(7000), 20, path, channels, "output", output)) {
                Crowds.place(foveate, Crowds.scattered(20, 20, 1));
                for (int run = 0; run < 2; run++) {
                    foveate.reset();
                    bounces.add(Host.run(
                            foveate,
                            Signals.noise(20, 30_000, 1),
                            Host.raggedBlocks(1),
                            frame -> foveate.set("yaw", frame / 300.0)));
                }
            }
        }
        assertThat(bounces.get(1)).isDeepEqualTo(bounces.get(0));
        assertThat(Signals.errorDb(bounces.get(2), bounces.get(0))).isLessThan(-100);
    }

    @Test
    void binauralIsAConvolutionAtAnyBlocksAndTurnsWithTheHead() {
        float[] input = Signals.noise(1, 9000, 1)[0];
        Arrays.fill(input, 0, 301, 0);
        try (Processor right = Crowds.foveate(List.of(new Vec3(0, -1, 0)), 2, "output", "binaural");
                Processor turned = Crowds.foveate(List.of(FRONT), 2, "output", "binaural", "yaw", "90")) {
            float[][] hrir = Host.run(right, Signals.impulse(right.tailFrames() + 1, 0, 1));
            assertThat(Signals.db(Signals.energy(hrir[1]) / Signals.energy(hrir[0])))
                    .isGreaterThan(8);
            double[][] expected = new double[2][9000];
            for (int ear = 0; ear < 2; ear++) Signals.addConvolution(expected[ear], hrir[ear], input, 1);
            assertThat(Signals.errorDb(
                            Host.run(turned, new float[][] {input}, Host.raggedBlocks(5), frame -> {}), expected))
                    .isLessThan(-100);
            turned.set("yaw", 0);
            turned.reset();
            assertThat(Signals.peakFrame(Host.run(turned, Signals.impulse(256, 0, 1))[0]))
                    .isCloseTo(turned.latencyFrames(), within(5));
        }
    }
}
