package org.ambulo.internal.personal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.personal.learning.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest {
    private static final Vec3 FRONT = new Vec3(1, 0, 0);

    @ParameterizedTest
    @ValueSource(ints = {44_100, 48_000, 96_000})
    void pulsesGiveTheirLevelsAndDelayAtAnyRate(int rateHz) {
        float[][] taps = new float[2][100];
        taps[0][5] = 1;
        taps[1][25] = 0.1f;
        float[] row = new Spectra().analyse(new Hrir(FRONT, taps, new double[] {0, 3}), rateHz);
        assertThat((double) row[Spectra.DELAY]).isCloseTo(23e6 / rateHz, within(0.5));
        for (int k = Spectra.FIRST_BIN; k <= 108; k++) {
            assertThat(row[k]).isCloseTo(0, within(0.05f));
            assertThat(row[Spectra.BINS + k]).isCloseTo(-20, within(0.05f));
        }
    }

    @Test
    void powerIsAveragedOverASixthOfAnOctave() {
        float[] tone = Matrices.floats(IntStream.range(0, 256)
                .mapToDouble(i -> Math.cos(2 * Math.PI * 100 * i / 256) / 128)
                .toArray());
        float[] row =
                new Spectra().analyse(new Hrir(FRONT, new float[][] {tone, tone}, new double[2]), Spectra.RATE_HZ);
        assertThat((double) row[100])
                .isCloseTo(-10 * Math.log10(100 * (Math.pow(2, 1 / 12.0) - Math.pow(2, -1 / 12.0))), within(0.01));
        assertThat(row[95]).isGreaterThan(-12);
        assertThat(row[93]).isLessThan(-100);
    }

    @Test
    void synthesisGivesTheMinimumPhaseTwinAndTheAskedDelay() {
        Spectra spectra = new Spectra();
        float[] row = spectra.analyse(
                new Hrir(FRONT, new float[][] {{0.5f, 1}, {0, 0, 1, -0.3f}}, new double[2]), Spectra.RATE_HZ);
        row[Spectra.DELAY] = -321;
        Hrir hrir = spectra.synthesise(FRONT, row);
        assertThat(Arrays.copyOf(hrir.taps(0), 3)).containsExactly(new float[] {1, 0.5f, 0}, within(0.01f));
        assertThat(spectra.analyse(hrir, Spectra.RATE_HZ)[Spectra.DELAY]).isCloseTo(-321, within(1f));
    }

    @Test
    void errorsAreRootMeanSquaresOverTheirBands() {
        List<Vec3> sides = List.of(new Vec3(0, 1, 0), new Vec3(0, -1, 0));
        float[] left = new float[Spectra.WIDTH];
        float[] right = new float[Spectra.WIDTH];
        Arrays.fill(left, 47, Spectra.BINS, 4);
        left[Spectra.DELAY] = 70;
        right[Spectra.DELAY] = 10;
        Errors errors = Errors.between(
                new Field(sides, List.of(left, right)), Field.ofFlat(sides, new float[2 * Spectra.WIDTH]));
        assertThat(errors.spectralDb()).isCloseTo(4 * Math.sqrt(70 / 115.0 / 4), within(1e-6));
        assertThat(errors)
                .extracting(Errors::lowSpectralDb, Errors::delayMicros, Errors::delaySizeMicros)
                .containsExactly(0.0, 50.0, 30.0);
    }

    @Test
    void fourierBesselFeaturesAreOrthonormalRoundTheSphereAndKnownAlongTheRadius() {
        SphereGrid grid = SphereGrid.even(4000);
        List<float[]> features =
                grid.directions().stream().map(FourierBessel::of).toList();
        for (int i : new int[] {0, 3, 64, 200, 224}) {
            for (int j : new int[] {0, 3, 64, 200, 224}) {
                double mean = IntStream.range(0, features.size())
                        .mapToDouble(p -> grid.areas().get(p) * features.get(p)[i] * features.get(p)[j])
                        .sum();
                assertThat(mean).isCloseTo(i == j ? 1 : 0, within(0.01));
            }
        }
        // The first zero of j_1 is 4.49341, where j_2 is 0.21723.
        double x = 4.49341 / 2.2;
        assertThat((double) features.get(0)[225])
                .isCloseTo((Math.sin(x) / x - Math.cos(x)) / x / 0.21723 / 2, within(1e-4));
    }
}
