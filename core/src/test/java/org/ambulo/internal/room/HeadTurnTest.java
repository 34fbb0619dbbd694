package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Chain;
import org.ambulo.testing.Host;
import org.ambulo.testing.Measured;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.SofaBuilder;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Room with binaural responses, against the responses themselves. */
class HeadTurnTest {
    /** Long enough to have a tail on a worker. */
    private static final int FRAMES = 8000;

    private static final Setup STEREO = Host.OFFLINE.withChannels(2);

    @TempDir
    Path folder;

    /** A MultiSpeakerBRIR with loudspeakers at 30 and -30 degrees. */
    private String pair(int fromDeg, int stepDeg, int directions) {
        float[][][][] data = new float[directions][2][2][];
        double[][] views = new double[directions][];
        for (int m = 0; m < directions; m++) {
            views[m] = new double[] {fromDeg + stepDeg * m, 0, 1};
            for (int e = 0; e < 2; e++) {
                float[][] ears = Measured.ears(30 - 60 * e - views[m][0], FRAMES);
                for (int ear = 0; ear < 2; ear++) data[m][ear][e] = ears[ear];
            }
        }
        return new SofaBuilder("MultiSpeakerBRIR")
                .variable("Data.IR", data)
                .positions("SourcePosition", "cartesian", new double[3])
                .positions("EmitterPosition", "spherical", new double[][] {{30, 0, 2}, {-30, 0, 2}})
                .positions("ListenerView", "spherical", views)
                .write(folder.resolve("pair.sofa"))
                .toString();
    }

    private String ring(int directions) {
        return Measured.headTurns(folder.resolve("ring.wav"), directions, 0, FRAMES)
                .toString();
    }

    /** The response to a click in one of two inputs. */
    private static float[][] heard(Processor room, int input) {
        float[][] dry = new float[2][FRAMES];
        dry[input][0] = 1;
        room.reset();
        return Host.run(room, dry);
    }

    private static void assertHears(float[][] sound, double... azimuthsAndWeights) {
        double[][] expected = new double[2][FRAMES];
        for (int i = 0; i < azimuthsAndWeights.length; i += 2) {
            float[][] ears = Measured.ears(azimuthsAndWeights[i], FRAMES);
            for (int ear = 0; ear < 2; ear++)
                Signals.addConvolution(expected[ear], new float[] {1}, ears[ear], azimuthsAndWeights[i + 1]);
        }
        assertThat(Signals.errorDb(sound, expected)).isLessThan(-90);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "free"})
    void eachInputPlaysThroughItsLoudspeakerAsTheHeadFaces(String rendering) {
        try (Processor room =
                Host.ready(Ambulo.room(2), STEREO, "scene", pair(0, 30, 12), "align", "off", "rendering", rendering)) {
            assertHears(heard(room, 0), 30, 1);
            assertHears(heard(room, 1), -30, 1);
            room.set("yaw", 90);
            assertHears(heard(room, 0), -60, 1);
            room.set("yaw", -170);
            assertHears(heard(room, 1), 150, 2.0 / 3, 120, 1.0 / 3);
            room.set("panning", "nearest");
            assertHears(heard(room, 1), 150, 1);
            room.set("source2.azimuth", 30);
            assertHears(heard(room, 1), 210, 1);
            assertThat(room.status().warnings()).isEmpty();
        }
    }

    @Test
    void aQuaternionAndTheCentreCountAndTheTiltDoesNot() {
        try (Processor room = Host.ready(Ambulo.room(2), STEREO, "scene", ring(72), "align", "off")) {
            room.setHeadQuaternion(Math.cos(Math.toRadians(20)), 0, 0, Math.sin(Math.toRadians(20)));
            assertHears(heard(room, 0), -40, 1);
            room.set("recentre", 1);
            assertHears(heard(room, 0), 0, 1);
            room.setHeadAngles(-25, 30, 10);
            assertHears(heard(room, 0), 65, 1);
        }
    }

    @Test
    void anArcHoldsItsEnds() {
        try (Processor room =
                Host.ready(Ambulo.room(2), STEREO, "scene", pair(-120, 20, 13), "align", "off", "yaw", "170")) {
            assertHears(heard(room, 0), -90, 1);
        }
    }

    @Test
    void alignmentMovesAllDirectionsAlike() {
        try (Processor room = Host.ready(Ambulo.room(2), STEREO, "scene", ring(36))) {
            assertThat(Signals.peakFrame(heard(room, 0)[1])).isEqualTo(15);
            room.set("yaw", 90);
            assertThat(Signals.peakFrame(heard(room, 0)[1])).isZero();
        }
    }

    @Test
    void aSourceThatWentRoundTheHeadTurnsAgainstIt() throws IOException {
        StringBuilder table = new StringBuilder("file,azimuth\n");
        for (int azimuth = 0; azimuth < 360; azimuth += 45) {
            WavWriter.write(folder.resolve(azimuth + ".wav"), Measured.ears(azimuth, FRAMES), Signals.RATE);
            table.append(azimuth + ".wav," + azimuth + "\n");
        }
        Files.writeString(folder.resolve("positions.csv"), table);
        try (Processor room = Host.ready(
                Ambulo.room(2),
                STEREO,
                "scene",
                folder.toString(),
                "align",
                "off",
                "source2.azimuth",
                "135",
                "yaw",
                "90")) {
            assertHears(heard(room, 0), -90, 1);
            assertHears(heard(room, 1), 45, 1);
        }
    }

    @Test
    void listenersWhoShareTheRoomTurnApart() {
        List<Chain> chains = Processors.chains("room", 2, 2, KernelPath.best());
        Host.ready(chains.get(0), STEREO, "scene", ring(36), "align", "off", "rendering", "free", "yaw", "40");
        Host.ready(chains.get(1), STEREO, "yaw", "-70");
        float[][] dry = {Signals.impulse(FRAMES, 0, 1), new float[FRAMES]};
        float[][][] wet = new float[2][2][FRAMES];
        for (int frame = 0; frame < FRAMES; frame += 64) {
            chains.forEach(Chain::takeControls);
            for (int i = 0; i < 2; i++) chains.get(i).process(dry, wet[i], frame, 64);
        }
        chains.get(1).close();
        chains.get(0).close();
        assertHears(wet[0], -40, 1);
        assertHears(wet[1], 70, 1);
    }

    /** A tracker at 50 Hz, which shakes the head at up to 380 degrees a second and once leaps. */
    private static IntConsumer tracker(Processor room) {
        return frame -> {
            if (frame % 960 < 64)
                room.set("yaw", 60 * Math.sin(2 * Math.PI * frame / Signals.RATE) + (frame > 70_000 ? -120 : 0));
        };
    }

    /** A click is what a low tone's output has far above the tone. */
    @ParameterizedTest
    @CsvSource({"360,barycentric", "360,nearest", "36,barycentric", "36,nearest", "0,barycentric"})
    void aTurningHeadMakesNoClicks(int directions, String panning) {
        String scene = directions > 0
                ? ring(directions)
                : Outside.data("brir/UniS_Room_A_BRIR_16k.sofa").toString();
        try (Processor room = Host.ready(Ambulo.room(1), STEREO, "scene", scene, "panning", panning)) {
            float[][] wet =
                    Host.run(room, new float[][] {Signals.tone(500, 2 * Signals.RATE)}, () -> 64, tracker(room));
            double clicksDb = Math.max(Signals.clicksDb(wet[0], 24_000), Signals.clicksDb(wet[1], 24_000));
            System.out.printf(
                    "Clicks in %s, %d, %s: %.0f dB%n", Path.of(scene).getFileName(), directions, panning, clicksDb);
            assertThat(clicksDb).isLessThan(-90);
            float[] cut = wet[0].clone();
            System.arraycopy(wet[1], 60_000, cut, 60_000, 6012);
            assertThat(Signals.clicksDb(cut, 24_000)).as("a hard switch").isGreaterThan(-50);
        }
    }

    /** Each direction's response is its own yaw as a gain, so a steady input shows the yaw that is heard. */
    @ParameterizedTest
    @ValueSource(ints = {60, 400})
    void theSoundLagsATurnByLessThanOneCrossfade(int degreesPerSecond) {
        float[][] channels =
                IntStream.range(0, 720).mapToObj(c -> new float[] {c >> 1}).toArray(float[][]::new);
        WavWriter.write(folder.resolve("ramp.wav"), channels, Signals.RATE);
        try (Processor room = Host.ready(
                Ambulo.room(1), STEREO, "scene", folder.resolve("ramp.wav").toString())) {
            double perFrame = (double) degreesPerSecond / Signals.RATE;
            float[] yaws = Host.run(
                    room,
                    new float[][] {Signals.of(36_000, i -> 1)},
                    () -> 256,
                    frame -> room.set("yaw", frame * perFrame))[0];
            double lagMs = IntStream.range(12_000, yaws.length)
                            .mapToDouble(i -> i - yaws[i] / perFrame)
                            .max()
                            .orElseThrow()
                    * 1000
                    / Signals.RATE;
            System.out.printf("Lag at %d degrees a second: %.0f ms%n", degreesPerSecond, lagMs);
            assertThat(lagMs).isBetween(20.0, 50.0);
        }
    }

    @Test
    void turningAllocatesNothing() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        try (Processor room =
                Host.ready(Processors.create("room", 1, KernelPath.PORTABLE), STEREO, "scene", ring(72))) {
            float[][] dry = Signals.noise(1, 64, 1);
            float[][] wet = new float[2][64];
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 5; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int block = 0; block < 500; block++) {
                    room.set("yaw", block);
                    room.process(dry, wet, 0, 64);
                }
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(least).isZero();
        }
    }

    @Test
    void yawIsIdleOnlyWhereNothingTurns() {
        WavWriter.write(folder.resolve("a.wav"), Measured.click(1, 0, 0, 1), Signals.RATE);
        for (String names : List.of("room", "room,rotate")) {
            try (Processor chain = Host.ready(
                    Ambulo.chain(names, 1),
                    Host.OFFLINE.withChannels(4),
                    "scene",
                    folder.resolve("a.wav").toString(),
                    "yaw",
                    "30")) {
                assertThat(chain.status().warnings().toString().contains("yaw has no effect"))
                        .isEqualTo(names.equals("room"));
            }
        }
    }

    /** Room and Rotate often share a tracker's port. */
    @Test
    void aTrackerReachesRoomOnlyWhileItsSceneIsBinaural() {
        WavWriter.write(folder.resolve("a.wav"), Measured.click(1), Signals.RATE);
        int port = Udp.freePort();
        try (Processor room = Host.ready(
                        Ambulo.room(2), STEREO, "scene", folder.resolve("a.wav").toString(), "align", "off");
                Remote remote = Processors.remote(room, () -> {});
                Udp udp = new Udp()) {
            remote.set("osc-port", String.valueOf(port));
            udp.send(port, Udp.bundle(Udp.message("/ambulo/yaw", 50), Udp.message("/ambulo/x", 1)));
            Udp.await("the position", () -> room.get("x") == 1);
            assertThat(room.get("yaw")).isZero();

            room.set("scene", ring(36));
            room.awaitReady();
            udp.send(port, Udp.message("/SceneRotator/yaw", 50));
            Udp.await("the turn", () -> room.get("yaw") != 0);
            assertThat(room.get("yaw")).isCloseTo(-50, within(1e-6));
            assertHears(heard(room, 0), 50, 1);
        }
    }

    @Test
    void foveatePlaysTheFrontAndSaysSo() {
        for (String rendering : List.of("grid", "free")) {
            try (Processor foveate = Host.ready(
                    Ambulo.foveate(1),
                    STEREO,
                    "scene",
                    pair(-60, 30, 5),
                    "output",
                    "room",
                    "rendering",
                    rendering,
                    "source1.azimuth",
                    "30")) {
                float[][] wet = Host.run(foveate, Signals.noise(1, 9000, 1));
                assertThat(Measured.leftExcessDb(wet, 4000, 9000))
                        .isCloseTo(20 * Math.log10(0.625 / 0.375), within(1.0));
                assertThat(foveate.status().warnings()).anyMatch(warning -> warning.contains("use Room"));
            }
        }
    }
}
