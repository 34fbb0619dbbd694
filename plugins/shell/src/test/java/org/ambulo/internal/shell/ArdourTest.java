package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real DAW, without its window and with a home folder of its own. */
class ArdourTest {
    private static final Path SCRIPTS = Path.of("src/test/resources/ardour").toAbsolutePath();
    private static final int ABORTED = 134;
    private static final int TIMED_OUT = 124;
    private static final int MOST_EXPORTS = 8;
    private static final int MOST_CONTROL_EXPORTS = 100;

    /** How an export ended: its exit status, and the last step that it reported. */
    private record Ending(int status, String step) {
        static Ending of(Outside.Result export) {
            return new Ending(
                    export.status(),
                    Stream.of("* Done", "* Exporting", "* Writing")
                            .filter(export.out()::contains)
                            .findFirst()
                            .orElse("loading"));
        }
    }

    /** Those of exports in which no Ambulo plug-in took part. */
    private final Set<Ending> ardoursOwn = new HashSet<>();

    @TempDir
    Path home;

    private Outside.Result attempt(Object... command) {
        return Outside.run(Stream.concat(
                        Stream.of(
                                "timeout",
                                "120",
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

    private Outside.Result attemptExport(String session, String name) {
        return attempt("ardour7-export", "-b", "float", "-o", home.resolve(name), home.resolve(session), "walk");
    }

    /**
     * Whether the session also ends in this way with the plug-ins taken out. Its source of clicks then has Binaural's latency,
     * so that Ardour has the same delay to make up for.
     */
    private boolean isArdoursOwn(Ending ending) throws IOException {
        if (ending.status() != ABORTED && ending.status() != TIMED_OUT) return false;
        Path control = home.resolve("control/walk.ardour");
        if (!Files.exists(control)) {
            run("cp", "-r", home.resolve("session"), control.getParent());
            String plain = Files.readString(control)
                    .replaceAll("(?s)<Processor [^>]*type=\"vst3\".*?</Processor>", "")
                    .replaceFirst(
                            "(name=\"Clicks[^\"]*\" active=\"1\") user-latency=\"0\" use-user-latency=\"0\"",
                            "$1 user-latency=\"72\" use-user-latency=\"1\"");
            assertThat(plain).contains("user-latency=\"72\"").doesNotContain("Ambulo");
            Files.writeString(control, plain);
        }
        for (int i = 0; i < MOST_CONTROL_EXPORTS && !ardoursOwn.contains(ending); i++)
            ardoursOwn.add(Ending.of(attemptExport("control", "control.wav")));
        return ardoursOwn.contains(ending);
    }

    /**
     * Ardour 7.3's exporter now and then aborts, or sticks before its first report of progress. An export gets another try only once
     * its very ending has been reproduced without Ambulo; any other failure fails the test.
     */
    private float[][] export(String name) throws IOException {
        Outside.Result result = attemptExport("session", name);
        for (int tries = 1; tries < MOST_EXPORTS && isArdoursOwn(Ending.of(result)); tries++) {
            System.out.println("Trying again, since Ardour also ends so without Ambulo: " + Ending.of(result));
            result = attemptExport("session", name);
        }
        assertClean(result);
        return SoundReader.readAll(home.resolve(name));
    }

    @BeforeEach
    void install() throws IOException {
        Outside.program("ardour7-lua");
        Path scripts = Files.createDirectories(home.resolve(".config/ardour7/scripts"));
        for (String script : List.of("clicks.lua", "turns.lua"))
            Files.copy(SCRIPTS.resolve(script), scripts.resolve(script));
        run(
                "cmake",
                "--install",
                Path.of(System.getProperty("ambulo.host")).getParent(),
                "--prefix",
                home.resolve(".vst3"));
        // Ardour trusts only a scan that is newer than the plug-in.
        run("find", home.resolve(".vst3"), "-name", "Ambulo*.so", "-exec", "touch", "-d", "1 minute ago", "{}", "+");
        for (String title : List.of("Room", "Rotate", "Binaural", "Foveate", "Speakers"))
            run("/usr/lib/ardour7/ardour-vst3-scanner", "-f", home.resolve(".vst3/Ambulo " + title + ".vst3"));
    }

    private static double leftDb(float[][] ears, int click) {
        int at = 24_000 * click + 11_900;
        return Signals.db(Signals.energy(ears[0], at, at + 500) / Signals.energy(ears[1], at, at + 500));
    }

    @Test
    void aStereoTrackIsHeardOnHeadphonesAndThreeChannelsGetOneRoom() throws IOException {
        assertThat(attempt("ardour7-lua", SCRIPTS.resolve("tracks.lua"), home.resolve("three"), 3)
                        .out())
                .contains("Rooms: 1, outputs: 3");
        run("ardour7-lua", SCRIPTS.resolve("tracks.lua"), home.resolve("session"), 2);
        float[][] ears = export("stereo.wav");
        assertThat(leftDb(ears, 0)).isBetween(3.0, 12.0);
        assertThat(leftDb(ears, 1)).isBetween(-12.0, -3.0);
    }

    @Test
    void loadsAutomatesSavesReopensAndExportsTheSameSound() throws IOException {
        run("ardour7-lua", SCRIPTS.resolve("session.lua"), "create", home.resolve("session"));
        float[][] first = export("first.wav");
        run("ardour7-lua", SCRIPTS.resolve("session.lua"), "resave", home.resolve("session"));
        float[][] second = export("second.wav");

        System.out.println("Against the first export: " + Signals.errorDb(second, first) + " dB");
        assertThat(Signals.errorDb(second, first)).isLessThan(-100);
        // The listener walks from the left of the source to its right, so each click is farther left than the last.
        double[] leftDb = IntStream.range(0, 6)
                .mapToDouble(click -> leftDb(second, click))
                .toArray();
        assertThat(leftDb).isSorted();
        assertThat(leftDb[0]).isLessThan(-4);
        assertThat(leftDb[5]).isGreaterThan(4);
    }
}
