package org.ambulo.internal.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.testing.Crowds;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Interpolated responses against measured ones that the interpolator was not given. */
class HrirInterpolatorTest {
    private static float[][] at(HrirInterpolator head, Vec3 position) {
        Vec3 unit = position.unit();
        return Arrays.stream(
                        head.at(new double[] {unit.x(), unit.y(), unit.z()}, 1 / position.length(), head.newHints()))
                .map(float[]::clone)
                .toArray(float[][]::new);
    }

    private static HrirInterpolator head(Hrtf hrtf, Predicate<Hrir> kept, double rateHz) {
        return new HrirInterpolator(
                new Hrtf(
                        "",
                        hrtf.sampleRateHz(),
                        hrtf.hrirs().stream().filter(kept).toList()),
                false,
                rateHz,
                Progress.NONE);
    }

    private static double bandDb(float[] taps, double hz, double rateHz) {
        return Signals.db(IntStream.rangeClosed(-2, 2)
                .mapToDouble(i -> Math.pow(10, Signals.gainDb(taps, hz * Math.pow(2, i / 15.0), rateHz) / 10))
                .average()
                .orElseThrow());
    }

    /** From the interaural phase at 500 Hz, which is under half a turn. */
    private static double delayMicros(float[] left, float[] right, double rateHz) {
        ToDoubleFunction<float[]> phase = taps -> Math.atan2(
                -IntStream.range(0, taps.length)
                        .mapToDouble(i -> taps[i] * Math.sin(1000 * Math.PI * i / rateHz))
                        .sum(),
                IntStream.range(0, taps.length)
                        .mapToDouble(i -> taps[i] * Math.cos(1000 * Math.PI * i / rateHz))
                        .sum());
        return Math.IEEEremainder(phase.applyAsDouble(left) - phase.applyAsDouble(right), 2 * Math.PI)
                / (1000 * Math.PI)
                * 1e6;
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 48_000, 96_000})
    void aRingOfEveryTenthDegreeGivesTheDegreesBetween(double rateHz) {
        Hrtf ring = SofaHrtf.read(Outside.data("hrtf/KU100_circle_360.sofa"));
        Predicate<Hrir> given = hrir -> Math.round(hrir.position().azimuthDeg()) % 10 == 0;
        HrirInterpolator head = head(ring, given, rateHz);
        double squares = 0;
        double delayError = 0;
        for (Hrir truth : ring.hrirs()) {
            float[][] ears = at(head, truth.position());
            for (int i = 0; i < 34; i++) {
                double hz = 400 * Math.pow(2, (i >> 1) / 3.0);
                double errorDb = bandDb(ears[i % 2], hz, rateHz) - bandDb(truth.taps(i % 2), hz, 48_000);
                if (given.test(truth)) assertThat(errorDb).isCloseTo(0, within(0.5));
                squares += errorDb * errorDb / 34 / 360;
            }
            delayError +=
                    Math.abs(delayMicros(ears[0], ears[1], rateHz) - delayMicros(truth.taps(0), truth.taps(1), 48_000))
                            / 360;
        }
        System.out.println("Between measured directions: " + Math.sqrt(squares) + " dB, " + delayError + " us");
        assertThat(Math.sqrt(squares)).isLessThan(1);
        assertThat(delayError).isLessThan(5);
    }

    /** Mixed as they are, pulses that differ in delay would cancel at some frequency. */
    @Property(tries = 5, seed = "14")
    void delaysMixWithoutACombInAnyDirection(@ForAll long seed) {
        List<Hrir> pulses = SphereGrid.even(100).directions().stream()
                .filter(d -> d.z() > -0.5)
                .map(d -> new Hrir(
                        d.times(2),
                        new float[][] {
                            Signals.impulse(128, 40 - (int) Math.round(16 * d.y()), 1), Signals.impulse(128, 20, 1)
                        },
                        new double[] {0, 20 + 16 * d.y()}))
                .toList();
        HrirInterpolator head = new HrirInterpolator(new Hrtf("", 48_000, pulses), false, 48_000, Progress.NONE);
        for (Vec3 direction : Crowds.scattered(40, 90, seed)) {
            float[][] ears = at(head, direction.unit().times(2));
            for (double hz = 100; hz < 20_000; hz *= 1.2)
                assertThat(Signals.gainDb(ears[0], hz, 48_000)).isCloseTo(0, within(0.3));
            if (direction.unit().z() > 0)
                assertThat(delayMicros(ears[0], ears[1], 48_000))
                        .isCloseTo(32 * direction.unit().y() / 0.048, within(45.0));
        }
    }

    /** The RMS error of the level difference between the ears, on the horizon, from 0.4 to 3.2 kHz. */
    private static double levelDifferenceErrorDb(Hrtf hrtf, double metres, Function<Vec3, float[][]> model) {
        return Math.sqrt(hrtf.hrirs().stream()
                .filter(hrir -> Math.abs(hrir.position().length() - metres) < 0.01
                        && Math.abs(hrir.position().z()) < 1e-6)
                .flatMapToDouble(truth -> {
                    float[][] ears = model.apply(truth.position());
                    return IntStream.range(0, 10)
                            .mapToDouble(band -> 400 * Math.pow(2, band / 3.0))
                            .map(hz -> bandDb(ears[0], hz, 44_100)
                                    - bandDb(ears[1], hz, 44_100)
                                    - bandDb(truth.taps(0), hz, 44_100)
                                    + bandDb(truth.taps(1), hz, 44_100));
                })
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    @Test
    void theNearFieldAgreesWithTheMeasuredKemar() {
        Hrtf pku = SofaHrtf.read(Outside.data("hrtf/PKU_IOA_near_field.sofa"));
        HrirInterpolator farOnly = head(pku, hrir -> hrir.position().length() > 1.5, 44_100);
        HrirInterpolator mostShells = head(pku, hrir -> Math.abs(hrir.position().length() - 0.3) > 0.01, 44_100);
        for (double metres : new double[] {0.2, 0.3, 0.5}) {
            double without = levelDifferenceErrorDb(
                    pku, metres, position -> at(farOnly, position.unit().times(1.6)));
            double sphere = levelDifferenceErrorDb(pku, metres, position -> at(farOnly, position));
            double shells = levelDifferenceErrorDb(pku, metres, position -> at(mostShells, position));
            System.out.println("At " + metres + " m: far field " + without + ", sphere " + sphere
                    + ", measured distances " + shells);
            assertThat(sphere).isLessThan(0.8 * without);
            assertThat(shells).isLessThan(metres == 0.2 ? 0.5 : sphere);
        }
    }

    /** At low frequencies the series has a closed form: {@code 2 / (1 - s) + ln(1 - s) / s} for the near ear, with s = a / r. */
    @Test
    void theSphereHasItsStaticLimitAndDoublesPressureAtHighFrequencies() {
        RigidSphere sphere = new RigidSphere(256, 48_000);
        EarShape shape = new EarShape(129);
        double s = 0.0875 / 0.2;
        sphere.shape(5, 0, shape);
        assertThat((double) shape.magnitudes[0]).isCloseTo(2 / (1 - s) + Math.log(1 - s) / s, withinPercentage(0.5));
        sphere.shape(0, 0, shape);
        assertThat((double) shape.magnitudes[100]).isCloseTo(2, withinPercentage(2));
    }
}
