package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the recommended settings are in force, and where the parameters' own defaults are. */
class RecommendedTest {
    @TempDir
    Path folder;

    private Path text(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gain = 0|0|0",
                "version = 1~preset = installation|0|0",
                "version = 2|2|0",
                "version = 2~preset = nearest|2|0",
                "version = 2~rendering = grid|0|2",
                "preset = recommended|2|0",
                "preset = two.txt|2|0",
                "rendering = grid~preset = two.txt|0|2",
                "scene = gallery|0|0",
                "scene = studio|2|0",
                "scene = studio~rendering = grid|0|2",
                "version = 2~rendering = grid~[listener c]~preset = two.txt|0|3",
                "version = 2~[listener c]~preset = recommended|3|0"
            })
    void anInstallationHasThemFromVersion2AndUnderAllThatIsWritten(String lines, int free, int grid)
            throws IOException {
        text("two.txt", "version = 2~gain = -1");
        Outside.Result result = Commands.run("info", text("show.txt", lines + "~[listener a]~[listener b]"));
        assertThat(result.err()).isEmpty();
        assertThat(result.out().lines().filter(line -> line.endsWith("rendering = free")))
                .hasSize(free);
        assertThat(result.out().lines().filter(line -> line.endsWith("rendering = grid")))
                .hasSize(grid);
    }

    @Test
    void oneListenerCannotBringThemIntoASharedRoom() throws IOException {
        text("two.txt", "version = 2~gain = -1");
        assertThat(Commands.run("info", text("show.txt", "[listener a]~preset = two.txt~[listener b]"))
                        .err())
                .contains("two.txt is of version 2", "rendering belongs above the first heading");
    }

    @Test
    void theStoredInstallationOfVersion2() {
        assertThat(Commands.succeed("info", "src/test/resources/stored/v2/installation.txt"))
                .containsSubsequence(
                        "night",
                        "near",
                        "rendering = free",
                        "reverb-time = 0.6",
                        "source1.directivity = 0.5",
                        "source1.facing = -90",
                        "y = 7",
                        "far",
                        "rendering = free",
                        "reverb-time = 0.6",
                        "source1.directivity = 0.5",
                        "source1.facing = -90",
                        "y = 2");
    }

    @Test
    void aChainWithNoUseForThemSaysNothingUnlessAnOptionAsks() throws IOException {
        Path in = folder.resolve("in.wav");
        Path out = folder.resolve("out.wav");
        WavWriter.write(in, Signals.spread(new float[] {0.1f}, 1, 0, 0, 1), Signals.RATE);
        for (Object preset : new Object[] {"recommended", text("two.txt", "version = 2")}) {
            for (String chain : new String[] {"rotate", "foveate"}) {
                Outside.Result result = Commands.run("render", in, out, "--chain", chain, "--preset", preset);
                assertThat(result.status()).isZero();
                assertThat(result.err()).doesNotContain("warning");
            }
        }
        assertThat(Commands.run("render", in, out, "--chain", "rotate", "--rendering", "free")
                        .err())
                .contains("rendering is ignored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x|--gain 0|1",
                "x|--rendering grid|0",
                "x|--preset recommended|0",
                "x|--preset nearest|0",
                "x|--output ambisonic|0",
                "x|--output room|1",
                "yaw|--gain 0|0"
            })
    void aWalkerOnTheDefaultGridGetsOneLineOfAdvice(String moving, String option, int lines) throws IOException {
        Path in = folder.resolve("in.wav");
        WavWriter.write(in, new float[1][Signals.RATE / 4], Signals.RATE);
        Path scene = text("room.txt", "shoebox = 6x5x3~reverb = 0.2~order = 1~grid = 2");
        String[] words = option.split(" ", -1);
        Outside.Result result = Commands.run(
                "render",
                in,
                folder.resolve("out.wav"),
                "--scene",
                scene,
                "--path",
                text("walk.csv", "time," + moving + "~0,1.5~0.2,2.5"),
                words[0],
                words[1]);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err().lines().filter(line -> line.contains("advice") && line.contains("rendering to free")))
                .hasSize(lines);
    }
}
