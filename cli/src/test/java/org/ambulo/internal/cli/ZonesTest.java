package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Installations that answer their visitors, through the command. Every port is the test's own. */
class ZonesTest {
    private static final int RATE = Signals.RATE;

    @TempDir
    Path folder;

    private final int port = Udp.freePort();
    private final int web = Web.freePort();
    private final float[] word = Signals.noise(1, RATE / 4, 1)[0];

    @BeforeEach
    void writeSounds() {
        WavWriter.write(folder.resolve("word.wav"), Signals.spread(word, 0.1), RATE);
        WavWriter.write(folder.resolve("drone.wav"), Signals.spread(Signals.tone(220, 4410), 0.1), 44_100);
    }

    private Path installation(String text) throws IOException {
        return Files.writeString(folder.resolve("show.txt"), text);
    }

    private static String stored() throws IOException {
        return Files.readString(Outside.ROOT.resolve("cli/src/test/resources/stored/zones-v2/installation.txt"));
    }

    /** The dry sound for the bounce is laid out by hand: the word, 50 ms after each entry. */
    @Test
    void aVisitEqualsABounceOfTheWordAtEachEntry() throws IOException {
        Path path = Files.writeString(
                folder.resolve("walk.csv"),
                "time,x,y\n0,1,1\n0.32,1,1\n0.32,4,2\n0.4,4,2\n0.4,4,1\n0.8,4,1\n0.8,4,2\n0.96,4,2\n0.96,4,1.4\n1.2,4,1.4\n1.2,4,2\n2,4,2\n");
        Commands.succeed(
                "render", installation(stored()), folder.resolve("visit.wav"), "--path", path, "--listener", "red");
        float[][] dry = new float[1][2 * RATE];
        for (double entry : new double[] {0.32, 0.8})
            System.arraycopy(
                    Signals.spread(word, 0.1)[0], 0, dry[0], (int) Math.round((entry + 0.05) * RATE), word.length);
        WavWriter.write(folder.resolve("dry.wav"), dry, RATE);
        Commands.succeed(
                "render",
                folder.resolve("dry.wav"),
                folder.resolve("wet.wav"),
                "--scene=living-room",
                "--preset=recommended",
                "--chain=room",
                "--order=1",
                "--source1.x=4",
                "--source1.y=3",
                "--path",
                path);
        assertThat(Signals.errorDb(SoundReader.readAll(folder.resolve("visit.wav")), cut("wet.wav", 0, 4, 2 * RATE)))
                .isLessThan(-100);
    }

    @Test
    void trackersEnterAndLeaveAndFallSilentAndTheLogReplaysIt() throws Exception {
        Path file = installation(stored());
        try (Udp tracker = new Udp();
                Udp desk = new Udp();
                Running live = new Running(
                        "live",
                        file,
                        "--osc-port",
                        port,
                        "--monitor",
                        web,
                        "--send-to",
                        "localhost:" + desk.port(),
                        "--log",
                        folder.resolve("walk.csv"),
                        "--record",
                        folder.resolve("live.wav"))) {
            live.await("Playing");
            tracker.send(port, Udp.message("/ambulo/red/xyz", 4, 2, 1.5f));
            assertThat(desk.receive()).isEqualTo(Udp.message("/ambulo/zone/altar/enter", "red", 1));
            assertThat(desk.receive()).isEqualTo(Udp.message("/ambulo/zone/altar/leave", "red", 0));
            tracker.send(port, Udp.message("/ambulo/red/xyz", 1, 3, 1.5f));
            assertThat(desk.receive()).isEqualTo(Udp.message("/light/3", 0.5f, "on air", 2));
            assertThat(desk.receive()).isEqualTo(Udp.message("/light/3", 0));
            live.await("The tracker of red is silent, so the sound has faded out");
            assertThat(Web.item(web, "visitors", 0).get("away").getAsBoolean()).isTrue();
            assertThat(Web.item(web, "visitors", 1).get("away").getAsBoolean()).isFalse();
            tracker.send(port, Udp.message("/ambulo/red/xyz", 4, 2, 1.5f));
            assertThat(desk.receive()).isEqualTo(Udp.message("/ambulo/zone/altar/enter", "red", 1));
            Web.playOn(web, 0.5);
        }
        int frames = SoundReader.readAll(folder.resolve("live.wav"))[0].length;
        Commands.succeed("render", file, folder.resolve("visit.wav"), "--path", folder.resolve("walk-red.csv"));
        assertThat(Signals.errorDb(cut("visit.wav", 0, 4, frames), cut("live.wav", 0, 4, frames)))
                .isLessThan(-80);
        assertThat(Signals.energy(cut("live.wav", 4, 8, frames)[0])).isZero();
    }

    @Test
    void oneWhoseTrackerIsSilentHearsNothingAndMessagesWorkASourceByItsName() throws Exception {
        Path file = installation(
                "scene = anechoic\nchain = room\norder = 1\naudio = none\n[source drone]\nfile = drone.wav\n[listener red]\ntracker-timeout = 0.2\n[listener blue]");
        try (Udp udp = new Udp();
                Running live = new Running(
                        "live", file, "--osc-port", port, "--monitor", web, "--osc-reply-port", udp.port())) {
            live.await("Playing");
            Udp.await("red's fade", () -> levelDb(0) < -90 && levelDb(1) > -40);
            udp.send(port, Udp.message("/ambulo/source/drone/stop"));
            Udp.await("the stop", () -> levelDb(1) < -60);
            udp.send(
                    port,
                    Udp.bundle(Udp.message("/ambulo/source/Drone/gain", -3), Udp.message("/ambulo/source/drone/play")));
            Udp.await("red's return", () -> {
                udp.send(port, Udp.message("/ambulo/red/x", 1));
                return levelDb(0) > -40;
            });
            udp.send(port, Udp.message("/ambulo/blue/source/1/gain"));
            assertThat(udp.receive()).isEqualTo(Udp.message("/ambulo/source/1/gain", -3f));
        }
    }

    /** The church is 32 m long and 14 m wide. */
    @Test
    void aTrackerMaySendSharesOfTheFloor() throws Exception {
        Path file = installation(
                "version = 2\nscene = stone-church\nchain = room\norder = 1\naudio = none\n[zone a]\ncentre = 24 10.5\nradius = 0.1");
        try (Udp tracker = new Udp();
                Udp desk = new Udp();
                Running live = new Running(
                        "live",
                        file,
                        "--osc-port",
                        port,
                        "--monitor",
                        web,
                        "--send-to",
                        "localhost:" + desk.port(),
                        "--log",
                        folder.resolve("walk.csv"))) {
            live.await("Playing");
            tracker.send(port, Udp.bundle(Udp.message("/ambulo/along", 0.75f), Udp.message("/ambulo/across", 0.25f)));
            assertThat(desk.receive()).isEqualTo(Udp.message("/ambulo/zone/a/enter", "listener", 1));
            assertThat(pose(0, "y")).isEqualTo(10.5);
            assertThat(live.await("The tracker is s").text()).doesNotContain("set from afar");
        }
        assertThat(Files.readAllLines(folder.resolve("walk.csv")))
                .last()
                .asString()
                .contains(",24,10.5,");
    }

    /** Each is compared with a bounce of its own. */
    @Test
    void headphonesAndLoudspeakersPlayAtOnceAndTheLoudspeakersAnswerAnyVisitor() throws Exception {
        String common =
                "version = 2\nscene = living-room\norder = 1\naudio = none\nosc-port = off\n[source 1]\nfile = word.wav\nzone = altar\n[zone altar]\ncentre = 4 2\nradius = 0.5\n";
        Path both =
                installation(common + "[listener red]\nx = 4\ny = 2\n[listener hall]\nlayout = quad\nx = 1\ny = 1\n");
        Outside.Result result = Commands.run("live", both, "--seconds=0.5", "--record", folder.resolve("live.wav"));
        assertThat(result.err())
                .contains("room,rotate,binaural and room,rotate,speakers")
                .doesNotContain("warning");
        assertThat(SoundReader.readAll(folder.resolve("live.wav"))).hasDimensions(6, RATE / 2);
        float[] dry = Signals.of(RATE / 2, i -> i < RATE / 20 ? 0 : 0.1 * word[(i - RATE / 20) % word.length]);
        WavWriter.write(folder.resolve("dry.wav"), new float[][] {dry}, RATE);
        List<Object> bounce = List.of(
                "render",
                folder.resolve("dry.wav"),
                folder.resolve("wet.wav"),
                "--scene=living-room",
                "--preset=recommended",
                "--order=1");
        Commands.succeed(
                Stream.concat(bounce.stream(), Stream.of("--x=4", "--y=2")).toArray());
        assertThat(Signals.errorDb(cut("live.wav", 0, 2, RATE / 2), cut("wet.wav", 0, 2, RATE / 2)))
                .isLessThan(-100);
        Commands.succeed(Stream.concat(bounce.stream(), Stream.of("--x=1", "--y=1", "--layout=quad"))
                .toArray());
        assertThat(Signals.errorDb(cut("live.wav", 2, 6, RATE / 2), cut("wet.wav", 0, 4, RATE / 2)))
                .isLessThan(-100);
        Commands.succeed(
                "live",
                folder.resolve("dry.wav"),
                "--scene=living-room",
                "--preset=recommended",
                "--order=1",
                "--x=1",
                "--y=1",
                "--layout=quad",
                "--audio=none",
                "--osc-port=off",
                "--seconds=0.5",
                "--record",
                folder.resolve("alone.wav"));
        assertThat(Signals.errorDb(SoundReader.readAll(folder.resolve("alone.wav")), cut("wet.wav", 0, 4, RATE / 2)))
                .isLessThan(-100);
    }

    @Test
    void loudspeakersShareTheRoomAndStandStillWhileAnUnnamedTrackerMoves() throws Exception {
        Path file = installation(
                "scene = living-room\nrendering = free\norder = 1\naudio = none\ndiffuse = off\n[source 1]\nfile = word.wav\n[listener hall]\nlayout = 5.1\nx = 1\n[listener red]");
        try (Udp udp = new Udp();
                Running live = new Running("live", file, "--osc-port", port, "--monitor", web)) {
            live.await("Playing");
            udp.send(port, Udp.message("/ambulo/x", 3));
            udp.send(port, Udp.message("/ambulo/hall/y", 0.5f));
            Udp.await(
                    "the poses",
                    () -> pose(1, "x") == 3 && pose(0, "y") == 0.5 && levelDb(0) > -60 && levelDb(1) > -60);
            assertThat(pose(0, "x")).isEqualTo(1);
            assertThat(Web.item(web, "visitors", 1).get("outputs")).hasToString("[7,8]");
            assertThat(live.text()).doesNotContain("warning");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0, 4 0, 4 2.5",
                "0 0; 4 0; 4 2,5;",
                "(0, 0), (4, 0), (4, 2.5)",
                "0,0; 4,0; 4 2.5",
                "0 0 , 4 m 0 m, 4,0 2,5, 0 0",
                "0,0, 4,0, 4,2.5"
            })
    void cornersAreReadAsPeopleTypeThem(String corners) throws IOException {
        assertThat(Commands.succeed("info", installation("version = 2\n[Zone A]\nCorners: " + corners)))
                .contains("corners 0 0, 4 0, 4 2.5;");
    }

    /** Lines such as {@code y = 1} and {@code radius = 1} look like the headings of a table. */
    @ParameterizedTest
    @ValueSource(strings = {"show.txt", "SHOW.TXT", "show.ini", "show"})
    void anInstallationIsKnownUnderAnyName(String name) throws IOException {
        assertThat(Commands.succeed("info", Files.writeString(folder.resolve(name), stored())))
                .contains(": installation");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[zone a]~centre = 1 1|line 2|either centre",
                "[zone a]~centre = 1 1 1~radius = 1|line 3|x and y in metres",
                "[zone a]~centre = 1 1~radius = 0|line 4|0.01 to 1000 m",
                "[zone a]~centre = 1 1~raduis = 1|line 4|did you mean radius?",
                "[zone a]~corners = 0 0, 1 1, 1 0, 0 2|line 3|no sides cross",
                "[zone a]~corners = 0 0, 1 1, 2 2|line 3|three or more",
                "[zone a]~corners = 0 0,4 0,4 3|line 3|a comma and a space",
                "[zone a/b]~corners = 0 0, 1 0, 1 1|line 2|letters, digits",
                "[zone a]~corners = 0 0, 1 0, 1 1~on-enter = go 1|line 4|an OSC address",
                "send-to = 7000|line 2|localhost:7000",
                "[source 1]~file = word.wav~zone = alter~[zone altar]~corners = 0 0, 1 0, 1 1|line 4|did you mean altar?",
                "[source 1]~file = word.wav~loop = twice|line 4|loop cannot be",
                "[source 1]~file = word.wav~looop = off|line 4|did you mean loop?",
                "[source 1]~input = 1~loop = off|line 4|live input",
                "[source a]~input = 1~[source 2]~input = 2~name = A|line 6|another source",
                "visitors = run|line 2|use walk",
                "monitor-host = gallery|line 2|loopback, any",
                "[listener a]~tracker-timeout = 0|line 3|or off",
                "[listener a]~layout = gone.csv|line 3|does not exist"
            })
    void aMistakeGetsOneSentenceWithItsLine(String lines, String place, String cause) throws IOException {
        Outside.Result result = Commands.run("info", installation("version = 2\n" + lines.replace('~', '\n')));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines()).singleElement().asString().contains(place, cause);
    }

    private double levelDb(int visitor) {
        return Web.item(web, "visitors", visitor)
                .getAsJsonArray("levelsDb")
                .get(0)
                .getAsDouble();
    }

    private double pose(int visitor, String id) {
        return Web.item(web, "visitors", visitor)
                .getAsJsonObject("pose")
                .get(id)
                .getAsDouble();
    }

    private float[][] cut(String file, int fromChannel, int toChannel, int frames) {
        return Arrays.stream(SoundReader.readAll(folder.resolve(file)), fromChannel, toChannel)
                .map(channel -> Arrays.copyOf(channel, frames))
                .toArray(float[][]::new);
    }
}
