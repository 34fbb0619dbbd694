package org.ambulo.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimiterTest {
    private static final int RATE = Signals.RATE;

    private static float[][] limited(Limiter limiter, float[][] input, IntSupplier blocks) {
        float[][] output = new float[input.length][input[0].length];
        for (int done = 0; done < input[0].length; ) {
            int from = done;
            int frames = Math.min(blocks.getAsInt(), input[0].length - done);
            float[][] block = Stream.of(input)
                    .map(channel -> Arrays.copyOfRange(channel, from, from + frames))
                    .toArray(float[][]::new);
            limiter.process(block, frames);
            for (int c = 0; c < input.length; c++) System.arraycopy(block[c], 0, output[c], done, frames);
            done += frames;
        }
        return output;
    }

    @Test
    void noSamplePassesAnyCeilingAndBlocksChangeNothing() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 40; round++) {
            double ceilingDb = random.nextDouble(-60, 0);
            float[][] input = Signals.noise(3, 6000, round);
            for (int i = 0; i < 300; i++)
                input[i % 3][random.nextInt(6000)] *= (float) Math.pow(10, random.nextDouble(i == 0 ? 30 : 2));
            input[0][100] = Float.NaN;
            input[1][200] = Float.NEGATIVE_INFINITY;
            float[][] output = limited(new Limiter(ceilingDb, RATE), input, () -> 256);
            double peak = 0;
            for (float[] channel : output) {
                for (float sample : channel) peak = Math.max(peak, Math.abs(sample));
            }
            assertThat(peak).isBetween(0.999 * Math.pow(10, ceilingDb / 20), Math.pow(10, ceilingDb / 20));
            assertThat(Arrays.deepEquals(
                            limited(new Limiter(ceilingDb, RATE), input, Host.raggedBlocks(round)), output))
                    .isTrue();
        }
    }

    @Test
    void soundUnderTheCeilingIsUntouchedAndUndelayedBeforeAndSoonAfterALoudOne() {
        float[] input = Signals.of(RATE, i -> (i >= 4800 && i < 9600 ? 3.55 : 0.89) * Math.sin(0.1 * i));
        Limiter limiter = new Limiter(-1, RATE);
        float[] output = limited(limiter, new float[][] {input}, () -> 100)[0];
        // 50 ms of hold, and 12 dB at 40 dB a second.
        int recovered = 9600 + 2400 + 14_450;
        assertThat(Arrays.copyOf(output, 4800)).isEqualTo(Arrays.copyOf(input, 4800));
        assertThat(Arrays.copyOfRange(output, recovered, RATE)).isEqualTo(Arrays.copyOfRange(input, recovered, RATE));
        assertThat(limiter.deepestReductionDb()).isCloseTo(12, within(0.02));
        assertThat(limiter.limitedSeconds()).isCloseTo(0.1 + 0.05 + 0.3, within(0.005));
        assertThat(limiter.reductionDb()).isZero();
    }

    /** The quiet ear keeps its distance from the loud one, and what is left of the tone is the tone. */
    @ParameterizedTest
    @ValueSource(doubles = {20, 100, 997, 9001})
    void aSteadyToneIsScaledAlikeInBothEarsAndNotBent(double hz) {
        float[][] input = Signals.spread(Signals.of(RATE, i -> Math.sin(2 * Math.PI * hz * i / RATE)), 0.1, 4);
        float[][] output = limited(new Limiter(-1, RATE), input, () -> 256);
        double gain = Math.pow(10, -1 / 20.0) / 4;
        float[][] late = Stream.of(output)
                .map(channel -> Arrays.copyOfRange(channel, RATE / 2, RATE))
                .toArray(float[][]::new);
        float[] tone = Signals.of(RATE / 2, i -> gain * Math.sin(2 * Math.PI * hz * (i + RATE / 2) / RATE));
        assertThat(Signals.errorDb(new float[][] {late[0]}, Signals.spread(tone, 0.1)))
                .isLessThan(-90);
        assertThat(Signals.errorDb(new float[][] {late[1]}, Signals.spread(tone, 4)))
                .isLessThan(-90);
    }
}
