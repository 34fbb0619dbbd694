package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.locks.LockSupport;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hosts keep real time only on average. */
class BurstTest {
    private static final int FRAMES = 6 * 16_384;
    private static final int MOST_TAKES = 3;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Take(float[][] heard, long overruns) {}

    /**
     * A burst of 0 frames is a render at full speed that does not say so. A machine that stops a worker for longer than its slack
     * causes a rightful overrun, so such a take is repeated.
     */
    @ParameterizedTest
    @CsvSource({"free,64,2048", "free,256,16384", "free,512,0", "grid,64,2048", "grid,256,16384", "grid,256,0"})
    void theLiveSoundIsTheBounce(String rendering, int blockFrames, int burstFrames) {
        Take bounce = walk(Host.OFFLINE, rendering, blockFrames, 0);
        assertThat(bounce.overruns()).isZero();
        Take live;
        int takes = 0;
        do live = walk(Setup.live(Signals.RATE), rendering, blockFrames, burstFrames);
        while (live.overruns() > 0 && ++takes < MOST_TAKES);
        assertThat(live.overruns()).isZero();
        assertThat(Signals.errorDb(live.heard(), bounce.heard())).isLessThan(-100);
    }

    private static Take walk(Setup setup, String rendering, int blockFrames, int burstFrames) {
        try (Processor room = Host.ready(
                Ambulo.room(1), setup.withChannels(4).withBlockFrames(blockFrames), "rendering", rendering)) {
            long start = System.nanoTime();
            float[][] heard = Host.run(room, Signals.noise(1, FRAMES, 1), () -> blockFrames, frame -> {
                long due = start + frame * 1_000_000_000L / Signals.RATE;
                while (burstFrames > 0 && frame % burstFrames == 0 && System.nanoTime() - due < 0)
                    LockSupport.parkNanos(due - System.nanoTime());
                room.set("x", 4 + (double) frame / FRAMES);
            });
            assertThat(room.tailFrames()).isGreaterThan(30_000);
            return new Take(heard, room.status().overruns());
        }
    }
}
