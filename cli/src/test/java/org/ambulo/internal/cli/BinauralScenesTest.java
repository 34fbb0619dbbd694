package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Measured;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command with responses for each direction of a head. At the side, their near ear is 9.5 dB the louder. */
class BinauralScenesTest {
    private static final double SIDE_DB = 20 * Math.log10(3);

    @TempDir
    Path folder;

    private Path scene;
    private Path dry;

    @BeforeEach
    void writeSceneAndSound() {
        scene = Measured.headTurns(folder.resolve("brs.wav"), 360, 0, 7000);
        dry = folder.resolve("dry.wav");
        WavWriter.write(dry, new float[][] {Signals.tone(500, Signals.RATE)}, Signals.RATE);
    }

    @Test
    void aPathTurnsTheHead() throws IOException {
        Path path = Files.writeString(folder.resolve("turn.csv"), "time,yaw\n0,90\n0.4,90\n0.6,-90\n");
        Outside.Result result =
                Commands.run("render", dry, folder.resolve("wet.wav"), "--scene", scene, "--path", path);
        assertThat(result.err()).doesNotContainIgnoringCase("warning");
        float[][] wet = SoundReader.readAll(folder.resolve("wet.wav"));
        assertThat(wet.length).isEqualTo(2);
        assertThat(Measured.leftExcessDb(wet, 9000, 19_000)).isCloseTo(-SIDE_DB, within(2.0));
        assertThat(Measured.leftExcessDb(wet, 38_000, 48_000)).isCloseTo(SIDE_DB, within(2.0));
        assertThat(Commands.succeed("info", table())).contains("360 directions");
    }

    private Path table() throws IOException {
        return Files.writeString(folder.resolve("speakers.csv"), "file,azimuth\nbrs.wav,0\n");
    }

    @Test
    void aLiveTrackerTurnsTheHeadWithoutClicks() throws Exception {
        int port = Udp.freePort();
        Path take = folder.resolve("take.wav");
        try (Udp tracker = new Udp();
                Running live = new Running(
                        "live",
                        dry,
                        "--audio",
                        "none",
                        "--osc-port",
                        port,
                        "--scene",
                        scene,
                        "--ceiling",
                        "off",
                        "--record",
                        take)) {
            live.await("Playing");
            for (int step = 0; step <= 150; step++) {
                double half = Math.toRadians(Math.max(0, Math.min(90, 2 * (step - 50)))) / 2;
                tracker.send(port, Udp.message("/ambulo/quat", Math.cos(half), 0f, 0f, Math.sin(half)));
                LockSupport.parkNanos(10_000_000);
            }
        }
        float[][] heard = SoundReader.readAll(take);
        int end = heard[0].length;
        assertThat(Measured.leftExcessDb(heard, 9000, 19_000)).isCloseTo(0, within(2.0));
        assertThat(Measured.leftExcessDb(heard, end - 12_000, end - 6000)).isCloseTo(-SIDE_DB, within(2.0));
        double clicksDb = Signals.clicksDb(Arrays.copyOf(heard[0], end - 6000), 14_000);
        System.out.printf("Clicks while a live tracker turns: %.0f dB%n", clicksDb);
        assertThat(clicksDb).isLessThan(-70);
    }
}
