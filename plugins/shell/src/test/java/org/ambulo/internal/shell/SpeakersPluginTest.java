package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpeakersPluginTest {
    @TempDir
    Path folder;

    private static Script bounce(Script script, String name, float[]... input) {
        return script.then("start", 48_000, 256, "offline")
                .input(input)
                .then("play", input[0].length, 256, 37)
                .output(name);
    }

    private static int loudest(float[][] channels) {
        return IntStream.range(0, channels.length)
                .boxed()
                .max(Comparator.comparingDouble(c -> Signals.energy(channels[c])))
                .orElseThrow();
    }

    @Test
    void aSavedLayoutSoundsAsInTheCoreAndIsSavedAsItWas() throws IOException {
        Path state = Path.of("src/test/resources/stored/v2/speakers.state").toAbsolutePath();
        float[][] field = Signals.noise(16, 4800, 1);
        Script script = new Script(folder).create("Speakers", 16, 16).then("load", state);
        Outside.Result result = bounce(script, "heard", field)
                .then("save", folder.resolve("again"))
                .run();

        float[][] expected = new float[16][4800];
        try (Processor speakers = Host.ready(
                Ambulo.speakers(),
                Host.OFFLINE,
                "layout 7.1.4 order 3 crossover 100 subwoofer-gain -3 gain -6".split(" ", -1))) {
            speakers.process(field, expected, 0, 4800);
        }
        assertThat(result.err()).doesNotContain("Ambulo:");
        assertThat(Signals.energy(expected[11])).isPositive();
        assertThat(Signals.errorDb(script.heard("heard", 16), expected)).isLessThan(-100);
        assertThat(Files.readString(folder.resolve("again"))).startsWith(Files.readString(state));
    }

    @Test
    void itsPresetsAreLayoutsAndItPassesTheValidatorsChecks() throws IOException {
        Outside.Result result = new Script(folder)
                .onDisplay()
                .then("create", Script.bundle("Speakers"))
                .then("set", "Program", "Layout: 5.1")
                .then("save", folder.resolve("state"))
                .then("validate")
                .run();
        assertThat(Files.readString(folder.resolve("state"))).contains("layout = 5.1");
        assertThat(result.err()).doesNotContain("has failed", "fault in Ambulo");
    }

    /** The channels are out of order, and the last lies beyond the Ambisonic input's. */
    @Test
    void aSourceAtEachLoudspeakerOfAUsersTableComesFromItsChannel() throws IOException {
        int[] channels = {3, 1, 20, 7, 2};
        StringBuilder table = new StringBuilder("channel,azimuth,elevation\n");
        for (int i = 0; i < channels.length; i++) table.append(channels[i] + "," + 72 * i + ",0\n");
        Script script = new Script(folder)
                .create("Speakers", 9, 20)
                .state(2, "speakers", "layout = " + Files.writeString(folder.resolve("mine.csv"), table));
        float[] noise = Signals.noise(1, 1000, 1)[0];
        for (int i = 0; i < channels.length; i++)
            bounce(script, "from" + i, Signals.spread(noise, Harmonics.of(2, Vec3.polar(72 * i, 0, 1))));
        bounce(script.then("set", "Test Signal", "on").then("set", "Test Channel", "7"), "test", new float[9][24_000])
                .then("arrange", Script.first(9), Script.first(8));
        String said = bounce(script, "narrow", new float[9][256]).run().err();

        for (int i = 0; i < channels.length; i++)
            assertThat(loudest(script.heard("from" + i, 20)) + 1).isEqualTo(channels[i]);
        assertThat(loudest(script.heard("test", 20)) + 1).isEqualTo(7);
        assertThat(said).containsOnlyOnce("Ambulo:").contains("needs 20 channels", "8 outputs", "Track channels");
    }
}
