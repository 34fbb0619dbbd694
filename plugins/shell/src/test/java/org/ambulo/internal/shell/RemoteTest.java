package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OSC from liblo to the built plug-ins. */
class RemoteTest {
    @TempDir
    Path folder;

    @Test
    void twoPluginsShareAPortWhichTheStateKeeps() throws IOException {
        int port = Udp.freePort();
        String send = Outside.program("oscsend") + " 127.0.0.1 " + port + " ";
        Outside.Result result = new Script(folder)
                .create("Rotate", 4, 4)
                .state("rotate", "osc-port = " + port, "osc-profile = sparta")
                .then("start", 48_000, 256, "offline")
                .create("Foveate", 1, 4)
                .state("foveate", "osc-port = " + port, "osc-name = crowd")
                .then("start", 48_000, 256, "offline")
                .then("shell", send + "/ypr fff 90 0 0")
                .then("shell", send + "/ambulo/crowd/source/1/azimuth i 45")
                .then("shell", send + "/ambulo/hrtf s /heads/other.sofa")
                .then("wait", 1500)
                .then("parameters")
                .then("save", folder.resolve("state"))
                .input(Signals.impulse(256, 0, 1))
                .then("play", 256, 256)
                .run();
        assertThat(result.out()).contains("|Source 1 Azimuth|deg|-180.0|180.0|45.0|");
        assertThat(result.err()).doesNotContain("held by another");
        assertThat(Files.readString(folder.resolve("state")))
                .contains("osc-port = " + port, "osc-name = crowd")
                .doesNotContain("other.sofa");
    }

    @Test
    void aTrackerTurnsTheSound() throws IOException {
        int port = Udp.freePort();
        Script script = new Script(folder)
                .create("Rotate", 4, 4)
                .state("rotate", "osc-port = " + port, "osc-profile = sparta")
                .then("start", 48_000, 256, "offline")
                .then("shell", Outside.program("oscsend") + " 127.0.0.1 " + port + " /ypr fff 90 0 0")
                .then("wait", 1000)
                .input(Signals.spread(new float[] {1}, 1, 0, 0, 1))
                .then("play", 1, 1)
                .output("heard");
        script.run();
        assertThat(script.heard("heard", 4)[1][0]).isCloseTo(-1, within(1e-5f));
    }

    @Test
    void aHeldPortIsReportedAndKept() throws IOException {
        try (Udp holder = new Udp()) {
            Outside.Result result = new Script(folder)
                    .create("Rotate", 4, 4)
                    .state("rotate", "yaw = 5", "osc-port = " + holder.port())
                    .then("save", folder.resolve("state"))
                    .run();
            assertThat(result.err()).contains("held by another program");
            assertThat(Files.readString(folder.resolve("state"))).contains("yaw = 5", "osc-port = " + holder.port());
        }
    }
}
