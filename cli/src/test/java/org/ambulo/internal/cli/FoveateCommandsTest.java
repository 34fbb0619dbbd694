package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FoveateCommandsTest {
    @TempDir
    Path folder;

    private Path list(String text) throws IOException {
        return Files.writeString(folder.resolve("sources.csv"), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "azimuth,elevation,distance\n90,0,2\n0,45,2\n-90,0,3\n90,0,5\n",
                "Choir\r\nX;Y;Z\r\n0;2;0\r\n1,5;0;1,5\r\n\r\n0;-3;0\r\n0;5;0\r\n"
            })
    void printsARowForEachSourceInOrder(String text) throws IOException {
        assertThat(Commands.succeed("cluster", list(text)).lines())
                .containsExactly(
                        "source,cluster,cluster_azimuth,cluster_elevation",
                        "1,2,90,0",
                        "2,1,0,45",
                        "3,3,-90,0",
                        "4,2,90,0");
        assertThat(Commands.succeed("info", list(text))).contains("list of sources");
    }

    @Test
    void levelsWeighAndNamesStayText() throws IOException {
        Outside.Result result = Commands.run(
                "cluster",
                list("name,azimuth,level\n\"cat, black\",70,60\n=1+1,76,50\n"),
                "--plot",
                folder.resolve("plot.png"));
        assertThat(result.out().lines().skip(1)).containsExactly("\"cat, black\",1,70.545,0", "'=1+1,1,70.545,0");
        assertThat(result.err()).contains("2 sources in 1 cluster, 50% saved");
        assertThat(ImageIO.read(folder.resolve("plot.png").toFile()).getWidth()).isEqualTo(900);
    }

    @Test
    void opposedSourcesTheListenersPlaceAndABudgetAllHaveResults() throws IOException {
        Path file = list("x,y,z\n0,2,0\n0,-2,0\n0,0,0\n");
        Outside.Result paper = Commands.run("cluster", file, "--model", "paper");
        assertThat(paper.out().lines().skip(1)).allMatch(row -> row.matches("[12],2,-?90,0|3,1,0,0"));
        assertThat(paper.err()).contains("\"3\" is at the listener's own place");
        assertThat(Commands.run("cluster", list("azimuth\n0\n3\n"), "--budget", "1")
                        .err())
                .containsPattern("percentile [3-6]\\d.*raised to meet the budget");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "azimuth,elevation/0,100|line 2: elevation cannot be \"100\"",
                "x,y/1,2/3,|line 3: y cannot be \"\"",
                "azimuth,distance/0,-1|use 0 to 1000 m",
                "azimuth/NaN|azimuth cannot be",
                "x,azimuth/1,2|positions are unclear",
                "a,b/1,2|no header",
                "x,y|no rows"
            })
    void badRowsAreNamed(String text, String message) throws IOException {
        Outside.Result result = Commands.run("cluster", list(text.replace('/', '\n')));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("sources.csv", message).hasLineCount(1);
    }

    @Test
    void rendersEachOutputFromAListOfSources() throws IOException {
        WavWriter.write(folder.resolve("in.wav"), Signals.noise(3, 4800, 1), Signals.RATE);
        Path sources = list("azimuth,level\n110,0\n112,0\n-30,-40\n");
        Function<List<Object>, float[][]> render = options -> {
            Commands.succeed(Stream.concat(
                            Stream.of(
                                    "render",
                                    folder.resolve("in.wav"),
                                    folder.resolve("out.wav"),
                                    "--sources",
                                    sources),
                            options.stream())
                    .toArray());
            return SoundReader.readAll(folder.resolve("out.wav"));
        };
        assertThat(render.apply(List.of("--chain", "foveate"))).hasDimensions(16, 4800);
        assertThat(render.apply(List.of("--output", "stems", "--budget", "2", "--clusters", folder.resolve("log.csv"))))
                .hasDimensions(2, 4800);
        assertThat(folder.resolve("log.csv"))
                .content()
                .containsPattern("\n0,1,11[01].*,0,1,1 2\n")
                .contains("\n0,2,-30,0,1,3\n");
        for (List<Object> options : List.<List<Object>>of(
                List.of(),
                List.of("--output", "binaural"),
                List.of("--output", "room", "--scene", Outside.data("church/scene.xml")))) {
            float[][] ears = render.apply(options);
            assertThat(Signals.db(Signals.energy(ears[0], 0, 1000) / Signals.energy(ears[1], 0, 1000)))
                    .as("%s", options)
                    .isGreaterThan(4);
        }
    }
}
