package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Recordings;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code render} and {@code live} make of an input's channels. The wave comes from 60 degrees left and 20 up. */
class InputChannelsTest {
    private static final double X = Math.cos(Math.toRadians(60)) * Math.cos(Math.toRadians(20));
    private static final double Y = Math.sin(Math.toRadians(60)) * Math.cos(Math.toRadians(20));
    private static final double Z = Math.sin(Math.toRadians(20));
    private static final double W_FUMA = Math.sqrt(0.5);

    @TempDir
    Path folder;

    private final float[] sound = Signals.spread(Signals.noise(1, 6000, 1)[0], 0.2)[0];
    private String said = "";

    private float[][] wave(double... gains) {
        return Signals.spread(sound, gains);
    }

    private Path wav(String name, float[][] samples) {
        WavWriter.write(folder.resolve(name), samples, Signals.RATE);
        return folder.resolve(name);
    }

    private Outside.Result run(Path input, Object... options) {
        return Commands.run(Stream.concat(Stream.of("render", input, folder.resolve("out.wav")), Stream.of(options))
                .toArray());
    }

    private float[][] render(Path input, Object... options) {
        Outside.Result result = run(input, options);
        assertThat(result.status()).as(result.err()).isZero();
        said = result.err();
        return SoundReader.readAll(folder.resolve("out.wav"));
    }

    private void assertHolds(float[][] heard, double... gains) {
        assertThat(heard).hasDimensions(gains.length, sound.length);
        assertThat(Signals.errorDb(heard, wave(gains))).isLessThan(-100);
    }

    @Test
    void fumaIsKnownByItsTrackNamesOrItsEnding() {
        Path recorded = Recordings.described(folder.resolve("a.wav"), wave(W_FUMA, X, Y, Z), "", "W X Y Z");
        assertHolds(render(recorded, "--chain", "rotate"), 1, Y, Z, X);
        assertThat(said).contains("FuMa by its track names").doesNotContain("warning");
        assertHolds(render(recorded, "--chain", "rotate", "--input-channels", "ambix"), W_FUMA, X, Y, Z);
        assertHolds(render(wav("a.amb", wave(W_FUMA, X, Y, Z)), "--chain", "rotate"), 1, Y, Z, X);
        render(recorded, "--scene", wav("ir.wav", new float[][] {{1}}));
        assertThat(said).contains("warning").contains("played as a dry source");
    }

    @Test
    void unmarkedFumaAndN3dAreWarnedOfAndAmbixIsNot() {
        render(wav("a.wav", wave(W_FUMA, X, Y, Z)), "--chain", "rotate");
        assertThat(said).contains("warning").contains("to fuma or ambix");
        double n3d = Math.sqrt(3);
        render(wav("a.wav", wave(1, n3d * Y, n3d * Z, n3d * X)), "--chain", "rotate");
        assertThat(said).contains("warning").contains("to n3d or ambix");
        render(wav("a.wav", wave(1, Y, Z, X)), "--chain", "rotate");
        assertThat(said).isEmpty();
    }

    @Test
    void aFormatIsConvertedIfItsCapsulesAreKnown() {
        double third = Math.sqrt(1.0 / 3);
        float[][] capsules = wave(DoubleStream.of(X + Y + Z, X - Y - Z, -X + Y - Z, -X - Y + Z)
                .map(along -> 0.5 + 0.5 * third * along)
                .toArray());
        Path file = folder.resolve("a.wav");
        assertHolds(
                render(Recordings.described(file, capsules, "", "FLU FRD BLD BRU"), "--chain", "rotate"), 1, Y, Z, X);
        assertThat(said).contains("ideal cardioids");
        assertThat(run(Recordings.described(file, capsules, "Mic Position=Endfire", "FLU FRD BLD BRU"))
                        .err())
                .contains("maker's program");
        assertThat(run(Recordings.described(file, capsules, "A-format", "")).status())
                .isEqualTo(2);
        assertHolds(render(file, "--chain", "rotate", "--input-channels", "A-Format"), 1, Y, Z, X);
    }

    @Test
    void aQuadMaskIsWarnedOfUnlessTheSoundIsClearlyAmbix() {
        Path file = folder.resolve("a.wav");
        render(Recordings.masked(file, wave(1, Y, Z, X), 0x33), "--chain", "rotate");
        assertThat(said).isEmpty();
        render(Recordings.masked(file, wave(1, 1, 0, 0), 0x107), "--chain", "rotate");
        assertThat(said).isEmpty();
        for (double right : new double[] {1, 0}) {
            render(Recordings.masked(file, wave(1, right, 0, 0), 0x33), "--chain", "rotate");
            assertThat(said).contains("warning").contains("0x33").contains("speakers");
        }
        double diagonal = Math.sqrt(0.5);
        assertHolds(
                render(file, "--chain", "rotate", "--input-channels", "speakers", "--order", 1),
                1,
                diagonal,
                0,
                diagonal);
    }

    @Test
    void fivePointOnePlaysFromItsLoudspeakersUnlessThereIsAScene() {
        Path file = Recordings.masked(folder.resolve("a.wav"), wave(0, 0, 0, 0.5, 0, 1), 0x3f);
        double angle = Math.toRadians(-110);
        assertHolds(render(file, "--chain", "rotate", "--order", 1), 1.5, Math.sin(angle), 0, Math.cos(angle));
        float[][] ears = render(file);
        assertThat(said).contains("FL FR FC LFE BL BR").doesNotContain("warning");
        assertThat(Signals.energy(ears[1])).isGreaterThan(2 * Signals.energy(ears[0]));
        render(file, "--scene", wav("ir.wav", new float[][] {{1}}));
        assertThat(said).doesNotContain("loudspeaker");
        render(file, "--seconds", 0.1, "--order", 1);
        assertThat(said).contains("played as a dry source; set --input-channels to speakers");
    }

    @Test
    void horizontalBFormatHasNoHeight() {
        assertHolds(render(wav("a.amb", wave(W_FUMA, 0.5, 0.8)), "--chain", "rotate"), 1, 0.8, 0, 0.5);
        assertThat(render(folder.resolve("a.amb")).length).isEqualTo(2);
        // U and V are cos 2a and sin 2a, which SN3D scales by half the root of 3.
        double scale = Math.sqrt(3) / 2;
        assertHolds(
                render(wav("a.amb", wave(W_FUMA, 0.6, 0.8, -0.28, 0.96)), "--chain", "rotate"),
                1,
                0.8,
                0,
                0.6,
                scale * 0.96,
                0,
                0,
                0,
                scale * -0.28);
        Path unmarked = wav("a.wav", wave(1, 0.8, 0.5));
        assertThat(run(unmarked, "--chain", "rotate").err()).contains("fuma for W X Y");
        assertHolds(render(unmarked, "--chain", "rotate", "--input-channels", "ambix"), 1, 0.8, 0, 0.5);
    }

    @Test
    void spareChannelsAreLeftOutWithAWarningIfTheySound() {
        double[] left = {1, 1, 0, 0, 0, 0, -0.5, 0, -Math.sqrt(0.75)};
        float[][] whole = render(wav("nine.wav", wave(left)));
        double[] padded = Arrays.copyOf(left, 10);
        assertThat(render(wav("ten.wav", wave(padded)), "--input-channels", "ambix"))
                .isDeepEqualTo(whole);
        assertThat(said).isEmpty();
        padded[9] = 0.1;
        assertThat(render(wav("ten.wav", wave(padded)), "--chain", "rotate,binaural"))
                .isDeepEqualTo(whole);
        assertThat(said).contains("sound after channel 9");
    }

    @Test
    void headLockedStereoReachesTheEarsUnturnedAndOnTime() {
        float[][] click = Signals.spread(Signals.impulse(1000, 100, 0.5), 1, 0, 0, 1, 0, 0);
        float[][] field = render(wav("a.wav", Arrays.copyOf(click, 4)), "--yaw", 90);
        int arrival = Signals.peakFrame(render(folder.resolve("a.wav"))[0]);
        click[4] = Signals.impulse(1000, 100, 0.25);
        float[][] both = render(wav("a.wav", click), "--input-channels", "ambix", "--yaw", 90);
        assertThat(both[1]).containsExactly(field[1]);
        float[] added = Signals.of(field[0].length, i -> both[0][i] - field[0][i]);
        assertThat(Signals.peakFrame(added)).isBetween(arrival - 24, arrival + 24);
        assertThat(Signals.errorDb(
                        new float[][] {added},
                        new float[][] {Signals.impulse(added.length, Signals.peakFrame(added), 0.25)}))
                .isLessThan(-100);
        assertHolds(
                render(wav("a.wav", wave(10, 0, 0, 10, 3, 7)), "--chain", "rotate", "--yaw", -90, "--gain", -20),
                1,
                1,
                0,
                0,
                0.3,
                0.7);
    }

    @Test
    void liveLoopsFlacWithHeadLockedStereoAsRenderPlaysIt() {
        Path flac = folder.resolve("a.flac");
        Path wav = wav("a.wav", wave(1, Y, Z, X, 0.3, 0.7));
        assertThat(Outside.run(Outside.program("ffmpeg"), "-i", wav, flac).status())
                .isZero();
        float[][] thrice = Stream.of(SoundReader.readAll(wav))
                .map(channel -> Signals.of(3 * channel.length, i -> channel[i % channel.length]))
                .toArray(float[][]::new);
        float[][] expected = render(wav("thrice.wav", thrice), "--input-channels", "ambix", "--yaw", 40);
        Path take = folder.resolve("take.wav");
        Commands.succeed(
                "live",
                flac,
                "--input-channels",
                "ambix",
                "--yaw",
                40,
                "--audio",
                "none",
                "--osc-port",
                "off",
                "--ceiling",
                "off",
                "--seconds",
                0.375,
                "--record",
                take);
        assertThat(Signals.errorDb(
                        SoundReader.readAll(take),
                        Stream.of(expected)
                                .map(ear -> Arrays.copyOf(ear, 18_000))
                                .toArray(float[][]::new)))
                .isLessThan(-90);
    }

    @ParameterizedTest
    @ValueSource(strings = {"o.flac", "o.AIF", "o.mp3", "o.amb", "o.caf", "o.ogg"})
    void anOutputThatNamesAnotherFormatIsRefusedByEveryVerb(String name) {
        Path input = wav("a.wav", wave(1, Y, Z, X));
        Path output = folder.resolve(name);
        for (Object[] command : new Object[][] {
            {"render", input, output},
            {"render", input, output, "--seconds", 1},
            {"live", input, "--audio", "none", "--osc-port", "off", "--seconds", 0.1, "--record", output},
            {"measure", "spectral", "--order", 1, "--probe", output}
        }) {
            Outside.Result result = Commands.run(command);
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("name it " + folder.resolve("o.wav"));
            assertThat(Files.exists(output)).isFalse();
        }
    }
}
