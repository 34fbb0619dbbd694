package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderTest {
    @TempDir
    Path folder;

    private Path wav(String name, float[]... samples) {
        WavWriter.write(folder.resolve(name), samples, Signals.RATE);
        return folder.resolve(name);
    }

    private float[][] render(Path input, Object... options) {
        Commands.succeed(Stream.concat(Stream.of("render", input, folder.resolve("out.wav")), Stream.of(options))
                .toArray());
        return SoundReader.readAll(folder.resolve("out.wav"));
    }

    /** The level of the left ear over the right, in the band where the head's shadow is clear. */
    private static double leftDb(float[][] ears, double from, double to) {
        double[] energy = Stream.of(ears)
                .mapToDouble(ear -> Signals.energy(Signals.band(
                        Arrays.copyOfRange(ear, (int) (from * Signals.RATE), (int) (to * Signals.RATE)),
                        2000,
                        10_000,
                        100)))
                .toArray();
        return Signals.db(energy[0] / energy[1]);
    }

    /**
     * The source goes front, left, behind and right. With the head still it is heard on the left and then on the right; a
     * head that turns beyond it hears the opposite, and one that follows it hears neither.
     */
    @Test
    void aSingerCirclesTheListenerInTheMeasuredChurch() throws IOException {
        Object[] files = {
            "--scene",
            Outside.data("church/scene.xml"),
            "--hrtf",
            Outside.data("hrtf/FHK_HRIR_L2354.sofa"),
            "--path",
            folder.resolve("moves.csv")
        };
        double[][] sides = new double[3][];
        for (int turn = 0; turn < 3; turn++) {
            int yaw = new int[] {0, 110, 180}[turn];
            Files.writeString(
                    folder.resolve("moves.csv"),
                    "time,source1.azimuth,yaw\n0,0,0\n0.4,110,%d\n2,110,%d\n2.3,180,0\n2.6,250,%d\n4.5,250,%d\n4.8,360,0\n"
                            .formatted(yaw, yaw, -yaw, -yaw));
            float[][] ears = render(Outside.data("dry/singing.wav"), files);
            assertThat(ears.length).isEqualTo(2);
            assertThat(ears[0].length / 48_000.0).isCloseTo(4.87 + 1.46, within(0.05));
            sides[turn] = new double[] {leftDb(ears, 0.6, 2), leftDb(ears, 3, 4.5)};
        }
        // The church's reverberation dilutes the direct sound's difference between the ears to a few decibels.
        assertThat(sides[0][0]).isGreaterThan(1.5);
        assertThat(sides[0][1]).isLessThan(-1.5);
        assertThat(Math.abs(sides[1][0] - sides[1][1])).isLessThan((sides[0][0] - sides[0][1]) / 2);
        assertThat(sides[2][0]).isLessThan(-3);
        assertThat(sides[2][1]).isGreaterThan(3);
    }

    /** Clicks leave the direct sound in the clear, so its interaural delay can be held to the sine of its direction. First order reaches about 450 of a head's 700 microseconds. */
    @Test
    void clicksFollowTheMovingSourceAndTheTurningHead() throws IOException {
        Path moves = Files.writeString(folder.resolve("moves.csv"), "time,source1.azimuth,yaw\n0,0,0\n12,360,-120\n");
        float[][] ears = render(
                wav("clicks.wav", Signals.of(12 * Signals.RATE, i -> i % Signals.RATE == 0 ? 1 : 0)),
                "--scene",
                Outside.data("church/scene.xml"),
                "--hrtf",
                Outside.data("hrtf/FHK_HRIR_L2354.sofa"),
                "--path",
                moves);
        for (int second = 1; second < 12; second++) {
            int click = second * Signals.RATE;
            IntFunction<float[]> direct =
                    ear -> Signals.of(1000, i -> i < 300 || i > 520 ? 0 : ears[ear][click + i - 300]);
            double micros = Signals.leftLeadMicros(direct.apply(0), direct.apply(1), 0, 1000);
            double sine = Math.sin(Math.toRadians(40 * second));
            if (Math.abs(sine) > 0.6)
                assertThat(Math.signum(sine) * micros).as("at %d s", second).isBetween(250.0, 700.0);
            else assertThat(micros).as("at %d s", second).isCloseTo(450 * sine, within(130.0));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100, 256, 100_000})
    void writesTheInputPlusTheTailAtAnyBlockSize(int block) {
        float[][] response = Rooms.response(2, 9000, 1);
        float[] input = Signals.noise(1, 3000, 2)[0];
        double[][] expected = new double[2][3000 + 8999];
        for (int c = 0; c < 2; c++) Signals.addConvolution(expected[c], input, response[c], 1);
        float[][] heard = render(wav("in.wav", input), "--scene", wav("ir.wav", response), "--block", block);
        assertThat(heard).hasDimensions(2, 11_999);
        assertThat(Signals.errorDb(heard, expected)).isLessThan(-100);
    }

    @Test
    void anAmbisonicInputSetsTheOrderAndIsConverted() {
        float[][] heard = render(
                wav("in.wav", Signals.spread(new float[] {1}, Math.sqrt(0.5), 1, 0, 0)),
                "--chain",
                "rotate",
                "--input-channels",
                "FuMa",
                "--yaw",
                "-90");
        assertThat(Signals.errorDb(heard, Signals.spread(new float[] {1}, 1, 1, 0, 0)))
                .isLessThan(-100);
        assertThat(render(wav("in.wav", Signals.noise(9, 10, 1))).length).isEqualTo(2);
    }

    @Test
    void optionsOverrideAPresetWhoseFilesAreBesideIt() throws IOException {
        wav("ir.wav", new float[] {1});
        Path preset = Files.writeString(folder.resolve("p.txt"), "scene = ir.wav\ngain = -20\nsource2.gain = 12\n");
        assertThat(render(
                        wav("in.wav", new float[] {0.5f}, new float[] {0.25f}),
                        "--preset",
                        preset,
                        "--source2.gain",
                        "20")[0][0])
                .isCloseTo(0.3f, within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "render NONE OUT|does not exist",
                "render IN IN --scene IR|is also an input",
                "render IN OUT --scene IR --yow 3|did you mean --yaw?",
                "render IN OUT --scene IR --x left|x cannot be \"left\"",
                "render IN OUT --scene IR --block 0|--block cannot be",
                "render IN OUT --scene IR --source3.x 1|no source 3",
                "render IN OUT --scene IR --scenario crypt|choose from default",
                "render IN OUT --scene IR --hrtf IR|give a SOFA file",
                "render IN OUT --chain rotate|1 channel, but ambix takes",
                "render IN OUT --chain room,reverb|no processor \"reverb\"",
                "render IN NONE/out.wav --scene IR|cannot be written",
                "render IN|OUT.wav",
                "rendr|did you mean render?",
                "render IN OUT --scene IR --path IR|give a path",
                "render IN OUT --preset paper-damped|describes a room",
                "simulate NONE|no size",
                "info NONE|does not exist"
            })
    void aMistakeGivesOneLineAndLosesNothing(String line, String message) throws IOException {
        Map<String, Path> files = Map.of(
                "IN",
                wav("in.wav", new float[] {1}),
                "IR",
                wav("ir.wav", Signals.noise(4, 9, 1)),
                "OUT",
                Files.writeString(folder.resolve("out.wav"), "earlier"),
                "NONE",
                folder.resolve("none"),
                "NONE/out.wav",
                folder.resolve("none/out.wav"));
        Outside.Result result = Commands.run(Stream.of(line.split(" ", -1))
                .map(word -> files.containsKey(word) ? files.get(word) : word)
                .toArray());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines().filter(text -> !text.endsWith("%")))
                .singleElement()
                .asString()
                .startsWith("ambulo: ")
                .contains(message);
        assertThat(folder.resolve("out.wav")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.wav", "ir.wav", "out.wav");
    }
}
