package org.ambulo.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.testing.Signals;

class SpectralUnitTest {
    /** A filter of one tap delays, and what it pushes past the end comes back negated. */
    @Property(tries = 60, seed = "3")
    void anyNumberOfSumsOfAnySizeAreNegacyclicConvolutions(
            @ForAll KernelPath path,
            @ForAll @IntRange(min = 6, max = 13) int levels,
            @ForAll @IntRange(min = 1, max = 20) int expectedSignals,
            @ForAll @IntRange(min = 1, max = 20) int signals,
            @ForAll @IntRange(min = -3, max = 4) int earlyVectors) {
        int bins = 1 << levels;
        SpectralUnit unit = path.create().unit(bins, expectedSignals);
        InputSpectra input = unit.inputs(1);
        float[] noise = Signals.noise(1, 2 * bins, levels)[0];
        input.analyse(half(noise, 0), half(noise, 1), 0);
        FloatBuffer[] stacks = new FloatBuffer[signals];
        for (int s = 0; s < signals; s++) {
            stacks[s] = FloatBuffer.allocate(2 * bins + s).slice(s, 2 * bins);
            float[] tap = Signals.impulse(2 * bins, delay(s, bins), 1);
            unit.analyse(half(tap, 0), half(tap, 1), stacks[s].array(), s, 1, 0);
        }
        unit.flush();
        float[][] results = new float[signals][bins + 16 * earlyVectors];
        double[][] expected = new double[signals][results[0].length];
        for (int s = 0; s < signals; s++) {
            // Every fifth sum is empty.
            float gain = s % 5 == 4 ? 0 : s + 1;
            if (gain != 0) input.accumulate(0, new FloatBuffer[] {stacks[s]}, new float[] {gain / bins}, 1);
            unit.synthesise(results[s]);
            for (int i = 0; i < expected[s].length; i++) {
                int from = 2 * bins - expected[s].length + i - delay(s, bins);
                expected[s][i] = gain * (from < 0 ? -noise[from + 2 * bins] : noise[from]);
            }
        }
        unit.flush();
        assertThat(Signals.errorDb(results, expected)).isLessThan(-110);
    }

    private static int delay(int signal, int bins) {
        return 37 * (signal + 1) * (bins / 64) % (2 * bins);
    }

    private static float[] half(float[] signal, int index) {
        return Arrays.copyOfRange(signal, index * signal.length / 2, (index + 1) * signal.length / 2);
    }
}
