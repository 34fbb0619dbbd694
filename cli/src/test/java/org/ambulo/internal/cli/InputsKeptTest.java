package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No verb's output replaces a file that it reads, however either is named. */
class InputsKeptTest {
    private static final String ROOM = "--shoebox 5x4x3 --absorption 0.7 --grid 2 --area 2x2 --order 1";

    @TempDir
    static Path folder;

    /** A word that starts with @ is a file in the folder. */
    private static Outside.Result run(String line) {
        return Commands.run(Stream.of(line.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    }

    @BeforeAll
    static void writeInputs() throws IOException {
        assertThat(run("simulate @room " + ROOM).status()).isZero();
        WavWriter.write(folder.resolve("dry.wav"), Signals.noise(1, 4800, 1), 48_000);
        WavWriter.write(folder.resolve("phones.wav"), new float[][] {{1, 0}}, 48_000);
        Files.copy(
                Outside.ROOT.resolve("core/src/main/resources/org/ambulo/hrtf/MIT_KEMAR_normal_pinna.sofa"),
                folder.resolve("head.sofa"));
        Files.writeString(folder.resolve("walk.csv"), "time,x\n0,2\n");
        Files.writeString(folder.resolve("places.csv"), "azimuth\n10\n");
        Files.writeString(folder.resolve("me.csv"), "head width,15 cm\n");
        Files.writeString(folder.resolve("quiet.txt"), "gain = -6\n");
        Files.writeString(folder.resolve("wide.txt"), "percentile = 60\n");
        Files.writeString(folder.resolve("tracker.txt"), "/turn = yaw\n");
        Files.writeString(
                folder.resolve("show.txt"),
                "scene = room\npreset = quiet.txt\nosc-profile = tracker.txt\n[source 1]\nfile = dry.wav\n[preset b]\nheadphones = phones.wav\n");
        Files.createSymbolicLink(folder.resolve("here"), folder);
    }

    @ParameterizedTest(name = "{1} in {0}")
    @CsvSource(delimiter = '|', textBlock = """
            render @dry.wav OUT --scene @room                                   | room/ir/001.wav
            render @dry.wav OUT --scene @room                                   | room/scene.xml
            render @dry.wav OUT --scene @room --hrtf @head.sofa                 | head.sofa
            render @dry.wav OUT --scene @room --preset @quiet.txt               | quiet.txt
            render @dry.wav OUT --scene @room --path @walk.csv                  | walk.csv
            render @dry.wav @new.wav --sources @places.csv --clusters OUT       | places.csv
            render @dry.wav @new.wav --output room --scene @room --clusters OUT | room/scene.xml
            render @show.txt OUT --seconds 0.1                                  | room/ir/000.wav
            render @show.txt OUT --path @walk.csv                               | walk.csv
            live @show.txt LIVE --record OUT                                    | room/ir/002.wav
            live @show.txt LIVE --record OUT                                    | room/scene.xml
            live @show.txt LIVE --record OUT                                    | quiet.txt
            live @show.txt LIVE --record OUT                                    | tracker.txt
            live @show.txt LIVE --record OUT                                    | phones.wav
            live @show.txt LIVE --record OUT                                    | show.txt
            cluster @places.csv --plot OUT                                      | places.csv
            cluster @places.csv --preset @wide.txt --plot OUT                   | wide.txt
            measure spectral --hrtf @head.sofa --order 1 --probe OUT            | head.sofa
            measure doa --scene @room --preset @quiet.txt --csv OUT             | quiet.txt
            personalise @me.csv OUT --like @head.sofa                           | head.sofa
            personalise @me.csv @me.sofa --plot OUT                             | me.csv
            """)
    void anOutputThatIsAnInputIsRefusedUnderEveryName(String line, String input) throws IOException {
        Path file = folder.resolve(input);
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), file);
        Path hard = Files.createLink(folder.resolve("hard"), file);
        try {
            Map<String, Integer> before = contents();
            for (String name : new String[] {input, "soft", "hard", "here/room/../" + input}) {
                Outside.Result result = run(line.replace("LIVE", "--audio none --osc-port off --seconds 0.1")
                        .replace("OUT", "@" + name));
                assertThat(result.err()).as(name).contains("is also an input");
                assertThat(result.status()).isEqualTo(2);
                assertThat(contents()).isEqualTo(before);
            }
        } finally {
            Files.delete(soft);
            Files.delete(hard);
        }
    }

    @Test
    void twoNewOutputsCannotMeetThroughALinkedFolder() {
        assertThat(run("render @dry.wav @new.wav --sources @places.csv --clusters @here/new.wav")
                        .err())
                .contains("another output");
    }

    @Test
    void aPictureCannotReplaceAResponseThatItShows() throws IOException {
        Files.createSymbolicLink(folder.resolve("plot.png"), folder.resolve("room/ir/000.wav"));
        Map<String, Integer> before = contents();
        assertThat(run("measure room @room --plot @plot.png").err()).contains("is also an input");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aSimulationKeepsTheDescriptionAndTheSoundThatItReads() throws IOException {
        assertThat(run("simulate @again " + ROOM).status()).isZero();
        assertThat(run("simulate @again --preset @again/room.txt").status()).isZero();
        assertThat(folder.resolve("again/room-1.txt")).doesNotExist();
        Path description = folder.resolve("again/room.txt");
        String edited = Files.readString(description) + "# My own remark.\n";
        Files.writeString(description, edited);
        assertThat(run("simulate @again --preset @again/room.txt --absorption 0.8")
                        .err())
                .contains("kept as");
        assertThat(folder.resolve("again/room-1.txt")).hasContent(edited);
        assertThat(description).content().contains("absorption = 0.8");

        Map<String, Integer> before = contents();
        assertThat(run("simulate @again --preset church --for @again/ir/000.wav")
                        .err())
                .contains("is also an input");
        assertThat(contents()).isEqualTo(before);
    }

    private static Map<String, Integer> contents() throws IOException {
        Map<String, Integer> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList())
                hashes.put(folder.relativize(file).toString(), Arrays.hashCode(Files.readAllBytes(file)));
        }
        return hashes;
    }
}
