package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.WavReader;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real DAW, without its window and with a home folder of its own. */
class ArdourTest {
    private static final Path SCRIPTS = Path.of("src/test/resources/ardour").toAbsolutePath();
    private static final List<Integer> ABORTED_OR_STUCK = List.of(134, 124);

    @TempDir
    Path home;

    private Outside.Result attempt(Object... command) {
        return Outside.run(Stream.concat(
                        Stream.of(
                                "timeout",
                                "45",
                                "env",
                                "-u",
                                "XDG_CONFIG_HOME",
                                "-u",
                                "XDG_CACHE_HOME",
                                "HOME=" + home,
                                "LD_LIBRARY_PATH=/usr/lib/ardour7"),
                        Stream.of(command))
                .toArray());
    }

    private void run(Object... command) {
        assertClean(attempt(command));
    }

    private static void assertClean(Outside.Result result) {
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        assertThat(result.out() + result.err()).doesNotContain("Error:", "Ambulo:");
    }

    /**
     * Ardour 7.3's exporter has two faults of its own, which get further tries. With latency on a track it can damage its
     * heap and abort, even without an Ambulo plug-in. And start_audio_export can wait for ever on the butler thread.
     */
    private float[][] export(String name) {
        Object[] command = {"ardour7-export", "-b", "float", "-o", home.resolve(name), home.resolve("session"), "walk"};
        Outside.Result result = attempt(command);
        for (int tries = 1; tries < 8 && ABORTED_OR_STUCK.contains(result.status()); tries++) {
            System.out.println("Ardour's export did not finish: " + result.err());
            result = attempt(command);
        }
        assertClean(result);
        return WavReader.readAll(home.resolve(name));
    }

    @Test
    void loadsAutomatesSavesReopensAndExportsTheSameSound() throws IOException {
        Outside.program("ardour7-lua");
        Files.copy(
                SCRIPTS.resolve("clicks.lua"),
                Files.createDirectories(home.resolve(".config/ardour7/scripts")).resolve("clicks.lua"));
        run(
                "cmake",
                "--install",
                Path.of(System.getProperty("ambulo.host")).getParent(),
                "--prefix",
                home.resolve(".vst3"));
        // Ardour trusts only a scan that is newer than the plug-in.
        run("find", home.resolve(".vst3"), "-name", "Ambulo*.so", "-exec", "touch", "-d", "1 minute ago", "{}", "+");
        for (String title : List.of("Room", "Rotate", "Binaural", "Foveate"))
            run("/usr/lib/ardour7/ardour-vst3-scanner", "-f", home.resolve(".vst3/Ambulo " + title + ".vst3"));

        run("ardour7-lua", SCRIPTS.resolve("session.lua"), "create", home.resolve("session"));
        float[][] first = export("first.wav");
        run("ardour7-lua", SCRIPTS.resolve("session.lua"), "resave", home.resolve("session"));
        float[][] second = export("second.wav");

        System.out.println("Against the first export: " + Signals.errorDb(second, first) + " dB");
        assertThat(Signals.errorDb(second, first)).isLessThan(-100);
        // The listener walks from the left of the source to its right, so each click is farther left than the last.
        double[] leftDb = IntStream.range(0, 6)
                .map(click -> 24_000 * click + 11_900)
                .mapToDouble(at ->
                        Signals.db(Signals.energy(second[0], at, at + 500) / Signals.energy(second[1], at, at + 500)))
                .toArray();
        assertThat(leftDb).isSorted();
        assertThat(leftDb[0]).isLessThan(-4);
        assertThat(leftDb[5]).isGreaterThan(4);
    }
}
