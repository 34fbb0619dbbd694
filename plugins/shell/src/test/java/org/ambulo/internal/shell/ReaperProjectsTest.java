package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.sounds.Percussion;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The projects in patches/reaper are made from the built plug-ins' own ids, parameter numbers and states. After a change
 * to those, -Drecord=true writes them again.
 */
class ReaperProjectsTest {
    private static final Path PATCHES = Outside.ROOT.resolve("patches/reaper");
    private static final String FINDS = "find-sources = on";

    @TempDir
    Path folder;

    /** Adds a plug-in with these settings, and an envelope for each title with its real values. */
    private void add(ReaperProject project, String title, List<String> settings, Map<String, double[]> envelopes)
            throws IOException {
        Outside.Result result = new Script(folder)
                .create(title, project.channels(), project.channels())
                .state(Recommended.VERSION, Names.key(title), settings.toArray(String[]::new))
                .then("class")
                .then("parameters")
                .then("save", folder.resolve("state"))
                .run();
        assertThat(result.err()).doesNotContain("Ambulo:");
        project.plugin(
                title, result.out().lines().findFirst().orElseThrow(), Files.readAllBytes(folder.resolve("state")));
        List<String[]> parameters =
                result.out().lines().skip(1).map(line -> line.split("\\|", -1)).toList();
        new TreeMap<>(envelopes).forEach((name, values) -> {
            int index = parameters.stream().map(fields -> fields[1]).toList().indexOf(name);
            double least = Numbers.parse(parameters.get(index)[3]);
            double most = Numbers.parse(parameters.get(index)[4]);
            project.envelope(
                    index,
                    parameters.get(index)[0],
                    name + " / Ambulo " + title,
                    DoubleStream.of(values)
                            .map(value -> (value - least) / (most - least))
                            .toArray());
        });
    }

    private static void assertCurrent(String name, ReaperProject project) throws IOException {
        if (Boolean.getBoolean("record")) {
            Files.writeString(Files.createDirectories(PATCHES).resolve(name), project.text());
            WavWriter.write(
                    PATCHES.resolve("percussion.wav"),
                    new float[][] {Arrays.copyOf(Percussion.play(3, 32_000, 1), 76_800)},
                    32_000);
        }
        assertThat(PATCHES.resolve(name)).hasContent(project.text());
        assertThat(SoundReader.headerOf(PATCHES.resolve("percussion.wav")).seconds())
                .isEqualTo(2.4);
    }

    /** The numbers are those that Reaper has written for other makers' plug-ins. */
    @ParameterizedTest
    @CsvSource({"ABCDEF019182FAEB45636C7045636165,991870327", "ABCDEF019182FAEB4B726E674B627831,737024205"})
    void numbersAPlugInAsReaperDoes(String classId, int number) {
        assertThat(ReaperProject.number(classId)).isEqualTo(number);
    }

    @Test
    void theWalk() throws IOException {
        ReaperProject project = new ReaperProject(
                        "Room alone on a stereo track, with a walk round the source drawn in its lanes. Press play, on headphones.",
                        2)
                .stereoTrack("Drums", 1);
        add(
                project,
                "Room",
                List.of(FINDS),
                Map.of(
                        "Along", new double[] {0.2, 0.45, 0.6, 0.75, 0.6, 0.45, 0.2},
                        "Across", new double[] {0.5, 0.5, 0.3, 0.5, 0.75, 0.55, 0.5},
                        "Yaw", new double[] {0, 0, -90, -170, -60, 0, 0}));
        assertCurrent("walk.rpp", project);
    }

    /** Only the first track has the walk. */
    @Test
    void theChurch() throws IOException {
        ReaperProject project = new ReaperProject(
                "Three tracks in the group nave share one church and one walk. Open any Room to see all three.", 2);
        record Player(String name, double rate, double across, double along) {}
        Map<String, double[]> walk = Map.of(
                "Along", new double[] {0.1, 0.3, 0.55, 0.8, 0.1}, "Across", new double[] {0.5, 0.4, 0.6, 0.5, 0.5});
        for (Player player : List.of(
                new Player("Porch", 1, 0.2, 0.25),
                new Player("Aisle", 0.75, 0.85, 0.55),
                new Player("Altar", 0.5, 0.5, 0.92))) {
            add(
                    project.stereoTrack(player.name(), player.rate()),
                    "Room",
                    List.of(
                            "scene = rooms/stone-church",
                            "along = 0.1",
                            "across = 0.5",
                            "gain = -6",
                            "source1.across = " + player.across(),
                            "source1.along = " + player.along(),
                            "group = nave",
                            FINDS,
                            "source1.name = " + player.name()),
                    player.rate() == 1 ? walk : Map.of());
        }
        assertCurrent("church.rpp", project);
    }

    @Test
    void theLoudspeakers() throws IOException {
        ReaperProject project = new ReaperProject(
                        "Two sources in a hall, on a ring of eight loudspeakers. Choose your layout in Speakers, or switch its Audition on for headphones.",
                        8)
                .bus(16, 1, 0.75);
        add(
                project,
                "Room",
                List.of("across = 0.5", "along = 0.5", "source2.across = 0.7", "source2.along = 0.8", FINDS),
                Map.of(
                        "Source 1 Along", new double[] {0.7, 0.5, 0.3, 0.5, 0.7},
                        "Source 1 Across", new double[] {0.5, 0.2, 0.5, 0.8, 0.5}));
        add(project, "Speakers", List.of("layout = ring-8"), Map.of());
        assertCurrent("speakers.rpp", project);
    }

    @Test
    void theCrowd() throws IOException {
        ReaperProject project = new ReaperProject(
                        "Twelve players in an arc. Open Foveate to see them merge at the side as the head turns.", 2)
                .bus(
                        16,
                        IntStream.range(0, 12)
                                .mapToDouble(i -> 0.7 + 0.06 * (5 * i % 12))
                                .map(rate -> Math.rint(100 * rate) / 100)
                                .toArray());
        Stream<String> places = IntStream.rangeClosed(1, 12)
                .mapToObj(n ->
                        "source%1$d.azimuth = %2$d\nsource%1$d.distance = %3$d".formatted(n, 7 * n - 45, 3 + n % 3));
        add(
                project,
                "Foveate",
                Stream.concat(Stream.of("output = binaural"), places).toList(),
                Map.of("Yaw", new double[] {0, 90, 90, 0, -90, -90, 0}));
        assertCurrent("crowd.rpp", project);
    }
}
