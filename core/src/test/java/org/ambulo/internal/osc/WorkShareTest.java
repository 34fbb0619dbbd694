package org.ambulo.internal.osc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a simulated thread, whose CPU clock is exact or moves in Windows's ticks. */
class WorkShareTest {
    private final WorkShare share = new WorkShare(0);
    private long nowNanos;
    private long workedNanos;

    private long restAfter(long workNanos, long interruptedNanos, long tickNanos) {
        long arrivalNanos = nowNanos;
        nowNanos += workNanos + interruptedNanos;
        workedNanos += workNanos;
        return share.restNanos(arrivalNanos, nowNanos, workedNanos - workedNanos % tickNanos);
    }

    /** No interruption here falls on the same packet as a tick: that looks like a heavy packet, and earns one rest. */
    @ParameterizedTest
    @CsvSource({"1,0", "15625000,0", "1,30000000", "15625000,30000000"})
    void aTrackerIsNotKeptWaiting(long tickNanos, long interruptedNanos) {
        for (int packet = 1; packet <= 10_000; packet++) {
            assertThat(restAfter(50_000, packet % 999 == 0 ? interruptedNanos : 0, tickNanos))
                    .as("the rest after packet %d", packet)
                    .isZero();
            nowNanos += 1_000_000;
        }
    }

    @ParameterizedTest
    @CsvSource({"1,20000", "15625000,20000", "1,1500000", "15625000,1500000", "1,12000000", "15625000,12000000"})
    void aFloodGetsAboutAQuarterOfTheTime(long tickNanos, long workNanos) {
        while (nowNanos < 10_000_000_000L) {
            long restNanos = restAfter(workNanos, 0, tickNanos);
            nowNanos += restNanos;
        }
        assertThat((double) workedNanos / nowNanos).isBetween(0.24, 0.33);
    }
}
