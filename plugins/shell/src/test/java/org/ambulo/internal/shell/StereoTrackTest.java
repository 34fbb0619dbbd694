package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a plug-in does on the track that a user has, against the core set up by hand for the same job. */
class StereoTrackTest {
    private static final int FRAMES = 9600;
    private static final float[][] STEREO = Signals.noise(2, FRAMES, 1);
    private static final float[] MONO = STEREO[0];

    @TempDir
    Path folder;

    private static Script bounce(Script script, String name, float[]... input) {
        return script.then("start", 48_000, 256, "offline")
                .input(input)
                .then("play", FRAMES, 256)
                .output(name);
    }

    private static float[][] core(Processor processor, int channels, float[][] input, String... settings) {
        try (Processor ready = Host.ready(processor, Host.OFFLINE.withChannels(channels), settings)) {
            return Host.run(ready, input);
        }
    }

    private static float[][] chain(String yaw, float[]... input) {
        return core(Ambulo.chain("room,rotate,binaural", input.length), 16, input, "rendering", "free", "yaw", yaw);
    }

    @Test
    void roomPlaysTheWholeChainFollowsATrackerAndTakesAMonoItemAsOneSource() throws IOException {
        int port = Udp.freePort();
        Script script = new Script(folder).create("Room", 2, 2);
        bounce(script, "stereo", STEREO).then("delays");
        bounce(script, "mono", MONO, MONO)
                .state(2, "room", "osc-port = " + port, "osc-profile = sparta")
                .then("shell", Outside.program("oscsend") + " 127.0.0.1 " + port + " /ypr fff 70 0 0")
                .then("wait", 1000);
        Outside.Result result = bounce(script, "saved before", MONO, MONO).run();

        assertThat(result.out()).as("the decoder's latency").startsWith("72 ");
        assertThat(result.err()).doesNotContain("Ambulo:");
        assertThat(Signals.errorDb(script.heard("stereo", 2), chain("0", STEREO)))
                .isLessThan(-100);
        assertThat(Signals.errorDb(script.heard("mono", 2), chain("0", MONO))).isLessThan(-100);
        assertThat(Signals.errorDb(script.heard("saved before", 2), chain("70", MONO, MONO)))
                .as("a state without find-sources keeps its two sources")
                .isLessThan(-100);
    }

    @Test
    void aChangeBetweenMonoAndStereoMakesNoClick() throws IOException {
        int frames = 96_000;
        float[] left = Signals.tone(200, frames);
        // The right channel swells away from the left for a quarter of a second, and comes back.
        float[] right = Signals.of(frames, i -> {
            double swell = Math.sin(Math.PI * Math.max(0, Math.min(1, (i - 24_000) / 12_000.0)));
            return i > 36_000 ? left[i] : left[i] * (1 + 0.5 * swell * swell);
        });
        Script script = new Script(folder)
                .create("Foveate", 2, 4)
                .then("start", 48_000, 256, "offline")
                .input(left, right)
                .then("play", frames, 256)
                .output("heard");
        script.run();
        float[] omni = script.heard("heard", 4)[0];
        double alone = Signals.peak(left, 0, frames);
        assertThat(Signals.peak(omni, 12_000, 23_000) / alone).isBetween(0.99, 1.01);
        assertThat(Signals.peak(omni, 40_000, 48_000) / alone).isBetween(1.99, 2.01);
        assertThat(Signals.peak(omni, 84_000, frames) / alone).isBetween(0.99, 1.01);
        assertThat(Signals.clicksDb(omni, 2000)).isLessThan(-60);
    }

    /** Sixteen sources would stand all round the listener, with the first behind. */
    @Test
    void onAnAmbisonicTrackOnlyTheInputsThatHaveSoundedTakeAPlace() throws IOException {
        float[][] three = Signals.noise(3, FRAMES, 2);
        float[][] first = {three[0], new float[FRAMES], new float[FRAMES]};
        Script script = new Script(folder).create("Room", 16, 16);
        bounce(script, "mono", MONO, MONO);
        bounce(script, "three", three)
                .then("save", folder.resolve("state"))
                .then("destroy")
                .create("Room", 16, 16)
                .then("load", folder.resolve("state"));
        bounce(script, "reopened", first).run();

        assertThat(Signals.errorDb(script.heard("mono", 16), room(MONO))).isLessThan(-100);
        assertThat(Signals.errorDb(script.heard("three", 16), room(three))).isLessThan(-100);
        assertThat(Signals.errorDb(script.heard("reopened", 16), room(first))).isLessThan(-100);
    }

    private static float[][] room(float[]... input) {
        return core(Ambulo.room(input.length), 16, input, "rendering", "free");
    }

    @Test
    void foveatePlaysBinaurallyAndKeepsItsOutputForAWiderTrack() throws IOException {
        Script script = new Script(folder).create("Foveate", 2, 2).then("set", "Source 1 Azimuth", "60");
        bounce(script, "heard", MONO, MONO)
                .then("save", folder.resolve("state"))
                .run();
        float[][] expected =
                core(Ambulo.foveate(1), 2, new float[][] {MONO}, "output", "binaural", "source1.azimuth", "60");
        assertThat(Signals.errorDb(script.heard("heard", 2), expected)).isLessThan(-100);
        assertThat(Files.readString(folder.resolve("state"))).doesNotContain("output");
    }

    @Test
    void whatCannotPlayPassesTheSoundOnAndGivesTheRemedy() throws IOException {
        Script script = new Script(folder)
                .create("Rotate", 2, 2)
                .create("Binaural", 2, 2)
                .create("Speakers", 2, 2);
        bounce(script, "stereo", STEREO).then("destroy").create("Room", 1, 1);
        String said = bounce(script, "mono", MONO).run().err();
        for (String id : Arrays.asList("rotate has 2 channels", "binaural has 2 channels", "speakers has 2 channels"))
            assertThat(said).contains(id + " but needs Ambisonics; give it 4 for order 1, 16 for order 3");
        assertThat(said).contains("room has 1 channel", "Track channels", "Strict I/O");
        assertThat(script.heard("stereo", 2)).isDeepEqualTo(STEREO);
        assertThat(script.heard("mono", 1)[0]).isEqualTo(MONO);
    }
}
