package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.shoebox.RoomSetting;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theDemoWalksAmongThreeSourcesAndDrawsThem() throws IOException {
        Outside.Result result = Commands.run("demo", folder);
        assertThat(result.err()).contains("1/", "Rendering the walk").doesNotContain("warning");
        float[][] ears = SoundReader.readAll(folder.resolve("walk.wav"));
        float[][] shadowed =
                Stream.of(ears).map(ear -> Signals.band(ear, 2000, 8000, 50)).toArray(float[][]::new);
        // At 4 s the listener passes the percussion on the left, and at 9 s the harp on the right.
        IntToDoubleFunction leftDb = frame -> Signals.db(Signals.energy(shadowed[0], frame - 24_000, frame + 24_000)
                / Signals.energy(shadowed[1], frame - 24_000, frame + 24_000));
        assertThat(leftDb.applyAsDouble(432_000)).isLessThan(-2);
        assertThat(leftDb.applyAsDouble(192_000)).isGreaterThan(2);
        assertThat(Signals.peak(ears[0], 0, ears[0].length)).isBetween(0.1, 1.0);
        List<String> again = List.of(result.out()
                .lines()
                .reduce((first, last) -> last)
                .orElseThrow()
                .strip()
                .split(" ", -1));
        Commands.succeed(again.stream().skip(1).toArray());
        assertThat(folder.resolve("mine.wav"))
                .as("the command that it prints")
                .hasSameBinaryContentAs(folder.resolve("walk.wav"));
        float[][] crowd = SoundReader.readAll(folder.resolve("crowd.wav"));
        assertThat(Signals.peak(crowd[0], 0, crowd[0].length)).isBetween(0.1, 1.0);
        assertThat(Commands.succeed("cluster", folder.resolve("crowd.csv"))).hasLineCount(301);
        BufferedImage plan = ImageIO.read(folder.resolve("floor-plan.png").toFile());
        assertThat(IntStream.of(plan.getRGB(0, 0, plan.getWidth(), plan.getHeight(), null, 0, plan.getWidth()))
                        .filter(pixel -> pixel == 0xff1565c0)
                        .count())
                .isGreaterThan(2000);
    }

    @Test
    void simulateReplacesOnlyItsOwnWork() throws IOException {
        Commands.succeed("simulate", folder, "--shoebox", "6x5x3", "--order", "1");
        Path notes = Files.writeString(folder.resolve("ir/notes.txt"), "mine");
        Commands.succeed("simulate", folder, "--shoebox", "6x5x3", "--order", "1", "--listener", "2,2,1.5");
        assertThat(folder.resolve("ir").toFile().list())
                .containsExactlyInAnyOrder("000.wav", notes.getFileName().toString());
        assertThat(Commands.succeed("info", folder)).contains("order 1", "fixed at 2 2 1.5");
        Files.delete(folder.resolve("room.txt"));
        assertThat(Commands.run("simulate", folder, "--shoebox", "6x5x3").err()).contains("is not from a simulation");
    }

    @Test
    void infoDescribesEveryKindOfFile() throws IOException {
        assertThat(Commands.succeed("info", Outside.ROOT.resolve("core/src/test/resources/stored/v1/path.csv")))
                .contains("path", "nave-1m, choir");
        try (Stream<Path> presets = Files.walk(Outside.ROOT.resolve("presets"))) {
            assertThat(presets.filter(file -> file.toString().endsWith(".txt")
                                    && !file.getParent().endsWith("trackers"))
                            .map(file -> Commands.succeed("info", file)))
                    .as("those that hosts play, and the church")
                    .hasSize(Preset.SHIPPED.size() + 1)
                    .allMatch(text -> text.contains(": preset") || text.contains(": room description"));
        }
        assertThat(Commands.succeed("info", Outside.ROOT.resolve("presets/trackers/opentrack.txt")))
                .contains("tracker profile, centred", "y*0.01 z*0.01 -x*0.01 -yaw pitch -roll");
        assertThat(Commands.succeed("info", Outside.ROOT.resolve("presets/rooms/church.obj")))
                .contains("\"window\", 144 m2, taken as glass");
        assertThat(Commands.succeed("info", Outside.data("dry/castanets_dry.wav")))
                .contains("44100 Hz", "24-bit integer", "331161 frames");
        assertThat(Commands.succeed("info", Outside.data("church/scene.xml")))
                .contains("4, fuma, order 1", "10 points in a volume");
        assertThat(Commands.succeed("info", Outside.data("hrtf/PKU_IOA_near_field.sofa")))
                .contains("0.2, 0.3, 0.4, 0.5, 0.75, 1, 1.3, 1.6 m");
        assertThat(Commands.succeed("info", Outside.data("hrtf/FABIAN_ctf_inverted_smoothed.sofa")))
                .contains("not an HRTF set");
    }

    @Test
    void anInstallationNeedsNoHeading() throws IOException {
        Path file = Files.writeString(folder.resolve("show.txt"), "block = 128\ngain = -6\n");
        assertThat(Commands.succeed("info", file)).contains(": installation", "gain = -6");
    }

    @Test
    void noOutputReplacesThePreset() throws IOException {
        Path preset = Files.writeString(folder.resolve("quiet.txt"), "gain = -6\n");
        Path list = Files.writeString(folder.resolve("list.csv"), "azimuth\n30\n");
        Path dry = folder.resolve("dry.wav");
        WavWriter.write(dry, Signals.noise(1, 100, 1), Signals.RATE);
        for (List<?> words : List.of(
                List.of("render", dry, preset, "--output", "binaural"),
                List.of("render", dry, folder.resolve("out.wav"), "--output", "binaural", "--clusters", preset),
                List.of("live", dry, "--audio", "none", "--osc-port", "off", "--seconds", 0.1, "--record", preset),
                List.of("cluster", list, "--plot", preset),
                List.of("measure", "spectral", "--probe", preset))) {
            Outside.Result result = Commands.run(
                    Stream.concat(words.stream(), Stream.of("--preset", preset)).toArray());
            assertThat(result.err()).as("%s", words).contains("is also an input");
            assertThat(preset).hasContent("gain = -6");
        }
    }

    /** Turkish also has another capital I. */
    @Test
    void aLocaleWithDecimalCommasChangesNothing() throws IOException {
        List<String> usual = numbers('.');
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(numbers(',')).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    /** What the verbs print and write, for options typed with this decimal mark. */
    private List<String> numbers(char mark) throws IOException {
        Path room = folder.resolve("room");
        Path response = room.resolve("ir/000.wav");
        Path wet = folder.resolve("wet.wav");
        Path log = folder.resolve("clusters.csv");
        Path list = Files.writeString(folder.resolve("list.csv"), "AZIMUTH,DISTANCE\n30.5,1.5\n");
        String half = mark + "5";
        return List.of(
                Commands.succeed(
                        "simulate", room, "--shoebox", "6" + half + "x5x3", "--order", 1, "--reverb", "0" + mark + "2"),
                Files.readString(room.resolve("scene.xml")),
                Commands.succeed("info", room.resolve("room.txt")),
                Commands.succeed(
                        "render", response, wet, "--chain", "foveate", "--gain", "-6" + half, "--clusters", log),
                Files.readString(log),
                Commands.succeed("cluster", list, "--percentile", "50" + half),
                Commands.succeed("measure", "room", room),
                Commands.succeed("measure", "loudness", wet, "--full-scale-db", "90" + half),
                Commands.succeed("measure", "audibility", response, response),
                Commands.succeed("measure", "snr", wet, "--max-error", "0" + half, "--json"),
                Commands.succeed("parameters"));
    }

    @Test
    void theManualListsTheDeclaredParametersAndRoomSettings() {
        assertThat(Outside.ROOT.resolve("docs/parameters.md")).hasContent(Commands.succeed("parameters"));
        for (RoomSetting setting : RoomSetting.values())
            assertThat(Outside.ROOT.resolve("docs/simulate.md"))
                    .content()
                    .contains("| `" + setting.id() + "` | " + setting.description() + " |");
        assertThat(Commands.succeed("render", "--help")).contains("--yaw", "--source1.azimuth");
        assertThat(Commands.succeed("simulate", "--help"))
                .containsIgnoringWhitespaces("50 percent humidity")
                .contains("-h, --help");
    }
}
