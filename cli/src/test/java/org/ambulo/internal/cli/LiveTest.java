package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code ambulo live} by the clock, against {@code ambulo render}. Every port is the test's own. */
class LiveTest {
    @TempDir
    Path folder;

    private final int port = Udp.freePort();
    private final float[][] pair = Signals.noise(2, 7001, 1);

    @BeforeEach
    void writeRoomAndSound() throws IOException {
        Commands.succeed(
                "simulate",
                folder.resolve("room"),
                "--shoebox",
                "5x4x3",
                "--absorption",
                "0.5",
                "--grid",
                "1",
                "--area",
                "2x2",
                "--order",
                "1");
        WavWriter.write(Files.createDirectories(folder.resolve("sounds")).resolve("pair.wav"), pair, Signals.RATE);
    }

    /** What render gives for the second channel of the pair, looped. */
    private float[][] rendered(int frames, Object... options) {
        Path dry = folder.resolve("dry.wav");
        WavWriter.write(dry, new float[][] {Signals.of(frames, i -> pair[1][i % pair[1].length])}, Signals.RATE);
        Commands.succeed(Stream.concat(
                        Stream.of("render", dry, folder.resolve("wet.wav"), "--scene", folder.resolve("room")),
                        Stream.of(options))
                .toArray());
        return Stream.of(SoundReader.readAll(folder.resolve("wet.wav")))
                .map(channel -> Arrays.copyOf(channel, frames))
                .toArray(float[][]::new);
    }

    private Path mono() {
        WavWriter.write(folder.resolve("mono.wav"), new float[][] {pair[1]}, Signals.RATE);
        return folder.resolve("mono.wav");
    }

    private Path installation(String text) throws IOException {
        return Files.writeString(folder.resolve("show.txt"), text);
    }

    @Test
    void aLoopAlongAPathEqualsABounce() throws IOException {
        Path path = Files.writeString(folder.resolve("walk.csv"), "time,x,yaw\n0,1,0\n1,3,120\n");
        String out = Commands.succeed(
                "live",
                mono(),
                "--audio",
                "none",
                "--osc-port",
                "off",
                "--scene",
                folder.resolve("room"),
                "--path",
                path,
                "--seconds",
                "1",
                "--block",
                "100",
                "--ceiling",
                "off",
                "--record",
                folder.resolve("live.wav"));
        assertThat(out).contains("Played 1 s", "recorded to");
        assertThat(Signals.errorDb(
                        SoundReader.readAll(folder.resolve("live.wav")),
                        rendered(Signals.RATE, "--path", path, "--block", "100")))
                .isLessThan(-100);
        assertThat(Outside.run(Outside.program("soxi"), "-s", folder.resolve("live.wav"))
                        .out()
                        .strip())
                .isEqualTo("48000");
    }

    @Test
    void theLogOfATrackerReplays() throws Exception {
        Path log = Files.writeString(folder.resolve("walk.csv"), "an earlier walk");
        try (Udp udp = new Udp();
                Running live = new Running(
                        "live",
                        mono(),
                        "--audio",
                        "none",
                        "--osc-port",
                        port,
                        "--scene",
                        folder.resolve("room"),
                        "--ceiling",
                        "off",
                        "--log",
                        log,
                        "--record",
                        folder.resolve("live.wav"))) {
            live.await("Playing").await("add --osc-host any");
            for (int step = 0; step < 30; step++) {
                udp.send(
                        port,
                        Udp.bundle(
                                Udp.message("/ambulo/x", 1 + step / 20f), Udp.message("/SceneRotator/yaw", 4 * step)));
                LockSupport.parkNanos(step == 15 ? 200_000_000 : 10_000_000);
            }
            udp.send(port, Udp.message("/ambulo/recentre"));
            live.await("is silent; its last pose holds");
        }
        assertThat(log).hasContent("an earlier walk");
        float[][] recorded = SoundReader.readAll(folder.resolve("live.wav"));
        float[][] replayed = rendered(recorded[0].length, "--path", folder.resolve("walk-2.csv"));
        // The log keeps a tenth of a millimetre.
        assertThat(Signals.errorDb(replayed, recorded)).isLessThan(-60);
        assertThat(Signals.errorDb(rendered(recorded[0].length), recorded)).isPositive();
    }

    @Test
    void installationOfVersion1() throws Exception {
        Path file = installation(
                Files.readString(Outside.ROOT.resolve("cli/src/test/resources/stored/v1/installation.txt")));
        assertThat(Commands.succeed("info", file)).contains("installation", "outputs 4 3", "osc-profile = sparta");
        Commands.succeed("live", file, "--osc-port", "off", "--seconds", "0,5", "--record", folder.resolve("live.wav"));
        float[][] heard = SoundReader.readAll(folder.resolve("live.wav"));
        assertThat(heard).hasDimensions(4, 24_000);
        assertThat(Signals.errorDb(new float[][] {heard[3], heard[2]}, rendered(24_000, "--gain", "-9", "--x", "1")))
                .isLessThan(-100);
        assertThat(Signals.errorDb(
                        Arrays.copyOf(heard, 2), rendered(24_000, "--gain", "-9", "--yaw", "90", "--diffuse", "off")))
                .isLessThan(-100);
    }

    @Test
    void eachVisitorHasATrackerAndPresetsAreChosenByName() throws Exception {
        Path file = installation(
                Files.readString(Outside.ROOT.resolve("cli/src/test/resources/stored/v1/installation.txt")));
        try (Udp udp = new Udp();
                Running live = new Running(
                        "live",
                        file,
                        "--osc-port",
                        port,
                        "--osc-reply-port",
                        udp.port(),
                        "--log",
                        folder.resolve("walk.csv"))) {
            live.await("2 listeners");
            udp.send(port, Udp.message("/south/ypr", 10, 0, 0));
            udp.send(port, Udp.message("/ambulo/north/preset", "Night"));
            for (String name : List.of("north", "south")) {
                udp.send(port, Udp.message("/ambulo/" + name + "/gain"));
                assertThat(udp.receive()).isEqualTo(Udp.message("/ambulo/gain", name.equals("north") ? -20f : -6f));
            }
            live.await("The tracker of south is silent").await("gain was set from afar");
        }
        assertThat(Files.readAllLines(folder.resolve("walk-north.csv")).stream()
                        .skip(1)
                        .map(row -> row.split(",", -1)[4]))
                .containsOnly("0");
        assertThat(Files.readAllLines(folder.resolve("walk-south.csv")))
                .last()
                .asString()
                .endsWith(",10,0,0,0,0,0,1,");
    }

    @Test
    void eachListenerHasALimiterThatTheRecordingKeeps() throws IOException {
        Path file = installation("""
                scene = room
                gain = 20
                [source 1]
                file = sounds/pair.wav
                channel = 2
                [listener usual]
                [listener child]
                ceiling = -20 dBFS
                [listener quiet]
                gain = -20
                [listener bare]
                ceiling = off
                """);
        Outside.Result result = Commands.run(
                "live",
                file,
                "--audio",
                "none",
                "--osc-port",
                "off",
                "--seconds",
                "0.5",
                "--record",
                folder.resolve("live.wav"));
        float[][] heard = SoundReader.readAll(folder.resolve("live.wav"));
        double[] peaksDb = IntStream.range(0, 4)
                .mapToDouble(v -> 20
                        * Math.log10(Math.max(
                                Signals.peak(heard[2 * v], 0, 24_000), Signals.peak(heard[2 * v + 1], 0, 24_000))))
                .toArray();
        assertThat(peaksDb[0]).isBetween(-1.001, -1.0);
        assertThat(peaksDb[1]).isBetween(-20.001, -20.0);
        assertThat(peaksDb[3]).isGreaterThan(6);
        assertThat(Signals.errorDb(new float[][] {heard[4], heard[5]}, rendered(24_000, "--gain", "-20")))
                .isLessThan(-100);
        assertThat(result.err())
                .containsPattern("The limiter of usual has held the sound to -1 dBFS for 0.[45]\\d* s in all, by up to "
                        + Numbers.rounded(peaksDb[3] + 1, 1) + " dB")
                .containsOnlyOnce("The limiter of child has held the sound to -20 dBFS for 0.5 s")
                .doesNotContain("of quiet", "of bare");
    }

    @Test
    void remoteGainIsCappedAndEachKindOfSlipIsReportedAtOnce() throws Exception {
        Path file = installation(
                "scene = room\naudio = none\nmax-remote-gain = 3\n[listener red]\n[listener blue]\nmax-remote-gain = -6");
        try (Udp udp = new Udp();
                Running live = new Running("live", file, "--osc-port", port, "--osc-reply-port", udp.port())) {
            live.await("Playing");
            udp.send(port, Udp.message("/ambulo/gain", 100));
            live.await("/ambulo/gain 100: gain is held to 3,").await("gain is held to -6,");
            for (String name : List.of("red", "blue")) {
                udp.send(port, Udp.message("/ambulo/" + name + "/gain"));
                assertThat(udp.receive()).isEqualTo(Udp.message("/ambulo/gain", name.equals("red") ? 3f : -6f));
            }
            udp.send(port, Udp.message("/ambulo/green/yaw", 10));
            assertThat(live.await("choose from red, blue").text()).containsOnlyOnce("nobody on this port");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[visitor a]|line 1|is not a heading",
                "[listener a]~[Listener A]|line 2|a second time",
                "[source 2]~input = 1|line 1|[source 1]",
                "[source 1]~gain = 1|line 1|either file",
                "[source 1]~file = sounds/pair.wav~channel = 3|line 3|from 1 to 2",
                "[source 1]~file = gone.wav|gone.wav|does not exist",
                "[source 1]~input = 1~gian = 1|line 3|did you mean source1.gain?",
                "[listener a]~outputs = 1 2~[listener b]~outputs = 2-3|line 4|used twice",
                "[listener a]~outputs = 1|line 2|2 outputs",
                "[listener a b]|line 1|one word",
                "[listener a]~order = 1~[listener b]|line 2|share one loaded room",
                "[listener a]~monitor = 80|line 2|whole installation",
                "[preset p]~gain = loud|line 2|gain cannot be",
                "ceiling = 3|line 1|-60 to 0 dBFS, or off",
                "[listener a]~max-remote-gain = loud|line 2|-100 to 24 dB",
                "rate = 5|line 1|8000 to 384000",
                "record = sounds/pair.wav~[source 1]~file = sounds/pair.wav|pair.wav|also an input",
                "[listener a]~reverb-time = 1~[listener b]|line 2|share one loaded room",
                "version = 2~[listener a]~rendering = grid~[listener b]|line 3|share one loaded room",
                "version = 3|line 1|update Ambulo"
            })
    void aMistakeInAnInstallationGetsOneSentence(String lines, String place, String cause) throws IOException {
        Outside.Result result = Commands.run(
                "live",
                installation(lines.replace('~', '\n')),
                "--audio",
                "none",
                "--osc-port",
                "off",
                "--seconds",
                "0.1",
                "--scene",
                folder.resolve("room"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines()).singleElement().asString().contains(place, cause);
    }

    @Test
    void aHeldPortStopsItBeforeItWritesAnything() {
        try (Udp holder = new Udp()) {
            Outside.Result result = Commands.run(
                    "live",
                    mono(),
                    "--audio",
                    "none",
                    "--osc-port",
                    holder.port(),
                    "--record",
                    folder.resolve("live.wav"),
                    "--log",
                    folder.resolve("walk.csv"));
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("port " + holder.port(), "held by another program");
            assertThat(folder)
                    .isDirectoryNotContaining("glob:**.{csv,part}")
                    .isDirectoryNotContaining("glob:**live.wav");
        }
    }

    @Test
    void theOscCommandShowsHowEachMessageIsUnderstood() throws Exception {
        try (Udp udp = new Udp();
                Running osc = new Running("osc", "--osc-port", port, "--osc-profile", "gyrosc")) {
            osc.await("Listening").await("unverified");
            udp.send(port, Udp.message("/SceneRotator/ypr", 30, 0, 0));
            udp.send(port, Udp.message("/ypr", 1f, 2f, "\u001b[2J"));
            udp.send(port, new byte[] {1, 2, 3});
            osc.await("/SceneRotator/ypr 30 0 0  ->  IEM: yaw -30, pitch 0, roll 0")
                    .await("set osc-profile to sparta")
                    .await("3 bytes is neither");
            assertThat(osc.text()).doesNotContain("\u001b");
        }
    }
}
