package org.ambulo.internal.loudness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoudnessTest {
    private static final double[] SIGNAL_1_DB = {
        -60, -60, 78, 79, 89, 72, 80, 89, 75, 87, 85, 79, 86, 80, 71, 70, 72, 71, 72, 74, 69, 65, 67, 77, 68, 58, 45, 30
    };

    private static Loudness measure(float[] signal, int rateHz) {
        return Loudness.of(Spectrum.of(signal, rateHz).thirdOctaves().times(Loudness.calibration(100)), false);
    }

    private static void assertWithinTolerances(Loudness loudness, int signal, double sone, double phon)
            throws IOException {
        assertThat(loudness.sone()).isCloseTo(sone, withinPercentage(1));
        assertThat(loudness.phon()).isCloseTo(phon, within(0.15));
        List<String> rows = Files.readAllLines(Outside.data("iso532/signal_0" + signal + ".csv"));
        assertThat(loudness.specific()).hasSize(rows.size() - 1);
        for (int i = 1; i < rows.size(); i++) {
            double[] row = Numbers.parseList(rows.get(i));
            assertThat(loudness.specific().get(i - 1)).as("at %s Bark", row[0]).isBetween(row[2], row[3]);
        }
    }

    @Test
    void theStandardsBandLevelsGiveItsLoudness() throws IOException {
        assertWithinTolerances(
                Loudness.of(ThirdOctaves.of(band -> Math.pow(10, SIGNAL_1_DB[band] / 10)), false), 1, 83.296, 103.802);
    }

    @ParameterizedTest
    @CsvSource({"2,14.655,78.733", "3,4.019,60.069", "4,1.549,46.317", "5,10.498,73.92"})
    void theStandardsSignalsGiveItsLoudnessAtAnyRate(int signal, double sone, double phon, @TempDir Path folder)
            throws IOException {
        Path file = Outside.data("iso532/signal_0" + signal + ".wav");
        assertWithinTolerances(measure(SoundReader.readAll(file)[0], 48_000), signal, sone, phon);
        for (int rateHz : new int[] {32_000, 44_100, 96_000}) {
            Path other = folder.resolve(rateHz + ".wav");
            Outside.run(Outside.program("sox"), file, "-e", "float", "-r", rateHz, other);
            assertWithinTolerances(measure(SoundReader.readAll(other)[0], rateHz), signal, sone, phon);
        }
    }

    /** The definition of the sone. */
    @ParameterizedTest
    @ValueSource(ints = {8_000, 22_050, 192_000})
    void aKilohertzAtFortyDecibelsIsOneSone(int rateHz) {
        assertThat(measure(Signals.of(2 * rateHz, i -> 0.001 * Math.sin(2000 * Math.PI * i / rateHz)), rateHz)
                        .sone())
                .isCloseTo(1, withinPercentage(5));
    }

    @Property(tries = 10, seed = "1")
    void aSpectrumKeepsTheMeanSquareAtAnyLength(@ForAll @IntRange(min = 1, max = 20_000) int frames) {
        float[] noise = Signals.noise(1, frames, frames)[0];
        assertThat(Spectrum.of(noise, 8000).total()).isCloseTo(Signals.energy(noise) / frames, withinPercentage(0.001));
    }
}
