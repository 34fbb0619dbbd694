package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import javax.imageio.ImageIO;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The monitor in headless Chromium. Its picture is left in target/screenshots. */
class MonitorTest {
    @TempDir
    Path folder;

    @Test
    void thePageShowsVisitorsAndKeepsTheirTextAsText() throws Exception {
        int osc = Udp.freePort();
        int web = Web.freePort();
        Commands.succeed(
                "simulate",
                folder.resolve("gallery"),
                "--shoebox",
                "9x7x3",
                "--absorption",
                "0.6",
                "--source",
                "7,3.5,1.5",
                "--listener",
                "4,3.5,1.5",
                "--grid",
                "1",
                "--area",
                "3x4",
                "--order",
                "1");
        WavWriter.write(folder.resolve("tone.wav"), Signals.spread(Signals.tone(440, 48_000), 0.3), 48_000);
        Path show = Files.writeString(
                folder.resolve("show.txt"),
                "scene = gallery\n[source 1]\nfile = tone.wav\n[listener red]\ngain = 24\n[listener blue]\n[listener green]\n");
        Timer tracker = new Timer(true);
        try (Udp udp = new Udp();
                Running live = new Running(
                        "live", show, "--audio", "none", "--block", 1024, "--osc-port", osc, "--monitor", web)) {
            live.await("Playing");
            udp.send(
                    osc,
                    Udp.bundle(Udp.message("/ambulo/green/xyz", 3f, 2f, 1.5f), Udp.message("/ambulo/green/yaw", 170)));
            tracker.scheduleAtFixedRate(
                    new TimerTask() {
                        @Override
                        public void run() {
                            udp.send(
                                    osc,
                                    Udp.bundle(
                                            Udp.message("/ambulo/red/xyz", 4.75f, 4.5f, 1.5f),
                                            Udp.message("/ambulo/red/yaw", -25),
                                            Udp.message("/ambulo/blue/xyz", 3.5f, 3.25f, 1.5f),
                                            Udp.message("/ambulo/blue/yaw", 60)));
                        }
                    },
                    0,
                    10);
            live.await("green is silent");
            Path picture = Files.createDirectories(Path.of("target/screenshots").toAbsolutePath())
                    .resolve("monitor.png");
            browse(web, "--screenshot=" + picture);
            assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(1200);

            udp.send(osc, Udp.message("/<img>", "<b>bold</b>"));
            live.await("Not followed as sent");
            String page = browse(web, "--dump-dom");
            assertThat(page.split("class=\"visitor\"", -1)).hasSize(4);
            assertThat(page)
                    .contains(
                            "class=\"source\"",
                            "<td>4.75, 4.50</td><td>-25\u00b0</td><td>1 2</td>",
                            "silent, pose held",
                            "&lt;b&gt;bold")
                    .containsPattern("<td class=\"good\">\\d+ Hz")
                    .containsPattern("<td class=\"busy\">\u2212\\d+\\.\\d dB")
                    .containsPattern("red: held to -1 dBFS for [\\d.]+ s in all")
                    .containsPattern("id=\"load\">\\d+\\.\\d%")
                    .containsPattern("<meter[^>]*value=\"-\\d\\d?\\.")
                    .doesNotContain("<img", "<b>");

            assertThat(Web.request(web, "GET /state.json", "localhost:1234")).contains("200 OK", "\"name\":\"blue\"");
            assertThat(Web.request(web, "POST /state.json", "localhost")).contains(" 405 ");
            assertThat(Web.request(web, "GET /../show.txt", "localhost")).contains(" 404 ");
            assertThat(Web.request(web, "GET /state.json", "elsewhere.example")).contains(" 403 ");
            assertThat(Commands.run("live", show, "--audio", "none", "--osc-port", "off", "--monitor", web)
                            .err())
                    .contains("monitor's port " + web);
            tracker.cancel();
        }
    }

    @Test
    void aDescribedRoomIsDrawnByItsWalls() throws Exception {
        int web = Web.freePort();
        WavWriter.write(folder.resolve("pair.wav"), new float[2][4800], 48_000);
        try (Running live = new Running(
                "live",
                folder.resolve("pair.wav"),
                "--scene",
                "studio",
                "--audio",
                "none",
                "--osc-port",
                "off",
                "--monitor",
                web)) {
            live.await("Playing");
            String page = browse(web, "--dump-dom");
            assertThat(page)
                    .containsPattern("class=\"walls\" d=\"(M[\\d.,]+L[\\d.,]+){4}\"")
                    .contains("Source 2");
        }
    }

    private String browse(int port, String action) throws IOException {
        List<Object> command = new ArrayList<>(List.of("timeout", 30));
        command.addAll(Browser.command(Files.createTempDirectory(folder, "browser")));
        command.addAll(List.of(
                "--window-size=1200,620",
                "--virtual-time-budget=500",
                "--run-all-compositor-stages-before-draw",
                action));
        command.add("http://127.0.0.1:" + port + "/");
        Outside.Result result = Outside.run(command.toArray());
        // On a loaded machine Chromium now and then hangs, and timeout ends it with this status.
        for (int tries = 1; tries < 3 && result.status() == 124; tries++) result = Outside.run(command.toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }
}
