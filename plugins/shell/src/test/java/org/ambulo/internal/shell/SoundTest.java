package org.ambulo.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.cli.Main;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoundTest {
    @TempDir
    Path folder;

    private static void command(Object... arguments) {
        assertThat(Main.run(
                        System.out,
                        System.err,
                        Stream.of(arguments).map(String::valueOf).toArray(String[]::new)))
                .isZero();
    }

    /** The path's jump falls on a block's edge in both hosts, so it also stands for automation. */
    @ParameterizedTest
    @CsvSource({"44100,37", "48000,441 1 0 2048 77 256", "96000,1000 3 4099"})
    void theChainOfThreeSoundsLikeTheCommand(int rateHz, String blocks) throws IOException {
        command("simulate", folder.resolve("room"), "--shoebox", "9x7x4", "--reverb", "0.6");
        float[] dry = Signals.noise(1, 40_000, 1)[0];
        WavWriter.write(folder.resolve("in.wav"), new float[][] {dry}, rateHz);
        Path moves = Files.writeString(
                folder.resolve("moves.csv"),
                "time,x,yaw\n0,3.4,30\n%1$s,3.4,30\n%1$s,2.6,-75.5\n".formatted(Numbers.exact(19_999.5 / rateHz)));
        command(
                "render",
                folder.resolve("in.wav"),
                folder.resolve("out.wav"),
                "--scene",
                folder.resolve("room"),
                "--y",
                "3.05",
                "--pitch",
                "-10",
                "--path",
                moves,
                "--block",
                "20000");
        float[][] expected = SoundReader.readAll(folder.resolve("out.wav"));
        Function<Integer, Object[]> play =
                frames -> Stream.concat(Stream.of("play", frames), Stream.of(blocks.split(" ", -1)))
                        .toArray();
        Script script = new Script(folder)
                .create("Room", 16, 16)
                .state("room", "scene = " + folder.resolve("room/scene.xml"))
                .then("set", "X", "3.4")
                .then("set", "Y", "3,05")
                .create("Rotate", 16, 16)
                .then("set", "Yaw", "30")
                .then("set", "Pitch", "-10")
                .create("Binaural", 16, 16)
                .then("start", rateHz, 4099, "offline")
                .input(Arrays.copyOf(dry, expected[0].length))
                .then(play.apply(20_000))
                .then("use", 0)
                .then("automate", "X", "2.6")
                .then("delays")
                .then("use", 1)
                .then("automate", "Yaw", "-75.5")
                .then("delays")
                .then("use", 2)
                .then("delays")
                .then(play.apply(expected[0].length - 20_000))
                .output("heard");
        List<double[]> delays =
                script.run().out().lines().map(Numbers::parseList).toList();
        float[][] heard = script.heard("heard", 16);
        System.out.println("Against the command at " + rateHz + " Hz: " + Signals.errorDb(heard, expected) + " dB");
        assertThat(Signals.errorDb(heard, expected)).isLessThan(-100);
        for (int c = 2; c < 16; c++) assertThat(Signals.energy(heard[c])).isZero();
        assertThat(delays.stream().map(each -> (int) each[0])).containsExactly(0, 0, (int) Math.round(0.0015 * rateHz));
        assertThat(delays.stream().mapToInt(each -> (int) each[1]).sum()).isEqualTo(expected[0].length - dry.length);
    }

    /** The two inputs are unplaced, so they stand as a pair only if the plug-in knows that 14 of its sources have no channel. */
    @Test
    void aNewRoomIsFreeAndAStateOfVersion1KeepsTheGridThroughSaving() throws IOException {
        float[][] dry = Signals.noise(2, 12_000, 1);
        WavWriter.write(folder.resolve("in.wav"), dry, 48_000);
        Script script = new Script(folder).create("Room", 2, 4).input(dry);
        Function<String, Script> bounce = name -> script.then("start", 48_000, 256, "offline")
                .input(dry)
                .then("play", 12_000, 256)
                .output(name);
        bounce.apply("new")
                .then("set", "Room Length", "60")
                .then("set", "Reverb Time", "0.5")
                .then("set", "Source 2 Directivity", "0.5")
                .then("set", "Source 2 Facing", "-90");
        bounce.apply("shaped")
                .state("room", "gain = -6")
                .then("save", folder.resolve("old"))
                .then("destroy")
                .create("Room", 2, 4)
                .then("load", folder.resolve("old"));
        bounce.apply("restored")
                .then("set", "Program", "Nearest")
                .then("wait", 300)
                .then("set", "Program", "Default");
        bounce.apply("default").run();

        Map<String, String> options = Map.of(
                "new", "--rendering free",
                "shaped",
                        "--rendering free --room-length 60 --reverb-time 0.5 --source2.directivity 0.5 --source2.facing -90",
                "restored", "--gain -6",
                "default", "--rendering free");
        for (Map.Entry<String, String> each : options.entrySet()) {
            command(Stream.concat(
                            Stream.of(
                                    "render",
                                    folder.resolve("in.wav"),
                                    folder.resolve("out.wav"),
                                    "--scene",
                                    "small-hall",
                                    "--chain",
                                    "room",
                                    "--order",
                                    1),
                            Stream.of(each.getValue().split(" ", -1)))
                    .toArray());
            float[][] expected = Stream.of(SoundReader.readAll(folder.resolve("out.wav")))
                    .map(channel -> Arrays.copyOf(channel, 12_000))
                    .toArray(float[][]::new);
            assertThat(Signals.errorDb(script.heard(each.getKey(), 4), expected))
                    .as(each.getKey())
                    .isLessThan(-100);
        }
    }

    /** A rotation mixes the channels of each degree, so any two that were swapped would show. */
    @Test
    void channelsKeepTheirOrderInEveryArrangement() throws IOException {
        float[][] input = Signals.noise(64, 64, 1);
        Map<String, Integer> layouts = new LinkedHashMap<>();
        IntStream.rangeClosed(4, 64).forEach(channels -> layouts.put(Script.first(channels), channels));
        IntStream.rangeClosed(1, 7).forEach(order -> layouts.put(Script.ambisonic(order), Harmonics.channels(order)));
        Script script = new Script(folder)
                .then("create", Script.bundle("Rotate"))
                .state("rotate", "yaw = 31", "pitch = 17", "roll = -52");
        layouts.keySet()
                .forEach(layout -> script.then("arrange", layout, layout)
                        .then("start", 48_000, 64, "offline")
                        .input(input)
                        .then("play", 64, 64)
                        .output(layout));
        script.run();
        for (Map.Entry<String, Integer> layout : layouts.entrySet()) {
            try (Processor rotate = Host.ready(
                    Ambulo.rotate(),
                    Host.OFFLINE.withChannels(layout.getValue()),
                    "yaw",
                    "31",
                    "pitch",
                    "17",
                    "roll",
                    "-52")) {
                float[][] expected = new float[layout.getValue()][64];
                rotate.process(input, expected, 0, 64);
                assertThat(Signals.errorDb(script.heard(layout.getKey(), layout.getValue()), expected))
                        .as(layout.getKey())
                        .isLessThan(-100);
            }
        }
    }

    @Test
    void foveateHas64SourcesOnABusOfAnotherWidth() throws IOException {
        Script script = new Script(folder)
                .create("Foveate", 64, 36)
                .then("set", "Source 64 Azimuth", "100")
                .then("set", "Source 20 Y", "-2")
                .then("start", 48_000, 256, "offline");
        float[][] input = new float[64][300];
        input[63][0] = 1;
        input[19][100] = 1;
        script.input(input).then("play", 300, 256).output("heard").run();
        float[][] heard = script.heard("heard", 36);
        double[] left = Harmonics.of(5, Vec3.polar(100, 0, 1));
        double[] right = Harmonics.of(5, new Vec3(0, -1, 0));
        for (int c = 0; c < 36; c++)
            assertThat(new double[] {heard[c][0], 2 * heard[c][100]})
                    .containsExactly(new double[] {left[c], right[c]}, within(1e-5));
    }

    @Test
    void aFreshRoomSoundsLiveAndItsPresetsAreRooms() throws IOException {
        Script script = new Script(folder)
                .create("Room", 2, 16)
                .then("start", 48_000, 256, "live")
                .then("bounce", "on")
                .input(Signals.impulse(30_000, 0, 1))
                .then("play", 30_000, 256)
                .output("hall")
                .then("set", "Program", "Room: anechoic")
                .then("start", 48_000, 256, "offline")
                .then("play", 30_000, 256)
                .output("anechoic");
        script.run();
        assertThat(Signals.energy(script.heard("hall", 16)[15], 20_000, 30_000)).isPositive();
        // The first of two inputs stands 2.5 m away, and 30 degrees to the left.
        float[][] anechoic = script.heard("anechoic", 16);
        assertThat(anechoic[3]).containsExactly(Signals.impulse(30_000, 0, 0.2 * Math.sqrt(3)), within(1e-4f));
        assertThat(anechoic[1]).containsExactly(Signals.impulse(30_000, 0, 0.2), within(1e-4f));
    }

    /** Each start is followed at once by live sound, which a processor that had to load again could not give. */
    @Test
    void aNewBlockSizeOrAReturnFromARenderLeavesNoSilence() throws IOException {
        Script script = new Script(folder)
                .create("Room", 1, 4)
                .create("Rotate", 4, 4)
                .create("Binaural", 4, 2)
                .input(Signals.noise(1, 2048, 1));
        List<String> starts = List.of("1024 offline", "256 live", "64 live", "2048 offline", "441 live");
        for (String start : starts) {
            String[] words = start.split(" ", -1);
            script.then("start", 48_000, words[0], words[1])
                    .then("play", 2048, words[0])
                    .output(start);
        }
        script.run();
        float[][] rendered = script.heard(starts.get(0), 2);
        assertThat(Signals.energy(rendered[0])).isPositive();
        for (String start : starts)
            assertThat(Signals.errorDb(script.heard(start, 2), rendered))
                    .as(start)
                    .isLessThan(-100);
    }

    @Test
    void bypassFadesAndKeepsTheLatency() throws IOException {
        float[] tone = Signals.tone(310, 19_200);
        Script script = new Script(folder)
                .create("Binaural", 4, 2)
                .then("start", 48_000, 512, "offline")
                .input(tone)
                .then("play", 4800, 512, 37)
                .then("automate", "Bypass", "On")
                .then("play", 4800, 512, 37)
                .then("delays")
                .then("automate", "Bypass", "Off")
                .then("play", 9600, 512, 37)
                .output("heard");
        int latency = (int) Numbers.parseList(script.run().out())[0];
        float[][] heard = script.heard("heard", 2);
        assertThat(latency).isPositive();
        assertThat(Arrays.copyOfRange(heard[0], 6000, 9600))
                .isEqualTo(Arrays.copyOfRange(tone, 6000 - latency, 9600 - latency));
        assertThat(Signals.energy(heard[1], 6000, 9600)).isZero();
        assertThat(Signals.energy(heard[1], 12_000, 19_200)).isPositive();
        for (float[] ear : heard) assertThat(Signals.clicksDb(ear, 2000)).isLessThan(-80);
    }

    @Test
    void noOldTailPlaysAfterABypass() throws IOException {
        WavWriter.write(folder.resolve("echo.wav"), Signals.spread(Signals.impulse(4000, 3000, 1), 1, 0, 0, 0), 48_000);
        float[] clicks = Signals.impulse(12_000, 0, 1);
        clicks[5000] = 0.5f;
        Script script = new Script(folder)
                .create("Room", 1, 4)
                .state("room", "scene = " + folder.resolve("echo.wav"), "align = off")
                .then("start", 48_000, 256, "offline")
                .input(clicks)
                .then("play", 512, 256)
                .then("automate", "Bypass", "On")
                .then("play", 2048, 256)
                .then("automate", "Bypass", "Off")
                .then("play", 9440, 256)
                .output("heard");
        script.run();
        assertThat(script.heard("heard", 4)[0]).containsExactly(Signals.impulse(12_000, 8000, 0.5), within(1e-5f));
    }

    @Test
    void swappingFilesDuringPlaybackNeitherClicksNorFallsSilent() throws IOException {
        WavWriter.write(folder.resolve("a.wav"), Signals.spread(new float[] {1}, 1, 0, 0, 0), 48_000);
        WavWriter.write(folder.resolve("b.wav"), Signals.spread(new float[] {1}, 0.5, 0.5, 0, 0), 48_000);
        Script script = new Script(folder)
                .create("Room", 1, 4)
                .state("room", "scene = " + folder.resolve("a.wav"))
                .then("start", 48_000, 256, "live")
                .input(Signals.tone(500, 96_000))
                .then("bounce", "on")
                .then("play", 4800, 96)
                .then("bounce", "off");
        for (String name : List.of("b.wav", "missing.wav", "a.wav", "b.wav", "a.wav", "b.wav"))
            script.state("room", "scene = " + folder.resolve(name))
                    .then("play", 9600, 96)
                    .then("save", folder.resolve("state"));
        script.then("bounce", "on").then("play", 9600, 96).output("heard").run();
        float[] heard = script.heard("heard", 4)[0];
        assertThat(Signals.clicksDb(heard, 1000)).isLessThan(-80);
        for (int at = 0; at + 96 <= heard.length; at += 96)
            assertThat(Signals.peak(heard, at, at + 96)).isBetween(0.49, 1.01);
        assertThat(Signals.peak(heard, heard.length - 96, heard.length)).isCloseTo(0.5, within(1e-3));
    }
}
