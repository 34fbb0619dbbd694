package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An installation file is saved while it plays. */
class ReloadTest {
    private static final String SHOW = """
            version = 2
            scene = living-room
            order = 1
            audio = none
            block = 300
            [listener red]
            [listener blue]
            gain = 0
            [source 1]
            file = noise.wav
            x = 4
            y = 3
            """;

    @TempDir
    Path folder;

    private final int port = Udp.freePort();
    private final int web = Web.freePort();

    @BeforeEach
    void writeSound() {
        WavWriter.write(folder.resolve("noise.wav"), Signals.spread(Signals.noise(1, 30_011, 1)[0], 0.05), 44_100);
    }

    /** Red's lines never change, so red's take must be that of a show that nobody touched, reverberation and all. */
    @ParameterizedTest
    @ValueSource(strings = {"", "zone = all\n[zone all]\ncentre = 0 0\nradius = 20\n"})
    void whatDidNotChangePlaysOnSampleForSample(String zone) throws Exception {
        String first = SHOW + zone;
        Path file = Files.writeString(folder.resolve("show.txt"), first);
        Path untouched = Files.copy(file, folder.resolve("untouched.txt"));
        try (Running live = new Running(
                "live",
                file,
                "--osc-port=off",
                "--rate=48000",
                "--monitor",
                web,
                "--record",
                folder.resolve("live.wav"))) {
            live.await("Playing");
            String quieter = first.replace("gain = 0", "gain = -20");
            save(file, quieter, 1);
            Files.writeString(file, quieter.replace("gain = -20", "gain = 6\nhrtf = noise.wav"));
            live.await("show.txt, line 9: ").await("Nothing has changed.");
            assertThat(Web.state(web).getAsJsonObject("file").get("problem").getAsString())
                    .contains("line 9", "noise.wav");
            save(file, quieter + "[source 2]\nfile = noise.wav\nmute = on\n[listener green]\n", 2);
            assertThat(Web.state(web).getAsJsonObject("file").get("problem").getAsString())
                    .isEmpty();
            live.await("opened again, with 0 inputs and 6 outputs");
            Udp.await("green", () -> levelDb("visitors", 2) > -50);
            Web.playOn(web, 1);
        }
        float[][] heard = SoundReader.readAll(folder.resolve("live.wav"));
        int frames = heard[0].length;
        Commands.succeed(
                "render",
                untouched,
                folder.resolve("red.wav"),
                "--listener=red",
                "--rate=48000",
                "--seconds",
                frames / 48_000.0);
        assertThat(Signals.errorDb(Arrays.copyOf(heard, 2), SoundReader.readAll(folder.resolve("red.wav"))))
                .isLessThan(-100);
        assertThat(Signals.db(Signals.energy(heard[2], frames - 9600, frames)
                        / Signals.energy(heard[0], frames - 9600, frames)))
                .isBetween(-20.01, -19.99);
    }

    @Test
    void posesAndMessagesOutliveANewRoomUnlessTheirLineChanges() throws Exception {
        String first = SHOW.replace("order = 1", "order = 1\nchain = room");
        Path file = Files.writeString(folder.resolve("show.txt"), first);
        try (Udp udp = new Udp();
                Running live = new Running(
                        "live",
                        file,
                        "--osc-port",
                        port,
                        "--osc-reply-port",
                        udp.port(),
                        "--monitor",
                        web,
                        "--log",
                        folder.resolve("walk.csv"))) {
            live.await("Playing");
            udp.send(port, Udp.bundle(Udp.message("/ambulo/x", 1.25f), Udp.message("/ambulo/gain", -7)));
            // As editors do that save safely.
            Path draft = Files.writeString(
                    folder.resolve("draft"),
                    first.replace("living-room", "studio")
                                    .replace("gain = 0", "gain = -2")
                                    .replace("block = 300", "block = 512")
                            + "[preset night]\ngain = -30");
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            live.await("only at the next start: block.");
            assertThat(Web.state(web).get("scene").getAsString()).contains("studio");
            assertThat(ask(udp, "red/x")).isEqualTo(Udp.message("/ambulo/x", 1.25f));
            assertThat(ask(udp, "red/gain")).isEqualTo(Udp.message("/ambulo/gain", -7f));
            assertThat(ask(udp, "blue/gain")).isEqualTo(Udp.message("/ambulo/gain", -2f));
            udp.send(port, Udp.bundle(Udp.message("/ambulo/preset", "night"), Udp.message("/ambulo/x", 2.5f)));
            assertThat(ask(udp, "blue/gain")).isEqualTo(Udp.message("/ambulo/gain", -30f));
            Web.playOn(web, 0.1);
            save(file, "osc-host = any\n" + Files.readString(file), 2);
            live.await("from the network");
            assertThat(ask(udp, "red/x")).isEqualTo(Udp.message("/ambulo/x", 2.5f));
        }
        assertThat(Files.readAllLines(folder.resolve("walk-red.csv")).stream()
                        .map(row -> row.split(",", -1)[1])
                        .dropWhile(x -> !x.equals("1.25"))
                        .distinct())
                .containsExactly("1.25", "2.5");
    }

    @Test
    void aMissingSoundIsSilentAloneAndJoinsWhenItComes() throws Exception {
        Path file = Files.writeString(
                folder.resolve("show.txt"),
                "scene = anechoic\nchain = room\norder = 1\naudio = none\n[source 1]\nfile = pair.wav\n[source 3]\nfile = noise.wav\n");
        try (Running live = new Running("live", file, "--osc-port=off", "--monitor", web)) {
            live.await("Playing");
            Udp.await("the other sound", () -> levelDb("sources", 2) > -40);
            assertThat(live.text())
                    .contains("line 6: ", "That source is silent")
                    .containsOnlyOnce("does not exist");
            assertThat(Web.item(web, "sources", 1).get("problem").getAsString()).contains("line 6: ", "pair.wav");
            assertThat(levelDb("sources", 1)).isLessThan(-90);
            WavWriter.write(folder.resolve("pair.wav"), Signals.spread(Signals.tone(200, 4800), 0.1, 0.1), 48_000);
            Udp.await(
                    "the pair",
                    () -> levelDb("sources", 1) > -21
                            && Web.item(web, "sources", 1)
                                    .get("problem")
                                    .getAsString()
                                    .isEmpty());
        }
    }

    @Test
    void aZoneThatIsMovedOntoAVisitorIsEnteredAndOneThatIsRemovedIsLeft() throws Exception {
        String first = "version = 2\nscene = anechoic\nchain = room\norder = 1\naudio = none\nx = 2\ny = 2\n";
        Path file = Files.writeString(folder.resolve("show.txt"), first + "[zone a]\ncentre = 4 2\nradius = 1");
        try (Udp desk = new Udp();
                Running live = new Running(
                        "live", file, "--osc-port=off", "--monitor", web, "--send-to", "localhost:" + desk.port())) {
            live.await("Playing");
            save(file, first + "[zone a]\ncentre = 2 2\nradius = 1", 1);
            assertThat(desk.receive()).isEqualTo(Udp.message("/ambulo/zone/a/enter", "listener", 1));
            save(file, first + "[zone a]\ncentre = 2 2\nradius = 1.5", 2);
            save(file, first + "[zone b]\ncentre = 2 2\nradius = 1.5", 3);
            assertThat(desk.receive()).isEqualTo(Udp.message("/ambulo/zone/a/leave", "listener", 0));
            assertThat(desk.receive()).isEqualTo(Udp.message("/ambulo/zone/b/enter", "listener", 1));
        }
    }

    @Test
    void listenersComeAndGoWithinTheCardsOutputsAlsoWhileItIsAway() throws Exception {
        String first =
                "scene = anechoic\nchain = room\norder = 1\ndevice = fake\ndevice-outputs = 8\n[source 1]\nfile = noise.wav\n[listener a]\n";
        Path file = Files.writeString(folder.resolve("show.txt"), first);
        FakeCard.channels = 8;
        FakeCard.plugged = true;
        try (Running live = new Running("live", file, "--osc-port=off", "--monitor", web)) {
            live.await("Playing");
            save(file, first + "[listener b]\n", 1);
            Udp.await("b's sound", () -> FakeCard.played.length == 8 && FakeCard.played[4] != 0);
            assertThat(live.text()).doesNotContain("opened again");
            Files.writeString(file, first + "[listener b]\n[listener c]\n");
            live.await("line 10: The sound card has 8 outputs, and 12 are needed");
            Web.playOn(web, 0.2);
            assertThat(Web.state(web).getAsJsonArray("visitors")).hasSize(2);

            FakeCard.plugged = false;
            live.await("has gone");
            Files.writeString(file, first);
            // Longer than a file must be left alone.
            LockSupport.parkNanos(600_000_000);
            FakeCard.plugged = true;
            Udp.await(
                    "the save", () -> Web.state(web).getAsJsonArray("visitors").size() == 1);
            Udp.await("a alone", () -> FakeCard.played[0] != 0 && FakeCard.played[4] == 0);
        } finally {
            FakeCard.plugged = false;
            FakeCard.channels = 4;
        }
    }

    private void save(Path file, String text, int count) throws IOException {
        Files.writeString(file, text);
        Udp.await(
                "the save",
                () -> Web.state(web).getAsJsonObject("file").get("applied").getAsInt() == count);
    }

    private byte[] ask(Udp udp, String address) throws IOException {
        udp.send(port, Udp.message("/ambulo/" + address));
        return udp.receive();
    }

    private double levelDb(String list, int index) {
        JsonObject item = Web.item(web, list, index);
        return (item.has("levelDb")
                        ? item.get("levelDb")
                        : item.getAsJsonArray("levelsDb").get(0))
                .getAsDouble();
    }
}
