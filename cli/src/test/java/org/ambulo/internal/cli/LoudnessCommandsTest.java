package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoudnessCommandsTest {
    private static Path wav(Path folder, String name, float[]... channels) {
        WavWriter.write(folder.resolve(name), channels, Signals.RATE);
        return folder.resolve(name);
    }

    @Test
    void loudnessFollowsTheCalibrationAndTakesTheLoudestChannel(@TempDir Path folder) {
        Path tone = wav(folder, "tone.wav", Signals.spread(Signals.tone(1000, 96_000), 0, 0.01));
        JsonObject result = Commands.json("measure", "loudness", tone, "--full-scale-db", "100");
        assertThat(result.get("sone").getAsDouble()).isCloseTo(4, withinPercentage(5));
        assertThat(result.get("phon").getAsDouble()).isCloseTo(60, within(0.7));
        assertThat(result.get("channel").getAsInt()).isEqualTo(2);
        assertThat(result.getAsJsonArray("specific")).hasSize(240);
        assertThat(Commands.succeed("measure", "loudness", tone, "--full-scale-db", "80,0 dB"))
                .contains("at 40.0 dB SPL", "8 to  9");
    }

    @Test
    void audibilityGrowsWithTheError(@TempDir Path folder) {
        float[][] noise = Signals.noise(2, 48_000, 1);
        Path reference = wav(folder, "reference.wav", noise[0]);
        assertThat(Commands.json("measure", "audibility", reference, reference)
                        .get("sone")
                        .getAsDouble())
                .isZero();
        Path faint = wav(folder, "faint.wav", Signals.of(48_000, i -> noise[0][i] + 0.1 * noise[1][i]));
        assertThat(Commands.succeed("measure", "audibility", reference, faint))
                .contains("inaudible", "0.78", "SNR is 20.0 dB");
        Path loud = wav(folder, "loud.wav", Signals.of(48_000, i -> noise[0][i] + noise[1][i]));
        assertThat(Commands.json("measure", "audibility", reference, loud)
                        .get("audible")
                        .getAsBoolean())
                .isTrue();

        double gain = Decibels.amplitude(-Commands.json("measure", "snr", reference, "--max-error", "0.5")
                .get("snr_db")
                .getAsDouble());
        Path predicted = wav(folder, "predicted.wav", Signals.of(48_000, i -> noise[0][i] + gain * noise[1][i]));
        assertThat(Commands.json("measure", "audibility", reference, predicted)
                        .get("sone")
                        .getAsDouble())
                .isCloseTo(0.5, withinPercentage(10));
    }

    @Test
    void soundsThatCannotBeMeasuredAreRefused(@TempDir Path folder) {
        Path mono = wav(folder, "mono.wav", Signals.tone(100, 100));
        Path silent = wav(folder, "silent.wav", new float[100]);
        assertThat(Commands.run("measure", "audibility", mono, wav(folder, "two.wav", new float[2][9]))
                        .err())
                .contains("2 channels", "export both alike");
        assertThat(Commands.run("measure", "audibility", silent, mono).err()).contains("silent", "--full-scale-db");
        assertThat(Commands.run("measure", "loudness", wav(folder, "nan.wav", new float[] {Float.NaN}))
                        .err())
                .contains("not numbers");
        assertThat(Commands.run("measure", "loudness", mono, "--full-scale-db", "loud")
                        .err())
                .contains("use 0 to 200");
        assertThat(Commands.json("measure", "loudness", silent).get("sone").getAsDouble())
                .isZero();
    }
}
