package org.ambulo.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LateWorkerTest {
    /** Holding the lock-free claim on the renderer stands for a worker that the system does not schedule. */
    @ParameterizedTest
    @ValueSource(ints = {4000, 40_000})
    void costsAFadedPieceAndAnOverrunAndThenRecovers(int stalledFrames) {
        float[] taps = Signals.impulse(12_000, 9000, 1);
        float[] tone = Signals.tone(500, 120_064);
        float[] heard = new float[tone.length];
        try (ResponseBank bank = new ResponseBank(
                                new int[] {taps.length}, 1, r -> new float[][] {taps}, Host.OFFLINE, KernelPath.best())
                        .fill(Progress.NONE);
                PanningConvolver convolver = new PanningConvolver(bank, 1, 1)) {
            TailStage stage = convolver.tail[0];
            convolver.edit(0, 2400).add(0, 1);
            float[][] block = new float[1][256];
            boolean stalled = false;
            for (int frame = 0; frame < tone.length; frame += 256) {
                boolean stall = frame >= 28_000 && frame < 28_000 + stalledFrames;
                while (stall && !stalled) stalled = stage.rendering.compareAndSet(false, true);
                if (stalled && !stall) stage.rendering.set(false);
                stalled = stall;
                while (!stalled && !stage.idle()) Thread.onSpinWait();
                convolver.process(new float[][] {Arrays.copyOfRange(tone, frame, frame + 256)}, block, 256, 256);
                System.arraycopy(block[0], 0, heard, frame, 256);
            }
            assertThat(convolver.overruns()).isBetween(1L, stalledFrames / 3584L + 1);
        }
        assertThat(Signals.peak(heard, 32_000, 33_500)).isLessThan(1e-6);
        assertThat(Signals.clicksDb(heard, 12_000)).isLessThan(-80);
        for (int i = 100_000; i < tone.length; i++) assertThat(heard[i]).isCloseTo(tone[i - 9000], within(1e-5f));
    }
}
