package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins with one group name. The bare host plays its instances in series, so those that are not to be heard are bypassed. */
class GroupTest {
    @TempDir
    Path folder;

    private String saved(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void aWalkDrawnOnOneTrackIsHeardOnAnother() throws IOException {
        float[] dry = Signals.noise(1, 10_240, 1)[0];
        Script script = new Script(folder)
                .create("Room", 1, 4)
                .state(2, "room", "scene = rooms/studio", "source1.x = 1", "gain = -20", "group = Nave")
                .then("set", "Bypass", "On")
                .create("Room", 1, 4)
                .state(2, "room", "x = 1", "source1.across = 0.2", "group = nave")
                .create("Rotate", 4, 4)
                .state(2, "rotate", "group = NAVE")
                .then("use", 0)
                .then("automate", "Yaw", "40")
                .then("start", 48_000, 256, "offline")
                .input(dry)
                .then("play", 5120, 256)
                .then("automate", "Along", "0.5")
                .then("automate", "Across", "0")
                .then("play", 5120, 256)
                .output("heard")
                .then("wait", 500)
                .then("use", 1)
                .then("parameters");
        Outside.Result result = script.run();

        float[][] expected = new float[4][dry.length];
        try (Processor alone = Host.ready(
                Ambulo.chain("room,rotate", 1),
                Host.OFFLINE.withChannels(4),
                "rendering free scene rooms/studio source1.across 0.2 yaw 40".split(" ", -1))) {
            alone.process(new float[][] {dry}, expected, 0, 5120);
            alone.set(new String[] {"along", "across"}, new double[] {0.5, 0});
            alone.process(new float[][] {dry}, expected, 5120, 5120);
        }
        assertThat(Signals.errorDb(script.heard("heard", 4), expected)).isLessThan(-100);
        assertThat(result.err()).contains("The group \"nave\" already had another room");
        assertThat(result.out()).contains("|Along||0.000|1.000|0.500|", "|Across||0.000|1.000|0.000|");
    }

    @Test
    void aStateReachesItsOwnGroupAndNoOther() throws IOException {
        Path sample = Path.of("src/test/resources/stored/v2/group.state").toAbsolutePath();
        Script script = new Script(folder)
                .create("Room", 1, 4)
                .state(2, "room", "group = St Mary")
                .create("Room", 1, 4)
                .state(2, "room", "group = crypt")
                .create("Room", 16, 16)
                .state(2, "room", "group = St Mary")
                .then("load", sample)
                .then("save", folder.resolve("again"))
                .state(2, "room", "scene = rooms/gallery", "y = 1");
        for (int i = 0; i < 2; i++) script.then("use", i).then("save", folder.resolve("member" + i));
        assertThat(script.run().err()).doesNotContain("Ambulo:");

        assertThat(saved("again")).startsWith(Files.readString(sample));
        assertThat(saved("member0"))
                .containsSubsequence("scene = rooms/stone-church", "along = 0.25", "x = 9", "group = St Mary")
                .doesNotContain("gallery", "y = 1", "Choir", "source1");
        assertThat(saved("member1")).doesNotContain("scene", "along");
    }
}
