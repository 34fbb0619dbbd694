package org.ambulo.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.loudness.ErrorLoudness;
import org.ambulo.internal.loudness.Loudness;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.loudness.SpectrumMeter;
import org.ambulo.internal.loudness.ThirdOctaves;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

class CriterionTest {
    private static final int FRAMES = 1 << 15;
    private static final int TAPS = 4096;
    private static final int PATHS = 2000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final RealFft fft = new RealFft(FRAMES);
    private final float[] signs = Signals.of(TAPS, i -> random.nextBoolean() ? 1 : -1);
    private final float[] ideal = Signals.of(TAPS, i -> signs[i] * Math.exp(-5.0 * i / TAPS));

    private static double hann(double part) {
        return Math.pow(Math.sin(Math.PI * part), 2);
    }

    /** Notes with partials that fall by a ratio, under one smooth swell. */
    private static float[] chord(double ratio, double... notesHz) {
        return Signals.of(
                FRAMES,
                i -> hann(Math.min(1, (double) i / (FRAMES - TAPS)))
                        * Arrays.stream(notesHz)
                                .map(hz -> IntStream.rangeClosed(1, 6)
                                        .mapToDouble(n ->
                                                Math.pow(ratio, n) * Math.sin(2 * Math.PI * n * hz * i / Signals.RATE))
                                        .sum())
                                .sum());
    }

    private static float[] piano() {
        return chord(0.4, 349, 440, 523, 659, 880);
    }

    /** The error of a Monte Carlo estimate of the ideal response from paths of random length. */
    private float[] tracingError() {
        float[] error = Signals.of(TAPS, i -> -ideal[i]);
        random.ints(PATHS, 0, TAPS).forEach(i -> error[i] += ideal[i] * TAPS / PATHS);
        return error;
    }

    /** Each tap is drawn {@code PATHS / TAPS} times on average, and that is its SNR. */
    private Spectrum predictedError(float[] sound) {
        return Spectrum.of(sound, Signals.RATE).error(Signals.energy(ideal), Signals.db((double) PATHS / TAPS));
    }

    private UnaryOperator<float[]> convolutionWith(float[] sound) {
        double[][] a = new double[2][fft.bins()];
        double[][] b = new double[2][fft.bins()];
        double[][] product = new double[2][fft.bins()];
        fft.forward(sound, a[0], a[1]);
        return response -> {
            fft.forward(response, b[0], b[1]);
            Arrays.setAll(product[0], k -> a[0][k] * b[0][k] - a[1][k] * b[1][k]);
            Arrays.setAll(product[1], k -> a[0][k] * b[1][k] + a[1][k] * b[0][k]);
            return fft.inverse(product[0], product[1]);
        };
    }

    private static ThirdOctaves mean(int runs, Supplier<float[]> run) {
        SpectrumMeter meter = new SpectrumMeter(Signals.RATE);
        for (int i = 0; i < runs; i++) meter.add(run.get(), FRAMES);
        return meter.finish().thirdOctaves();
    }

    /** Over the bands within 80 dB of the whole. */
    private static double worstDb(ThirdOctaves measured, Spectrum prediction) {
        ThirdOctaves predicted = prediction.thirdOctaves();
        return IntStream.range(0, ThirdOctaves.COUNT)
                .filter(band -> measured.power(band) > 1e-8 * measured.total())
                .mapToDouble(band -> Math.abs(Signals.db(measured.power(band) / predicted.power(band))))
                .max()
                .orElseThrow();
    }

    @Test
    void theStaticErrorSpectrumMatchesMonteCarloRuns() {
        float[] sound = Signals.noise(1, FRAMES, 2)[0];
        for (int i = 0; i < FRAMES; i++) sound[i] = i < FRAMES - TAPS && i > 0 ? sound[i] + 0.9f * sound[i - 1] : 0;
        UnaryOperator<float[]> convolve = convolutionWith(sound);
        assertThat(worstDb(mean(100, () -> convolve.apply(tracingError())), predictedError(sound)))
                .isLessThan(1);
    }

    @Test
    void theDynamicErrorSpectrumMatchesMonteCarloRunsOnlyWithTheWindow() {
        float[] sound = piano();
        UnaryOperator<float[]> convolve = convolutionWith(sound);
        List<float[]> errors =
                Stream.generate(() -> convolve.apply(tracingError())).limit(200).toList();
        ThirdOctaves measured = mean(30, () -> {
            float[] joined = new float[FRAMES];
            for (int start = 0; start + 512 <= FRAMES; start += 256) {
                float[] error = errors.get(random.nextInt(errors.size()));
                for (int i = 0; i < 512; i++) joined[start + i] += (float) hann(i / 512.0) * error[start + i];
            }
            return joined;
        });
        Spectrum steady = predictedError(sound);
        assertThat(worstDb(
                        measured, steady.crossfaded(CriterionTest::hann, 512.0 / Signals.RATE, 256.0 / Signals.RATE)))
                .isLessThan(1);
        assertThat(worstDb(measured, steady)).isGreaterThan(10);
    }

    private double neededSnrDb(float[] dry) {
        Spectrum spectrum = Spectrum.of(dry, Signals.RATE);
        ThirdOctaves sound = spectrum.thirdOctaves();
        ThirdOctaves error = spectrum.error(1, 0)
                .crossfaded(CriterionTest::hann, 512.0 / Signals.RATE, 256.0 / Signals.RATE)
                .thirdOctaves();
        double snrDb = -ErrorLoudness.headroomDb(sound.times(sound.gainTo(65)), error.times(sound.gainTo(65)), 0.2);
        assertThat(ErrorLoudness.sone(
                        sound.times(sound.gainTo(65)), error.times(sound.gainTo(65) * Math.pow(10, -snrDb / 10))))
                .isCloseTo(0.2, within(0.001));
        return snrDb;
    }

    @Test
    void bassNeedsLessSnrThanPiano() {
        double bass = neededSnrDb(chord(0.2, 55, 73, 82));

        assertThat(neededSnrDb(piano()) - bass).isBetween(2.0, 10.0);
    }

    @Test
    void aResponseFiltersASpectrumAsConvolutionDoes() {
        float[] sound = piano();
        assertThat(worstDb(
                        mean(1, () -> convolutionWith(sound).apply(ideal)),
                        Spectrum.of(sound, Signals.RATE).through(ideal, Signals.RATE)))
                .isLessThan(1);
    }

    @Test
    void withoutAMaskerTheErrorHasAboutItsZwickerLoudness() {
        ThirdOctaves pink = Spectrum.pink().thirdOctaves().times(1e7);
        assertThat(ErrorLoudness.sone(pink.times(0), pink))
                .isCloseTo(Loudness.of(pink, false).sone(), withinPercentage(10));
    }

    @Test
    void aMaskerHidesAnErrorNearAndAboveItButNotFarBelow() {
        ThirdOctaves masker = ThirdOctaves.of(band -> band == 16 ? 1e8 : 0);
        IntToDoubleFunction masked = at -> ErrorLoudness.sone(masker, ThirdOctaves.of(band -> band == at ? 1e4 : 0));
        assertThat(masked.applyAsDouble(16)).isLessThan(0.001);
        assertThat(masked.applyAsDouble(17)).isLessThan(0.001);
        assertThat(masked.applyAsDouble(12)).isGreaterThan(0.5);
    }

    @Property(tries = 50, seed = "1")
    void errorLoudnessStartsAtZeroAndGrows(@ForAll long seed) {
        SplittableRandom levels = new SplittableRandom(seed);
        ThirdOctaves sound = ThirdOctaves.of(band -> Math.pow(10, levels.nextDouble(10)));
        ThirdOctaves error = ThirdOctaves.of(band -> Math.pow(10, levels.nextDouble(8)));
        assertThat(ErrorLoudness.sone(sound, error.times(0))).isZero();
        assertThat(ErrorLoudness.sone(sound, error)).isPositive().isLessThan(ErrorLoudness.sone(sound, error.times(2)));
    }
}
