package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.ambulo.testing.Measured;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinauralSceneTest {
    private static final int FRAMES = 6400;

    @TempDir
    Path folder;

    @Test
    void roomAloneOnAStereoTrackFollowsATracker() throws IOException {
        int port = Udp.freePort();
        Path scene = Measured.headTurns(folder.resolve("brs.wav"), 36, 0, 400);
        Script script = new Script(folder)
                .create("Room", 2, 2)
                .state(
                        "room",
                        "scene = " + scene,
                        "rendering = free",
                        "align = off",
                        "osc-port = " + port,
                        "osc-profile = sparta")
                .then("start", 48_000, 256, "offline")
                .then("shell", Outside.program("oscsend") + " 127.0.0.1 " + port + " /ypr fff 90 0 0")
                .then("wait", 1000)
                .input(new float[][] {Signals.impulse(FRAMES, FRAMES - 400, 1), new float[FRAMES]})
                .then("play", FRAMES, 256)
                .output("heard");
        script.run();
        float[][] ears = Arrays.stream(script.heard("heard", 2))
                .map(ear -> Arrays.copyOfRange(ear, FRAMES - 400, FRAMES))
                .toArray(float[][]::new);
        assertThat(Signals.errorDb(ears, Measured.ears(-90, 400))).isLessThan(-80);
    }
}
