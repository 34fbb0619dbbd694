package org.ambulo.internal.shell;

import java.io.IOException;
import java.nio.file.Path;
import org.ambulo.internal.text.Names;
import org.ambulo.testing.HostJar;
import org.ambulo.testing.Released;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Released projects keep their plug-ins, their automation lanes and their sound. StateTest holds the ranges. */
class ReleasedPluginsTest {
    private static final Path V1 = Path.of("src/test/resources/stored/v1").toAbsolutePath();

    @TempDir
    Path folder;

    /** JUCE puts Bypass and Program after all others, so those two keep their ids but not their indices. */
    @ParameterizedTest
    @ValueSource(strings = {"Room", "Rotate", "Binaural", "Foveate"})
    void theClassAndEveryParameterKeepTheirIdsAndIndices(String title) throws IOException {
        String out = new Script(folder)
                .then("create", Script.bundle(title))
                .then("class")
                .then("parameters")
                .run()
                .out();
        Released.assertOnlyAppended(
                Names.key(title) + ".order",
                out.lines()
                        .filter(line -> !line.matches("\\d+\\|(Bypass|Program)\\|.*"))
                        .map(line -> line.replaceFirst("^(\\d+)\\|([^|]*).*", "$1 $2"))
                        .toList());
    }

    @Test
    void aChainKeepsItsSound() throws IOException {
        Script script = new Script(folder)
                .create("Room", 9, 9)
                .state("room", "scene = " + Released.sample("room.txt"), "x = 2.6", "y = 3.3")
                .then("start", 48_000, 256, "offline")
                .create("Rotate", 9, 9)
                .then("load", V1.resolve("rotate.state"))
                .then("start", 48_000, 256, "offline")
                .create("Binaural", 9, 2)
                .state("binaural")
                .then("start", 48_000, 256, "offline");
        assertSound("chain", script, 1);
    }

    @Test
    void aCrowdKeepsItsSound() throws IOException {
        Script script = new Script(folder)
                .create("Foveate", 4, 2)
                .then("load", V1.resolve("foveate.state"))
                .then("start", 48_000, 256, "offline");
        assertSound("foveate", script, 4);
    }

    @Test
    void theJarCarriesNoTools() throws IOException {
        HostJar.assertCarriesNoTools(Script.bundle("Room").resolve("Contents/Resources/ambulo-bridge.jar"));
    }

    private static void assertSound(String name, Script script, int inputs) throws IOException {
        script.input(Signals.noise(inputs, 48_000, 1))
                .then("play", 48_000, 256)
                .output("heard")
                .run();
        Released.assertSound(name, script.heard("heard", 2));
    }
}
