package org.ambulo.internal.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.internal.dsp.LowPass;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterauralDelayTest {
    private static float[] pulse(double atSeconds, double height, double rateHz) {
        return Signals.of(
                (int) (0.006 * rateHz), i -> height * Math.exp(-Math.pow((i / rateHz - atSeconds) / 1e-4, 2)));
    }

    @Property(tries = 60, seed = "3")
    void bothEstimatesFindADelayBetweenFramesAtAnyLevelAndRate(
            @ForAll @IntRange(min = -800, max = 800) int micros, @ForAll @IntRange(min = 32, max = 96) int kilohertz) {
        double rateHz = 1000.0 * kilohertz;
        float[][] taps = {pulse(0.002, 1, rateHz), pulse(0.002 + micros / 1e6, 0.05, rateHz)};
        Hrir hrir = new Hrir(Vec3.ZERO, taps, new double[] {0, 1e-4 * rateHz});
        assertThat(InterauralDelay.onsetMicros(hrir, rateHz)).isCloseTo(micros + 100, within(2.0));
        assertThat(InterauralDelay.correlationMicros(hrir, rateHz)).isCloseTo(micros + 100, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"0.65,1000", "0.76,-1000"})
    void aPrecursorCountsOnceItIsWithin3Db(double height, double side) {
        float[] right = pulse(0.004, 1, Signals.RATE);
        Sums.addScaled(right, pulse(0.001, height, Signals.RATE), 1);
        Hrir hrir = new Hrir(Vec3.ZERO, new float[][] {pulse(0.0025, 1, Signals.RATE), right}, new double[2]);
        assertThat(InterauralDelay.onsetMicros(hrir, Signals.RATE) / side).isBetween(1.4, 1.6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {500, 3000, 4000, 6000})
    void theLowPassIsButterworths(double hz) {
        double[] low = LowPass.of(new float[] {1}, 0, 2000, 3000, Signals.RATE);
        double ratio = Math.tan(Math.PI * hz / Signals.RATE) / Math.tan(Math.PI * 3000 / Signals.RATE);
        assertThat(Signals.gainDb(Signals.of(low.length, i -> low[i]), hz, Signals.RATE))
                .isCloseTo(-Signals.db(1 + Math.pow(ratio, 20)), within(0.01));
    }
}
