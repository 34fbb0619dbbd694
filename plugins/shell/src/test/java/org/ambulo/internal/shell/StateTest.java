package org.ambulo.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.text.Names;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
    @TempDir
    Path folder;

    private String saved(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
    }

    /** Only add to these samples: projects depend on the ids, and on the ranges that automation is drawn in. */
    @ParameterizedTest
    @ValueSource(strings = {"Room", "Rotate", "Binaural", "Foveate"})
    void parametersAndStatesOfVersion1StayAsTheyAre(String title) throws IOException {
        Path samples = Path.of("src/test/resources/stored/v1").toAbsolutePath();
        Path state = samples.resolve(Names.key(title) + ".state");
        Outside.Result result = new Script(folder)
                .then("create", Script.bundle(title))
                .then("load", state)
                .then("parameters")
                .then("save", folder.resolve("again"))
                .run();
        if (Boolean.getBoolean("record"))
            Files.write(
                    samples.resolve(Names.key(title) + ".parameters"),
                    result.out()
                            .lines()
                            .filter(line -> !line.matches(".*\\|(Program|Source ([3-9]|\\d\\d) ).*"))
                            .toList());
        assertThat(result.out().lines())
                .containsSubsequence(Files.readAllLines(samples.resolve(Names.key(title) + ".parameters")));
        assertThat(saved("again")).startsWith(Files.readString(state));
    }

    @Test
    void aStateOfVersion2StaysAsItIsAndHasTheRecommendedSettingsUnderIt() throws IOException {
        Path state = Path.of("src/test/resources/stored/v2/room.state").toAbsolutePath();
        Outside.Result result = new Script(folder)
                .create("Room", 2, 4)
                .then("load", state)
                .then("parameters")
                .then("save", folder.resolve("again"))
                .state("room")
                .state(2, "room", "gain = -3")
                .then("save", folder.resolve("bare"))
                .create("Rotate", 4, 4)
                .state(2, "rotate", "yaw = 3")
                .run();
        assertThat(result.err()).doesNotContain("Ambulo:");
        assertThat(result.out())
                .contains(
                        "|Room: studio|",
                        "|Room Width|m|1.0|200.0|8.5|",
                        "|Source 1 Facing|deg|-180.0|180.0|auto|",
                        "|Source 2 Facing|deg|-180.0|180.0|-135.0|");
        assertThat(saved("again")).startsWith(Files.readString(state));
        assertThat(saved("bare")).contains("version = 2", "rendering = free");
    }

    @Test
    void recentreReachesTheHostAndTheState() throws IOException {
        Outside.Result result = new Script(folder)
                .create("Rotate", 4, 4)
                .then("start", 48_000, 256, "offline")
                .input(new float[4][256])
                .then("set", "Yaw", "40")
                .then("automate", "Recentre", "on")
                .then("play", 256, 256)
                // A save before the timer would send the change as process output, which this host does not read.
                .then("wait", 1000)
                .then("parameters")
                .then("save", folder.resolve("state"))
                .run();
        assertThat(result.out())
                .contains("|Yaw|deg|-180.0|180.0|40.0|automatable", "|Centre Yaw|deg|-180.0|180.0|40.0|");
        assertThat(saved("state")).containsPattern("centre-yaw = (40|39.9999)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"project", "AMBULO_PATH"})
    void aMovedProjectFindsItsFilesAndAMissingOneIsNamedAndKept(String hint) throws IOException {
        Path before = Files.createDirectories(folder.resolve("before/r\u00e9ponses #1"));
        WavWriter.write(before.resolve("a b.wav"), Signals.spread(new float[] {1}, 0.25, 0, 0, 0), 48_000);
        new Script(folder)
                .create("Room", 1, 4)
                .state("room", "scene = " + before.resolve("a b.wav"), "gain = 6.0206")
                .then("save", folder.resolve("state"))
                .run();
        Path after = Files.move(
                folder.resolve("before"),
                Files.createDirectories(folder.resolve("disk/deep")).resolve("after"));
        Function<Script, Script> open = script -> script.create("Room", 1, 4)
                .then("load", folder.resolve("state"))
                .then("start", 48_000, 256, "offline")
                .input(new float[] {1})
                .then("play", 1, 1)
                .output("heard")
                .then("save", folder.resolve("again"));

        assertThat(open.apply(new Script(folder)).run().err()).contains("a b.wav does not exist");
        assertThat(saved("again")).isEqualTo(saved("state"));

        // A file of the same name that is not the same file must not be taken.
        WavWriter.write(after.resolve("a b.wav"), new float[4][1], 48_000);
        Script found = open.apply(
                hint.equals("project")
                        ? new Script(folder).then("project", Files.createFile(after.resolve("song.rpp")))
                        : new Script(folder).environment("AMBULO_PATH=" + after));
        assertThat(found.run().err()).doesNotContain("does not exist");
        assertThat(found.heard("heard", 4)[0][0]).isCloseTo(0.5f, within(1e-4f));
        assertThat(saved("again"))
                .contains(after.resolve("r\u00e9ponses #1/a b.wav").toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void aLaterReleasesStateIsAppliedWhereKnownNamedAndSavedWhole(int version) throws IOException {
        String[] later = {
            "factory-preset = 90",
            "sway = 3",
            "yaw = 90",
            "meaning = mirror",
            "smoothing = 5000",
            "roll = 0",
            "map = /maps/a b.json",
            "map.fingerprint = 12-ab",
            "osc-secret = word"
        };
        Script script = new Script(folder).create("Rotate", 4, 4).state(version, "rotate", later);
        Outside.Result result = script.then("start", 48_000, 256, "offline")
                .input(Signals.spread(new float[] {1}, 1, 0, 0, 1))
                .then("play", 1, 1)
                .output("heard")
                .then("save", folder.resolve("whole"))
                .then("set", "Meaning", "scene")
                .then("save", folder.resolve("edited"))
                .run();
        assertThat(script.heard("heard", 4)[1][0]).isCloseTo(-1, within(1e-6f));
        assertThat(result.err()).contains("sway = 3", "meaning = mirror", "and 3 more", "update Ambulo");
        assertThat(saved("whole"))
                .startsWith("version = " + version + "\nplug-in = rotate\n" + String.join("\n", later) + "\n");
        assertThat(saved("edited")).contains("sway = 3", "meaning = scene").doesNotContain("mirror");
    }

    @Test
    void anUnknownValueIsPlayedAsTheRecommendedOneAndKept() throws IOException {
        Outside.Result result = new Script(folder)
                .create("Room", 1, 4)
                .state(3, "room", "rendering = waves")
                .then("parameters")
                .then("save", folder.resolve("state"))
                .run();
        assertThat(result.out()).containsPattern("\\|Rendering\\|.*\\|free\\|\\w+\n");
        assertThat(saved("state")).contains("rendering = waves").doesNotContain("rendering = free");
    }

    @Test
    void aNewSceneMarksTheProjectAsChangedButOpeningItDoesNot() {
        Outside.Result result = new Script(folder)
                .create("Room", 1, 4)
                .state(2, "room", "scene = anechoic", "osc-name = hall")
                .then("set", "Gain", "-3")
                .then("set", "Scenario", "1")
                .then("save", folder.resolve("state"))
                .then("wait", 500)
                .then("edits")
                .then("class")
                .then("set", "Program", "Room: studio")
                .then("save", folder.resolve("state"))
                .then("wait", 1000)
                .then("edits")
                .run();
        assertThat(result.out()).containsOnlyOnce("changed").doesNotStartWith("changed");
    }

    @Test
    void aCorruptStateChangesNothing() throws IOException {
        Script script = new Script(folder)
                .create("Rotate", 4, 4)
                .state("rotate", "yaw = 90")
                .then("start", 48_000, 256, "offline")
                .then("save", folder.resolve("good"));
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            byte[] noise = new byte[trial == 0 ? 3_000_000 : random.nextInt(400)];
            random.nextBytes(noise);
            script.then("load", script.write(noise));
        }
        script.state("room", "yaw = 1")
                .state("rotate", "pitch = 5", "yaw = NaN")
                .then("load", script.write("version = 0.5\nplug-in = rotate\n".getBytes(UTF_8)));
        Outside.Result result = script.input(Signals.spread(new float[] {1}, 1, 0, 0, 1))
                .then("play", 1, 1)
                .output("heard")
                .then("save", folder.resolve("after"))
                .run();
        assertThat(result.err()).contains("damaged or from another plug-in", "yaw cannot be", "is not known");
        assertThat(saved("after")).isEqualTo(saved("good"));
        assertThat(script.heard("heard", 4)[1][0]).isCloseTo(-1, within(1e-6f));
    }
}
