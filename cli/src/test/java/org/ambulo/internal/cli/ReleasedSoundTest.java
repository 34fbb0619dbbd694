package org.ambulo.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Released;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Released command lines keep their sound. They name no shipped preset, since those may improve. */
class ReleasedSoundTest {
    @TempDir
    static Path folder;

    /** A word that starts with @ is a file in the folder, and one that starts with v1/ a stored sample. */
    private static void run(String line) {
        Commands.succeed(Stream.of(line.split(" "))
                .map(word -> word.startsWith("@")
                        ? folder.resolve(word.substring(1))
                        : word.startsWith("v1/") ? Released.sample(word.substring(3)) : word)
                .toArray());
    }

    @BeforeAll
    static void writeInputs() throws IOException {
        WavWriter.write(folder.resolve("mono.wav"), Signals.noise(1, 48_000, 1), 48_000);
        WavWriter.write(folder.resolve("tone.wav"), new float[][] {Signals.tone(500, 48_000)}, 48_000);
        WavWriter.write(folder.resolve("long.wav"), Signals.noise(1, 110_000, 2), 48_000);
        WavWriter.write(folder.resolve("four.wav"), Signals.noise(4, 44_100, 3), 44_100);
        WavWriter.write(folder.resolve("sixteen.wav"), Signals.noise(16, 48_000, 4), 48_000);
        WavWriter.write(
                Files.createDirectories(folder.resolve("sounds")).resolve("pair.wav"),
                Signals.noise(2, 7001, 5),
                48_000);
        Files.writeString(folder.resolve("walk.csv"), "time,x,y\n0,2.1,2.3\n1,3.8,3.6\n");
        Files.writeString(folder.resolve("turn.csv"), "time,yaw,pitch,roll\n0,10,0,0\n1,130,-35,20\n");
        Files.writeString(folder.resolve("circle.csv"), "time,source1.azimuth\n0,-20\n1,70\n");
        Files.writeString(
                folder.resolve("sources.csv"),
                "azimuth,elevation,distance,level\n10,0,2,0\n95,5,3,-3\n97,6,3,-6\n-140,30,0.6,-9\n");
        run("simulate @room --shoebox 5x4x3 --reverb 0.4 --grid 1 --area 2x2 --order 1");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    room             | @mono.wav    | --chain room --scene v1/room.txt --path @walk.csv
                    room-geometric   | @mono.wav    | --scene v1/room.txt --direct geometric --path @walk.csv --yaw 40
                    rotate           | @sixteen.wav | --chain rotate --path @turn.csv
                    binaural         | @sixteen.wav | --chain binaural
                    binaural-ls      | @four.wav    | --input-channels fuma --method ls --diffuse flat --path @turn.csv
                    foveate          | @four.wav    | --sources @sources.csv --output ambisonic --chain foveate --order 2 --path @circle.csv
                    foveate-binaural-still | @four.wav | --sources @sources.csv --output binaural --clustering off --yaw 25
                    foveate-room     | @four.wav    | --sources @sources.csv --output room --scene @room
                    preset           | @mono.wav    | --preset v1/preset.txt --y 0.3
                    scene            | @long.wav    | --scene v1/scene.xml --path v1/path.csv
                    simulated        | @four.wav    | --scene @room --panning distance --x 2.2 --y 1.7 --block 100
                    """)
    void render(String name, String input, String options) throws IOException {
        run("render " + input + " @out.wav " + options);
        Released.assertSound(name, SoundReader.readAll(folder.resolve("out.wav")));
    }

    /**
     * Release 0.1.0 modulated whatever moved in this output. Without that a moving sound comes a fraction of a frame sooner or
     * later, which changes a low tone's samples little and white noise's much.
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource({"foveate-binaural-tone,@tone.wav,'',-27", "foveate-binaural,@four.wav,--sources @sources.csv,-7"})
    void motionInFoveatesBinauralOutput(String name, String input, String options, double mostDb) throws IOException {
        run("render " + input + " @out.wav --output binaural --path @circle.csv " + options);
        Released.assertSound(name, SoundReader.readAll(folder.resolve("out.wav")), mostDb);
    }

    @Test
    void installation() throws IOException {
        Files.copy(
                Outside.ROOT.resolve("cli/src/test/resources/stored/v1/installation.txt"), folder.resolve("show.txt"));
        run("live @show.txt --osc-port off --seconds 1 --record @live.wav");
        Released.assertSound("installation", SoundReader.readAll(folder.resolve("live.wav")));
    }
}
