package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ambulo.internal.cli.demo.Exhibition;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped exhibition, and its monitor at a desk and on a phone. The pictures are left in target/screenshots, for the manual. */
class ExhibitionTest {
    /** Measures the page as Chromium has laid it out. */
    private static final String LAYOUT = """
            (() => {
              const boxes = (selector) => [...document.querySelectorAll(selector)].map((node) => node.getBoundingClientRect());
              const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              const holds = (a, b) => a.left <= b.left && a.right >= b.right && a.top <= b.top && a.bottom >= b.bottom;
              const [names, [plan], [walls]] = ["#plan text", "#plan", ".walls"].map(boxes);
              const marks = boxes(".visitor path, .source circle:last-child");
              return {
                width: Math.max(innerWidth, ...boxes("body *").map((box) => box.right)),
                collisions: names.filter((a, i) => [...names.slice(0, i), ...marks].some((b) => meet(a, b))).length,
                outside: [...names, walls, ...boxes(".zone")].filter((box) => !holds(plan, box)).length,
                planBottom: plan.bottom - (document.getElementById("alert").offsetHeight ?? 0),
                proportion: walls.height / walls.width,
                textHeight: Math.min(...names.map((box) => box.height)),
                names: [...document.querySelectorAll("#plan .name")].map((node) => node.textContent),
              };
            })()
            """;

    @TempDir
    Path folder;

    private final int web = Web.freePort();

    @Test
    void oneCommandMakesAndPlaysItAndKeepsTheUsersChanges() throws Exception {
        Path file = Files.createDirectory(folder.resolve("ambulo-exhibition")).resolve("exhibition.txt");
        Files.writeString(
                Exhibition.unpack(file.getParent()), Files.readString(file).replace("red", "green"));
        Files.delete(file.resolveSibling("harp.wav"));
        Process live = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "live",
                        "exhibition",
                        "--audio=none",
                        "--osc-port=off",
                        "--monitor=" + web,
                        "--seconds=0.3")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("out.txt").toFile())
                .start();
        assertThat(live.waitFor()).isZero();
        assertThat(folder.resolve("out.txt"))
                .content()
                .contains("2 listeners", "Played 0.3 s")
                .doesNotContain("warning");
        assertThat(Commands.succeed("info", file))
                .contains(
                        "green", "zone altar", "zone chapel", "harp, plays once, from its beginning for each, in altar")
                .doesNotContain("sends to");
    }

    @Test
    void theMonitorFitsADeskAndAPhoneWithNoNamesOnOneAnother() throws Exception {
        Path file = Exhibition.unpack(folder.resolve("show"));
        String shipped = Files.readString(file);
        int osc = Udp.freePort();
        Files.writeString(file, shipped.replace("outputs = 1 2", "outputs = 1 2\nceiling = -24"));
        try (Browser browser = new Browser(folder.resolve("browser"));
                Udp udp = new Udp();
                Running live = new Running(
                        "live",
                        file,
                        "--audio=none",
                        "--block=1024",
                        "--osc-port",
                        osc,
                        "--monitor",
                        web,
                        "--tracker-timeout=off")) {
            live.await("Playing");
            List<String> names = List.of("red", "blue", "bells", "water", "harp", "organ", "altar", "chapel");
            browser.open(web, 1200, 720);
            browser.await("document.querySelector('.occupied') && document.querySelector('.limiting')");
            assertFits(browser, 1200, 720, names, "exhibition.png");
            browser.open(web, 360, 740);
            assertFits(browser, 360, 740, names, "exhibition-phone.png");

            // Both visitors on the harp, in the middle of its zone, and a faulty file on top.
            String name = "<b>harp</b> with a very long name";
            Files.writeString(
                    file, shipped.replace("name = harp", "name = " + name).replace("centre = 27.5 7", "centre = 30 7"));
            live.await("Applied");
            udp.send(osc, Udp.message("/ambulo/xyz", 30, 7, 1.6f));
            Files.writeString(file, shipped.replace("radius = 2", "radius = <i>two</i>"));
            int line = shipped.lines().toList().indexOf("radius = 2") + 1;
            browser.await("document.getElementById('alert').textContent.includes('line " + line
                    + ": radius cannot be \"<i>two')");
            names = names.stream()
                    .map(each -> each.equals("harp") ? name.substring(0, 21) + "\u2026" : each)
                    .toList();
            assertFits(browser, 360, 740, names, "crowded-phone.png");
            assertThat(browser.evaluate("document.querySelectorAll('b, i').length")
                            .getAsInt())
                    .isZero();
        }
    }

    @Test
    void simulatedVisitorsMakeDoWithAStereoCard() throws Exception {
        Path file = Exhibition.unpack(folder.resolve("show"));
        FakeCard.played = new short[0];
        FakeCard.channels = 2;
        FakeCard.plugged = true;
        try (Running live =
                new Running("live", file, "--device=fake", "--order=1", "--osc-port=off", "--monitor", web)) {
            live.await("Only outputs 1 and 2 are played").await("2 listeners on Fake Card");
            Udp.await("sound", () -> FakeCard.played.length == 2 && FakeCard.played[0] != 0);
        } finally {
            FakeCard.plugged = false;
            FakeCard.channels = 4;
        }
    }

    /** All of 127.0.0.0/8 is this computer, and a server on loopback has only 127.0.0.1 of it. */
    @Test
    void theMonitorIsOpenedToTheNetworkOnlyByItsSettingAndStaysReadOnly() throws Exception {
        InetAddress other = InetAddress.getByAddress(new byte[] {127, 0, 0, 2});
        Path file = Files.writeString(
                folder.resolve("show.txt"),
                "audio = none\nosc-port = off\ninputs = 4\nchain = rotate\nmonitor = " + web);
        try (Running live = new Running("live", file)) {
            live.await("Playing");
            assertThatThrownBy(() -> Web.request(other, web, "GET /", "localhost"))
                    .isInstanceOf(ConnectException.class);
            assertThat(Web.request(web, "GET /", "192.168.1.20:" + web)).contains(" 403 ");
        }
        try (Running live = new Running("live", file, "--monitor-host", "any")) {
            live.await("anyone on the network can read it").await("Playing");
            for (String host : List.of("192.168.1.20:" + web, "gallery-pc.local", "gallery-pc:80", "[fe80::1]"))
                assertThat(Web.request(other, web, "GET /state.json", host)).contains("200 OK", "visitors");
            assertThat(Web.request(other, web, "GET /", "elsewhere.example")).contains(" 403 ");
            for (String method : List.of("POST", "PUT", "DELETE"))
                assertThat(Web.request(other, web, method + " /state.json", "gallery-pc"))
                        .contains(" 405 ");
        }
    }

    private static void assertFits(Browser browser, int width, int height, List<String> names, String picture)
            throws IOException {
        browser.await("innerWidth === " + width + " && document.querySelector('.visitor')");
        browser.photograph(picture);
        JsonObject layout = browser.evaluate(LAYOUT).getAsJsonObject();
        assertThat(layout.getAsJsonArray("names").asList().stream().map(JsonElement::getAsString))
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(layout.get("width").getAsDouble()).isEqualTo(width);
        assertThat(layout.get("planBottom").getAsDouble()).isLessThan(height);
        assertThat(layout.get("collisions").getAsInt()).isZero();
        assertThat(layout.get("outside").getAsInt()).isZero();
        assertThat(layout.get("proportion").getAsDouble()).isBetween(0.98 * 32 / 14, 1.02 * 32 / 14);
        assertThat(layout.get("textHeight").getAsDouble()).isGreaterThanOrEqualTo(13);
    }
}
