package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Released;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recordings that outlive a kill and a restart, and visits that {@code render} replays. */
class TakesTest {
    @TempDir
    Path folder;

    private final int port = Udp.freePort();

    @BeforeEach
    void writeSounds() {
        WavWriter.write(folder.resolve("short.wav"), Signals.noise(1, 7001, 1), 48_000);
        WavWriter.write(folder.resolve("other.wav"), Signals.noise(1, 9000, 2), 44_100);
        WavWriter.write(folder.resolve("field.wav"), Signals.noise(4, 7001, 3), 48_000);
    }

    private Path text(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
    }

    private static float[][] part(float[][] sound, int firstChannel, int channels, int from, int to) {
        return Stream.of(sound)
                .skip(firstChannel)
                .limit(channels)
                .map(channel -> Arrays.copyOfRange(channel, from, to))
                .toArray(float[][]::new);
    }

    @Test
    void aKilledShowLeavesAWholeTakeWhichARestartKeepsAndItsLogReplays() throws Exception {
        Path show = text(
                "show.txt",
                "chain = rotate~yaw = 30~audio = none~osc-port = off~record = take.wav~log = walk.csv~[source 1]~file = field.wav");
        Path take = folder.resolve("take.wav");
        Process live = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "live",
                        show.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("live.log").toFile())
                .start();
        try {
            Udp.await("three seconds of sound", () -> take.toFile().length() > 3 * 48_000 * 16 || !live.isAlive());
        } finally {
            live.destroyForcibly().waitFor();
        }
        assertThat(live.exitValue())
                .as(Files.readString(folder.resolve("live.log")))
                .isEqualTo(128 + 9);
        // sox believes the header, where Ambulo's own reader would look at the size.
        int frames = Integer.parseInt(
                Outside.run(Outside.program("soxi"), "-s", take).out().strip());
        assertThat((long) frames).isBetween(Files.size(take) / 16 - 4800, Files.size(take) / 16);
        assertThat(folder).isDirectoryNotContaining("glob:**.part");

        byte[] killed = Files.readAllBytes(take);
        assertThat(Commands.run("live", show, "--seconds", "0.1").err())
                .contains("is now " + folder.resolve("take-1.wav"));
        Commands.succeed("live", show, "--seconds", "0.2");
        assertThat(folder.resolve("take-1.wav")).hasBinaryContent(killed);
        assertThat(SoundReader.headerOf(folder.resolve("take-2.wav")).frames()).isEqualTo(4800);
        assertThat(SoundReader.headerOf(take).frames()).isEqualTo(9600);

        Commands.succeed("render", show, folder.resolve("again.wav"), "--path", folder.resolve("walk.csv"));
        float[][] again = SoundReader.readAll(folder.resolve("again.wav"));
        assertThat(again[0].length).isCloseTo(frames, within(2 * 48_000));
        int common = Math.min(frames, again[0].length);
        assertThat(Signals.errorDb(
                        part(again, 0, 4, 0, common),
                        part(SoundReader.readAll(folder.resolve("take-1.wav")), 0, 4, 0, common)))
                .isLessThan(-100);
    }

    /** The show runs at a rate and a block size that the installation does not name, as it does under JACK. */
    @ParameterizedTest
    @CsvSource({"free", "grid"})
    void aVisitReplaysFromTheInstallationAndItsLog(String rendering) throws Exception {
        text("room.txt", "shoebox = 5x4x3~absorption = 0.5~grid = 1~area = 2x2~order = 1");
        Path show = text(
                "show.txt",
                "version = 2~scene = room.txt~rendering = " + rendering
                        + "~audio = none~record = take.wav~log = walk.csv~[source 1]~file = short.wav~[source 2]~file = other.wav~gain = -6"
                        + "~[listener red]~[listener blue]~outputs = 2 1~gain = 12~ceiling = -3");
        try (Udp udp = new Udp();
                Running live = new Running("live", show, "--osc-port", port, "--rate", 44_100, "--block", 100)) {
            live.await("Playing");
            for (int step = 0; step < 30; step++) {
                udp.send(
                        port,
                        Udp.bundle(
                                Udp.message("/ambulo/blue/x", 1.5f + step / 16f),
                                Udp.message("/ambulo/blue/yaw", 4 * step),
                                Udp.message("/ambulo/red/yaw", -3 * step)));
                udp.send(port, Udp.message("/ambulo/blue/scenario", "=1+1"));
                LockSupport.parkNanos(10_000_000);
            }
            live.await("blue is silent").await("The limiter of blue");
        }
        float[][] take = SoundReader.readAll(folder.resolve("take.wav"));
        Path again = folder.resolve("again.wav");
        assertThat(Commands.succeed("render", show, again, "--path", folder.resolve("walk-blue.csv")))
                .contains("44100 Hz, as blue heard it");
        assertThat(SoundReader.readAll(again)).hasDimensions(2, take[0].length);
        assertThat(Signals.errorDb(SoundReader.readAll(again), new float[][] {take[1], take[0]}))
                .isLessThan(-80);
        Commands.succeed("render", show, again, "--path", folder.resolve("walk-red.csv"));
        assertThat(Signals.errorDb(SoundReader.readAll(again), new float[][] {take[2], take[3]}))
                .isLessThan(-80);
        assertThat(folder.resolve("walk-blue.csv")).content().doesNotContain(",=");
    }

    @Test
    void aLaterPartOfALogFindsTheLoopsAndTheInstallationsPathWhereTheyWere() throws IOException {
        text("turn.csv", "time,yaw,pitch~0,5,0~3,5,60");
        Path show = text(
                "show.txt", "chain = rotate~block = 100~smoothing = 0.002~path = turn.csv~[source 1]~file = field.wav");
        Commands.succeed("render", show, folder.resolve("whole.wav"), "--path", text("all.csv", "time,yaw~0,40~3,40"));
        Commands.succeed(
                "render",
                show,
                folder.resolve("end.wav"),
                "--path",
                text("end.csv", "time,yaw,note~0,40,heard by listener at 48000 Hz from 2 s~1,40,"));
        float[][] whole = SoundReader.readAll(folder.resolve("whole.wav"));
        assertThat(Signals.errorDb(
                        part(SoundReader.readAll(folder.resolve("end.wav")), 0, 4, 1000, 48_000),
                        part(whole, 0, 4, 97_000, 144_000)))
                .isLessThan(-80);
    }

    /** A log of the first release may hold a name that the show refused. */
    @Test
    void aScenarioThatTheSceneLacksIsPassedOverAsInTheShow() throws IOException {
        Path show = text(
                "show.txt", "chain = room~scene = " + Released.sample("scene.xml") + "~[source 1]~file = short.wav");
        Commands.succeed(
                "render", show, folder.resolve("good.wav"), "--path", text("good.csv", "time,scenario~0,2~0.3,2"));
        assertThat(Commands.run(
                                "render",
                                show,
                                folder.resolve("old.wav"),
                                "--path",
                                text("old.csv", "time,scenario~0,2~0.1,=1+1~0.3,2"))
                        .err())
                .contains("warning", "has no scenario \"=1+1\"");
        assertThat(Signals.errorDb(
                        SoundReader.readAll(folder.resolve("old.wav")),
                        SoundReader.readAll(folder.resolve("good.wav"))))
                .isLessThan(-100);
    }

    @Test
    void secondsLoopASoundFileAsLiveDoes() {
        Commands.succeed(
                "render", folder.resolve("field.wav"), folder.resolve("out.wav"), "--chain", "rotate", "--seconds", 1);
        float[][] field = SoundReader.readAll(folder.resolve("field.wav"));
        assertThat(Signals.errorDb(
                        SoundReader.readAll(folder.resolve("out.wav")),
                        Stream.of(field)
                                .map(channel -> Signals.of(48_000, i -> channel[i % 7001]))
                                .toArray(float[][]::new)))
                .isLessThan(-100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [source 1]~file = field.wav                              | --block 64      | a visit's log as --path, or a length
            [source 1]~file = field.wav~[listener a]~[listener b]    | --seconds 1     | choose from a, b with --listener
            [source 1]~file = field.wav~[listener a]                 | --listener b    | has no listener
            [source 1]~input = 1                                     | --seconds 1     | plays no file
            record = out.wav~[source 1]~file = field.wav             | --seconds 1     | another output
            """)
    void aReplayThatCannotBeMadeGetsOneSentence(String lines, String option, String cause) throws IOException {
        Outside.Result result =
                Commands.run("render", text("show.txt", lines), folder.resolve("out.wav"), option.replace(' ', '='));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines()).singleElement().asString().contains(cause);
        assertThat(folder.resolve("out.wav")).doesNotExist();
    }
}
