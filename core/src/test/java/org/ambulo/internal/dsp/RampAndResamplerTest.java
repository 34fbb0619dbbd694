package org.ambulo.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RampAndResamplerTest {
    @Property(tries = 50, seed = "1")
    void aRampIsTheSumOfRaisedCosines(@ForAll long seed, @ForAll @IntRange(min = 16, max = 3000) int length) {
        SplittableRandom random = new SplittableRandom(seed);
        CosineRamp ramp = new CosineRamp();
        Map<Integer, Double> steps = new HashMap<>();
        float[] values = new float[300];
        for (int frame = 0; frame < 8000; ) {
            double before = ramp.target();
            if (frame < 4000) ramp.moveTo(random.nextDouble(), length);
            steps.merge(frame, ramp.target() - before, Double::sum);
            int count = random.nextInt(1, random.nextBoolean() ? 5 : 300);
            if (random.nextBoolean()) ramp.fill(values, count);
            else ramp.skip(count);
            frame += count;
            int now = frame;
            double expected = steps.entrySet().stream()
                    .mapToDouble(step -> step.getValue()
                            * (0.5 - 0.5 * Math.cos(Math.PI * Math.min(1.0, (double) (now - step.getKey()) / length))))
                    .sum();
            assertThat(ramp.value()).isCloseTo(expected, within(1e-9));
        }
        assertThat(ramp.value()).isEqualTo(ramp.target());
    }

    @ParameterizedTest
    @CsvSource({"44100,48000", "48000,44100", "96000,48000", "48000,192000", "8000,48000"})
    void resamplingKeepsTheFrequencyResponse(double fromHz, double toHz) {
        float[] taps = Signals.noise(1, 600, 3)[0];
        Arrays.fill(taps, 0, 200, 0);
        float[] moved = Resampler.convert(new float[][] {taps}, fromHz, toHz, 0)[0];
        for (double part = 0; part <= 0.46; part += 0.02) {
            double hz = part * Math.min(fromHz, toHz);
            assertThat(Signals.gainDb(moved, hz, toHz)).isCloseTo(Signals.gainDb(taps, hz, fromHz), within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"44100,48000", "48000,44100", "96000,48000", "44100,96000"})
    void aResponseThatStartsAtOnceKeepsItsGain(double fromHz, double toHz) {
        float[] moved = Resampler.convert(new float[][] {Signals.impulse(300, 0, 1)}, fromHz, toHz, 0)[0];
        for (double hz : new double[] {0, 100, 1000, 4000})
            assertThat(Signals.gainDb(moved, hz, toHz)).isCloseTo(0, within(0.05));
    }

    /** Rates that are not whole have no period, so their weights are worked out for each frame. */
    @ParameterizedTest
    @CsvSource({"44100,48000,0", "48000,44100,3.25", "96000,48000,-7.5", "8000,48000,100", "48000,48000,0.3"})
    void keptWeightsGiveWhatFreshOnesDo(double fromHz, double toHz, double startFrame) {
        float[][] noise = Signals.noise(2, 2000, 4);
        float[][] kept = Resampler.convert(noise, fromHz, toHz, startFrame);
        float[][] fresh = Resampler.convert(noise, fromHz / 1024, toHz / 1024, startFrame);
        for (int c = 0; c < 2; c++) assertThat(kept[c]).containsExactly(fresh[c], within(1e-6f));
    }
}
