package org.ambulo.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plug-ins as guests in a host's process. */
class ProcessTest {
    private static final Object[] ALL = {
        "create",
        Script.bundle("Room"),
        Script.bundle("Rotate"),
        Script.bundle("Binaural"),
        Script.bundle("Speakers"),
        Script.bundle("Foveate")
    };

    @TempDir
    Path folder;

    /** A front source with the head turned left, which must come out on the right. */
    private static Script turn(Script script, Path bundle) {
        return script.then("create", bundle)
                .then("arrange", "f", "f")
                .state("rotate", "yaw = 90")
                .then("start", 48_000, 256, "offline")
                .input(Signals.spread(new float[] {1}, 1, 0, 0, 1))
                .then("play", 1, 1)
                .output("heard")
                .then("save", script.write(new byte[0]));
    }

    private static void assertTurned(Script script) throws IOException {
        assertThat(script.heard("heard", 4)[1][0]).isCloseTo(-1, within(1e-6f));
    }

    private Path copyOf(String title) {
        assertThat(Outside.run("cp", "-r", Script.bundle(title), folder).status())
                .isZero();
        return folder.resolve(Script.bundle(title).getFileName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Room", "Rotate", "Binaural", "Foveate"})
    void passesTheValidatorsChecks(String title) {
        assertThat(new Script(folder)
                        .onDisplay()
                        .then("create", Script.bundle(title))
                        .then("validate")
                        .run()
                        .err())
                .doesNotContain("has failed", "fault in Ambulo");
    }

    @Test
    void aScanStartsNoJava() {
        Script script = new Script(folder);
        for (String title : List.of("Room", "Rotate", "Binaural", "Speakers", "Foveate"))
            script.then("scan", Script.bundle(title));
        String out = script.then(ALL)
                .then("parameters")
                .then("wait", 200)
                .then("resources")
                .run()
                .out();
        assertThat(out).contains("|Source 64 Azimuth|deg|").containsPattern("\n0 \\d+ \\d+ \\d+\n$");
    }

    @Test
    void allStartingAtOnceAndReloadedModulesShareOneJvm() throws IOException {
        Script script = new Script(folder)
                .then(ALL)
                .then("save-all")
                .then("resources")
                .then("destroy")
                .then("unload")
                .then(ALL)
                .then("save-all")
                .then("resources")
                .then("destroy")
                .then("unload");
        Outside.Result result =
                turn(script, Script.bundle("Rotate")).then("resources").run();
        assertThat(result.out().lines()).hasSize(3).allMatch(line -> line.startsWith("1 "));
        assertThat(result.err()).doesNotContain("Ambulo:");
        assertTurned(script);
    }

    @Test
    void joinsAJvmThatTheHostAlreadyHas() throws IOException {
        Script script = new Script(folder)
                .then("jvm", Path.of(System.getProperty("java.home"), "lib/server/libjvm.so"))
                .then(ALL)
                .then("start", 48_000, 256, "offline")
                .then("destroy");
        Outside.Result result =
                turn(script, Script.bundle("Rotate")).then("resources").run();
        assertThat(result.out()).startsWith("1 ");
        assertThat(result.err()).doesNotContain("Ambulo:");
        assertTurned(script);
    }

    @Test
    void theHostKeepsItsSignalsLocaleAndFloatingPointMode() throws IOException {
        Script script = new Script(folder).environment("LC_ALL=C.UTF-8").then("host-settings");
        turn(script, Script.bundle("Rotate")).then("check-host-settings").run();
        assertTurned(script);
    }

    @Test
    void aBundleRunsAnywhereWithTheJavaOfTheRoomBesideIt() throws IOException {
        Path room = copyOf("Room");
        Script script = turn(new Script(folder).environment("PATH=/nowhere"), copyOf("Rotate"))
                .then("shell", "/bin/cat /proc/$PPID/maps");
        assertThat(script.run().out())
                .contains(room + "/Contents/Resources/runtime/lib/server/classes.jsa")
                .doesNotContain(
                        Outside.ROOT.resolve("plugins/shell/target/vst3").toString(), "/usr/lib/jvm");
        assertTurned(script);
    }

    @ParameterizedTest
    @CsvSource({
        "Ambulo Room.vst3,Ambulo Room.vst3 holds Java for all",
        "Ambulo Room.vst3/Contents/Resources/runtime,runtime is missing",
        "Ambulo Room.vst3/Contents/Resources/runtime/lib/server,Java cannot be loaded",
        "Ambulo Rotate.vst3/Contents/Resources/ambulo-bridge.jar,is missing",
        "Ambulo Rotate.vst3/Contents/Resources/declarations.json,is missing"
    })
    void aMissingPartIsNamed(String part, String message) throws IOException {
        copyOf("Room");
        Path rotate = copyOf("Rotate");
        Files.move(folder.resolve(part), folder.resolve("removed"));
        assertQuietWithReasonAndState(new Script(folder), rotate, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xmx1k", "-XX:NoSuchOption"})
    void aBadOptionDoesNotEndTheHost(String option) throws IOException {
        Script script = new Script(folder).environment("AMBULO_PLUGIN_JAVA_OPTS=" + option);
        assertQuietWithReasonAndState(script, Script.bundle("Rotate"), "Java does not start");
    }

    @Test
    void aHardenedHostLivesOn() throws IOException {
        Script script = new Script(folder).then("harden");
        assertQuietWithReasonAndState(script, Script.bundle("Rotate"), "forbids code that is made while it runs");
    }

    private void assertQuietWithReasonAndState(Script script, Path rotate, String message) throws IOException {
        assertThat(turn(script.onDisplay(), rotate)
                        .then("editor")
                        .then("wait", 200)
                        .then("save", folder.resolve("state"))
                        .run()
                        .err())
                .contains(message);
        assertThat(script.heard("heard", 4)).isDeepEqualTo(new float[4][1]);
        assertThat(new String(Files.readAllBytes(folder.resolve("state")), UTF_8))
                .contains("yaw = 90");
    }

    @Test
    void runningOutOfMemoryIsOnlyAMessage() throws IOException {
        Script script = new Script(folder)
                .environment("AMBULO_PLUGIN_JAVA_OPTS=-Xms16m -Xmx32m")
                .create("Room", 1, 16)
                .state("room", "rendering = grid")
                .then("start", 48_000, 256, "offline")
                .input(new float[] {1})
                .then("play", 1, 1)
                .then("destroy")
                .output("none");
        assertThat(turn(script, Script.bundle("Rotate")).run().err()).contains("MB of memory");
        assertTurned(script);
    }

    @Test
    void aHundredRoundsLeaveNothingBehind() {
        WavWriter.write(folder.resolve("ir.wav"), Rooms.response(16, 48_000, 1), 48_000);
        Script script = new Script(folder).input(Signals.noise(1, 8192, 1));
        for (int round = 1; round <= 120; round++) {
            script.create("Room", 1, 16)
                    .state("room", "scene = " + folder.resolve("ir.wav"))
                    .create("Rotate", 16, 16)
                    .create("Foveate", 16, 16)
                    .create("Binaural", 4, 2)
                    .then("start", 48_000, 256, "offline")
                    .then("play", 8192, 256)
                    .output("heard")
                    .then("destroy");
            if (round == 20 || round == 120) script.then("wait", 1000).then("resources");
        }
        List<double[]> used = script.run().out().lines().map(Numbers::parseList).toList();
        System.out.println("JVMs, threads, files and MB after 20 and 120 rounds: "
                + used.stream().map(Arrays::toString).toList());
        // The JVM adds and drops compiler threads, and a round's spectra alone take 60 MB.
        assertThat(used.get(1)[1]).isLessThanOrEqualTo(used.get(0)[1] + 2);
        assertThat(used.get(1)[2]).isLessThanOrEqualTo(used.get(0)[2]);
        assertThat(used.get(1)[3]).isLessThan(used.get(0)[3] + 60);
    }
}
