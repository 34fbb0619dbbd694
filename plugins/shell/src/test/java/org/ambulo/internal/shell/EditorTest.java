package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.cli.Main;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.sounds.Percussion;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Crowds;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editors on a virtual display. Their pictures are left in target/screenshots, from where the manual has them. */
class EditorTest {
    private static final int WALLS = 0x8b98a6;
    private static final Path PICTURES = Path.of("target/screenshots").toAbsolutePath();

    @TempDir
    Path folder;

    /** Plays live until loaded, with the editor open. */
    private static Script opened(Script script, float[]... input) {
        return script.onDisplay()
                .then("start", 48_000, 256, "live")
                .input(input)
                .then("bounce", "on")
                .then("play", 256, 256)
                .then("bounce", "off")
                .then("editor")
                .then("wait", 1200);
    }

    private static Script shoot(Script script, String name) throws IOException {
        return script.then(
                "shell",
                Outside.program("import")
                        + " -window root miff:- | convert - -bordercolor black -border 1 -trim +repage '"
                        + Files.createDirectories(PICTURES).resolve(name + ".png") + "'");
    }

    /** JUCE can leave an X event queued until the next arrives, so the pointer moves on afterwards, as a hand would. */
    private static Script drag(Script script, int x, int y, int toX, int toY) {
        String steps = String.join(
                " sleep 0.2 ",
                "mousemove " + x + " " + y,
                "mousedown 1",
                "mousemove " + (x + toX) / 2 + " " + (y + toY) / 2,
                "mousemove " + toX + " " + toY,
                "mouseup 1",
                "mousemove 4 4",
                "mousemove 3 3",
                "mousemove 2 2",
                "mousemove 1300 800");
        return script.then("shell", Outside.program("xdotool") + " " + steps).then("wait", 400);
    }

    private static long pixels(String name, int rgb) throws IOException {
        BufferedImage image = ImageIO.read(PICTURES.resolve(name + ".png").toFile());
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> (pixel & 0xffffff) == rgb)
                .count();
    }

    private static double value(Outside.Result result, String title) {
        return Numbers.parse(result.out()
                .lines()
                .filter(line -> line.contains("|" + title + "|"))
                .findFirst()
                .orElseThrow()
                .split("\\|", -1)[5]);
    }

    @Test
    void draggingTheListenerRecordsAutomation() throws IOException {
        Script script = drag(
                opened(
                        new Script(folder).create("Room", 1, 16).state("room", "rendering = grid"),
                        Signals.noise(1, 48_000, 1)),
                305,
                420,
                215,
                372);
        Outside.Result result = shoot(script, "grid")
                .then("edits")
                .then("parameters")
                .then("resize", 1300, 800)
                .then("wait", 200)
                .then("resize", 10, 10)
                .run();
        assertThat(result.out().lines())
                .containsSubsequence("begin X", "begin Y", "edit X", "edit Y", "end X", "end Y", "1300 800", "780 460");
        assertThat(value(result, "X")).isBetween(6.1, 7.2);
        assertThat(value(result, "Y")).isBetween(5.4, 6.2);
        assertThat(pixels("grid", 0x7bd88f)).as("the meters").isGreaterThan(500);
    }

    @Test
    void aNewRoomShowsItsWallsAndEverySourceCanBeDragged() throws IOException {
        Script script = new Script(folder)
                .create("Room", 3, 16)
                .then("set", "Source 1 Directivity", "0.5")
                .then("set", "Source 1 Facing", "-135");
        // The second of three sources stands at the small hall's own point.
        Outside.Result result = shoot(
                        drag(drag(opened(script, Signals.noise(3, 48_000, 1)), 264, 318, 264, 200), 264, 423, 230, 480),
                        "dragged")
                .then("edits")
                .then("parameters")
                .run();
        assertThat(result.out().lines())
                .containsSubsequence("begin Source 2 Along", "end Source 2 Across", "begin Along", "end Across")
                .doesNotContain("begin X", "begin Source 2 X");
        assertThat(value(result, "Source 2 Along")).isBetween(0.82, 0.86);
        assertThat(value(result, "Along")).isBetween(0.24, 0.28);
        assertThat(value(result, "Across")).isBetween(0.40, 0.45);
        assertThat(pixels("dragged", 0xffa657)).as("three sources").isGreaterThan(600);
        assertThat(pixels("dragged", WALLS)).as("the walls").isGreaterThan(2000);
    }

    /** Only what has changed is sent and drawn, which must add up to the picture that a new editor draws. */
    @Test
    void aPictureThatHasFollowedAutomationEqualsAFreshOne() throws IOException {
        Script script = opened(
                new Script(folder)
                        .create("Room", 3, 4)
                        .then("set", "Source 2 Directivity", "0.5")
                        .then("set", "Source 2 Facing", "40"),
                new float[3][256]);
        for (int step = 0; step < 4; step++) {
            script.then("automate", "X", 4 + step)
                    .then("automate", "Source 2 Y", 2 + 1.3 * step)
                    .then("wait", 200);
        }
        shoot(script.then("wait", 1000), "followed").then("editor").then("wait", 1200);
        shoot(script, "fresh").run();
        assertThat(plan("followed")).isEqualTo(plan("fresh"));
    }

    private static int[] plan(String name) throws IOException {
        return ImageIO.read(PICTURES.resolve(name + ".png").toFile()).getRGB(0, 50, 770, 610, null, 0, 770);
    }

    @Test
    void aGroupShowsTheOthersSourcesAndTheHeadCanBeTurned() throws IOException {
        Script script = new Script(folder)
                .create("Room", 1, 2)
                .state(
                        2,
                        "room",
                        "scene = rooms/stone-church",
                        "along = 0.25",
                        "across = 0.5",
                        "group = nave",
                        "source1.name = Organ",
                        "source1.along = 0.93",
                        "source1.across = 0.25",
                        "source1.z = 6")
                .create("Room", 2, 2)
                .state(
                        2,
                        "room",
                        "scene = rooms/stone-church",
                        "group = nave",
                        "source1.name = Choir",
                        "source1.along = 0.7",
                        "source1.across = 0.3",
                        "source1.directivity = 0.5",
                        "source2.name = Bell",
                        "source2.along = 0.5",
                        "source2.across = 0.8");
        // The tip of the listener's arrow goes half way to the left.
        shoot(drag(opened(script, Signals.noise(1, 48_000, 1)), 254, 456, 204, 434), "room");
        Outside.Result result = script.then("use", 0).then("parameters").run();
        assertThat(value(result, "Yaw")).as("in the other plug-in").isBetween(42.0, 48.0);
        assertThat(pixels("room", 0xc3a6ff)).as("the organ, three times").isGreaterThan(200);
    }

    @Test
    void speakersDrawsItsLayoutOnMapsOfEnergyAndError() throws IOException {
        float[][] field = Signals.spread(Percussion.play(1, 48_000, 1), Harmonics.of(3, Vec3.polar(60, 20, 1)));
        Script script =
                opened(new Script(folder).create("Speakers", 16, 16).state(2, "speakers", "layout = cube"), field);
        shoot(script, "cube").state(2, "speakers", "layout = 7.1.4").then("wait", 1500);
        shoot(script, "speakers-plugin").run();
        // Below a layout that ends at ear height every source is drawn upward, which a cube is free of.
        int largeError = 0xe7af4a;
        assertThat(pixels("speakers-plugin", largeError)).isGreaterThan(20_000);
        assertThat(pixels("cube", largeError)).isLessThan(200);
        assertThat(pixels("cube", 0xe4e9ee))
                .as("eight loudspeakers, on both maps")
                .isGreaterThan(16 * 120);
    }

    @Test
    void aTracedSceneShowsItsOutline() throws IOException {
        Main.run(
                System.out,
                System.err,
                "simulate",
                folder.resolve("nave").toString(),
                "--preset",
                "church",
                "--grid",
                "2",
                "--order",
                "1",
                "--rays",
                "512",
                "--length",
                "0.3");
        Script script = new Script(folder)
                .create("Room", 2, 4)
                .state(
                        2,
                        "room",
                        "scene = " + folder.resolve("nave"),
                        "source1.x = 6",
                        "source1.y = 12",
                        "source2.x = 37");
        shoot(opened(script, Signals.noise(2, 48_000, 1)), "outline").run();
        assertThat(pixels("outline", WALLS)).isGreaterThan(2000);
    }

    @Test
    void draggingTheHeadTurnsItAndTheButtonRecentres() throws IOException {
        Script script = drag(
                opened(
                        new Script(folder).create("Rotate", 16, 16).then("set", "Roll", "10"),
                        Signals.noise(16, 48_000, 1)),
                300,
                300,
                230,
                270);
        Outside.Result result = drag(shoot(script, "rotate"), 840, 165, 840, 165)
                .then("parameters")
                .run();
        assertThat(List.of(value(result, "Yaw"), value(result, "Pitch"), value(result, "Centre Yaw")))
                .containsExactly(35.0, 15.0, 35.0);
    }

    @Test
    void aPortIsTypedInAndTheTrackerShows() throws IOException {
        int port = Udp.freePort();
        String send = Outside.program("oscsend") + " 127.0.0.1 " + port + " /SceneRotator/ypr iii -50 0 0";
        String nudge = " sleep 0.2 mousemove 311 24 sleep 0.2 mousemove 312 24 mousemove 313 24";
        Script script = opened(new Script(folder).create("Rotate", 4, 4), new float[4][256])
                .then("shell", Outside.program("xdotool") + " mousemove 310 24 sleep 0.2 click 1" + nudge)
                .then("wait", 400)
                .then("shell", "xdotool type " + port)
                .then("shell", "xdotool key Return" + nudge)
                .then("wait", 600)
                .then("shell", send)
                .then("wait", 1600);
        Outside.Result result = shoot(script, "osc")
                .then("edits")
                .then("parameters")
                .then("save", folder.resolve("state"))
                .run();
        assertThat(result.out().lines()).containsOnlyOnce("changed");
        assertThat(value(result, "Yaw")).isEqualTo(50);
        assertThat(Files.readString(folder.resolve("state"))).contains("osc-port = " + port);
    }

    @Test
    void binauralShowsItsHeadOrWhatIsWrong() throws IOException {
        Script script = shoot(
                opened(
                        new Script(folder).create("Binaural", 16, 2),
                        Signals.spread(Percussion.play(1, 48_000, 1), Harmonics.of(3, Vec3.polar(60, 0, 1)))),
                "binaural");
        shoot(script.state("binaural", "hrtf = /heads/mine.sofa").then("wait", 600), "missing")
                .run();
        assertThat(pixels("binaural", 0xffa657)).as("the right ear's curve").isGreaterThan(200);
        assertThat(Files.mismatch(PICTURES.resolve("binaural.png"), PICTURES.resolve("missing.png")))
                .isNotNegative();
    }

    @Test
    void foveateColoursItsClustersAndASourceCanBeDragged() throws IOException {
        List<Vec3> places = new ArrayList<>(Crowds.scattered(48, 0, 4).stream()
                .map(place -> place.unit().times(2 + 0.39 * place.length()))
                .toList());
        places.set(0, new Vec3(1.2, 0, 0));
        String[] lines = IntStream.range(0, 48)
                .mapToObj(i -> "source%1$d.x = %2$s\nsource%1$d.y = %3$s"
                        .formatted(
                                i + 1,
                                Numbers.rounded(places.get(i).x(), 2),
                                Numbers.rounded(places.get(i).y(), 2)))
                .toArray(String[]::new);
        Script script = opened(
                new Script(folder)
                        .create("Foveate", 48, 16)
                        .state("foveate", lines)
                        .then("set", "Gain", "-12"),
                Signals.noise(48, 48_000, 1));
        Outside.Result result = shoot(drag(script, 305, 283, 280, 275), "foveate")
                .then("edits")
                .then("parameters")
                .run();
        assertThat(result.out().lines()).containsSubsequence("begin Source 1 X", "edit Source 1 Y", "end Source 1 Y");
        assertThat(value(result, "Source 1 Y")).isBetween(0.5, 1.0);
    }

    @Test
    void aSceneOfMovingSourcesShowsTheirGrid() throws IOException {
        Script script = new Script(folder)
                .create("Room", 2, 4)
                .state(
                        "room",
                        "scene = " + Outside.data("church/scene.xml"),
                        "source1.azimuth = 60",
                        "source1.distance = 3.5",
                        "source2.azimuth = -70",
                        "gain = -20");
        shoot(opened(script, Signals.noise(2, 48_000, 1)), "church").run();
        assertThat(pixels("church", 0xffa657)).as("two sources").isGreaterThan(400);
    }
}
