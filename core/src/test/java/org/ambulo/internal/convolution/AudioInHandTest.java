package org.ambulo.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AudioInHandTest {
    private static final double GRAIN_NANOS = 256e9 / 48_000;

    private final AudioInHand inHand = new AudioInHand(48_000);
    private long now = System.nanoTime();

    /** Returns how long the next grain may wait, in milliseconds. */
    private double after(double nanos) {
        now += (long) nanos;
        return (inHand.deadlineNanos(now) - now) / 1e6;
    }

    @Test
    void aCardThatRunsFastForADayLeavesNoTimeToWait() {
        double most = 0;
        for (int grain = 0; grain < 86_400 * 48_000L / 256; grain++)
            most = Math.max(most, after(GRAIN_NANOS * (1 - 200e-6)));
        assertThat(most).isLessThan(0.3);
    }

    @Test
    void withinABurstItIsWhatTheBurstHasRenderedAndNeverMore() {
        SplittableRandom random = new SplittableRandom(1);
        for (int burst = 0; burst < 200; burst++) {
            int grains = 1 + random.nextInt(64);
            double spent = 0;
            assertThat(after(0)).isLessThan(1e-3);
            for (int grain = 1; grain < grains; grain++) {
                double work = random.nextDouble(0.05) * GRAIN_NANOS;
                spent += work;
                double aheadMs = (grain * GRAIN_NANOS - spent) / 1e6;
                assertThat(after(work)).isBetween(0.95 * aheadMs, aheadMs + 1e-3);
            }
            now += (long) (grains * GRAIN_NANOS - spent);
        }
    }

    @Test
    void aRenderAtFullSpeedIsSoonForgotten() {
        for (int grain = 0; grain < 100_000; grain++) after(GRAIN_NANOS / 20);
        assertThat(after(0)).isBetween(900.0, 1000.0);
        for (int grain = 0; grain < 8 * 48_000 / 256; grain++) after(GRAIN_NANOS);
        assertThat(after(GRAIN_NANOS)).isLessThan(1);
    }
}
