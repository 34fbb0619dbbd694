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

    @TempDir
    Path folder;

    /** Adds a plug-in with these settings, and an envelope for each title with its real values. */
    private void add(ReaperProject project, String title, List<String> settings, Map<String, double[]> envelopes)
            throws IOException {
        Outside.Result result = new Script(folder)
                .create(title, ReaperProject.CHANNELS, ReaperProject.CHANNELS)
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
        ReaperProject project = new ReaperProject("A walk through the built-in hall. Press play, on headphones.", 1);
        add(project, "Room", List.of(), Map.of("X", new double[] {4.8, 7.2, 7.2, 7.2, 6, 4.8, 4.8}, "Y", new double[] {
            5.2, 5.2, 6.8, 3.6, 5.2, 6.4, 5.2
        }));
        add(project, "Rotate", List.of(), Map.of("Yaw", new double[] {0, 0, 0, 0, 170, -90, 0}));
        add(project, "Binaural", List.of(), Map.of());
        assertCurrent("walk.rpp", project);
    }

    @Test
    void theCrowd() throws IOException {
        ReaperProject project = new ReaperProject(
                "Twelve players in an arc. Open Foveate to see them merge at the side as the head turns.",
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
