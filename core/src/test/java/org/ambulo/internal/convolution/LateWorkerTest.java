package org.ambulo.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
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
        try (ResponseBank bank = bank(taps);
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

    /** The workers are ended first, so whatever is heard of the tail was rendered by the audio thread. */
    @Test
    void aLiveBlockThatOutlastsTheSlackRendersItsOwnTail() {
        float[] taps = echoes(12_000);
        float[] noise = Signals.noise(1, 60_000, 1)[0];
        float[][] heard = new float[1][noise.length];
        try (ResponseBank bank = bank(taps)) {
            PanningConvolver convolver = new PanningConvolver(bank, 1, 1);
            convolver.close();
            convolver.edit(0, 2400).add(0, 1);
            convolver.process(new float[][] {noise}, heard, noise.length, noise.length);
            assertThat(convolver.overruns()).isZero();
        }
        assertThat(errorDb(heard[0], taps, noise)).isLessThan(-100);
    }

    /**
     * Each job is rendered in the last block before it is due, when the most input has arrived since it was posted. With these
     * lengths the input that a job reads is a power of two, so rounding the ring's size up leaves it no spare room.
     */
    @ParameterizedTest
    @ValueSource(ints = {9000, 17_000})
    void aWorkerThatUsesAllItsSlackStillFindsItsInput(int responseFrames) {
        float[] taps = echoes(responseFrames);
        float[] noise = Signals.noise(1, 256 * 300, 1)[0];
        float[] heard = new float[noise.length];
        try (ResponseBank bank = bank(taps);
                PanningConvolver convolver = new PanningConvolver(bank, 1, 1)) {
            assertThat(bank.plan.tail()).hasSize(1);
            Stage stage = bank.plan.tail().get(0);
            TailStage worker = convolver.tail[0];
            convolver.edit(0, 2400).add(0, 1);
            float[][] block = new float[1][256];
            worker.rendering.set(true);
            for (int frame = 0; frame < noise.length; frame += 256) {
                if (frame % stage.hopFrames() == stage.slackFrames()) {
                    worker.rendering.set(false);
                    while (!worker.idle() || !worker.rendering.compareAndSet(false, true)) Thread.onSpinWait();
                }
                convolver.process(new float[][] {Arrays.copyOfRange(noise, frame, frame + 256)}, block, 256, 256);
                System.arraycopy(block[0], 0, heard, frame, 256);
            }
            assertThat(convolver.overruns()).isZero();
        }
        assertThat(errorDb(heard, taps, noise)).isLessThan(-100);
    }

    @Test
    void whatIsMappedIsLeftToTheWorkerAndTheFrontIsNotMapped() {
        float[] taps = echoes(12_000);
        float[] noise = Signals.noise(1, 30_000, 1)[0];
        float[][] heard = new float[1][noise.length];
        try (SpectrumStore hog = new SpectrumStore()) {
            SpectrumStoreTest.reserveAll(hog);
            try (ResponseBank bank = bank(taps)) {
                for (int s = 0; s < bank.spectra.length; s++) {
                    assertThat(bank.spectra[s][0].stacks().get(0).isDirect()).isTrue();
                    assertThat(bank.isMapped(s))
                            .isEqualTo(s >= bank.plan.front().size());
                }
                try (PanningConvolver convolver = new PanningConvolver(bank, 1, 1)) {
                    convolver.edit(0, 2400).add(0, 1);
                    convolver.process(new float[][] {noise}, heard, noise.length, -1);
                }
                assertThat(errorDb(heard[0], taps, noise)).isLessThan(-100);
                PanningConvolver withoutWorkers = new PanningConvolver(bank, 1, 1);
                withoutWorkers.close();
                withoutWorkers.edit(0, 2400).add(0, 1);
                withoutWorkers.process(new float[][] {noise}, heard, noise.length, noise.length);
                assertThat(errorDb(heard[0], Arrays.copyOf(taps, 6144), noise)).isLessThan(-100);
            }
        }
    }

    @Test
    void aWorkerThatFailsIsReportedAndTheTailComesBack() {
        float[] taps = echoes(12_000);
        float[] noise = Signals.noise(1, 256 * 100, 1)[0];
        float[][] heard = new float[1][noise.length];
        try (ResponseBank bank = bank(taps);
                PanningConvolver convolver = new PanningConvolver(bank, 1, 1)) {
            FilterSpectra[] last = bank.spectra[bank.spectra.length - 1];
            FilterSpectra sound = last[0];
            last[0] = new FilterSpectra(List.of(FloatBuffer.allocate(1)));
            convolver.edit(0, 2400).add(0, 1);
            assertThat(bank.warnings()).isEmpty();
            convolver.process(new float[][] {noise}, heard, noise.length, -1);
            while (!convolver.tail[0].idle()) Thread.onSpinWait();
            assertThat(convolver.overruns()).isPositive();
            assertThat(bank.warnings()).singleElement().asString().contains("worker failed", "IndexOutOfBounds");
            last[0] = sound;
            convolver.reset();
            convolver.process(new float[][] {noise}, heard, noise.length, -1);
            assertThat(convolver.tail[0].worker.isAlive()).isTrue();
        }
        assertThat(errorDb(heard[0], taps, noise)).isLessThan(-100);
    }

    @Test
    void anInterruptedWorkerGoesBackToRest() throws InterruptedException {
        try (ResponseBank bank = bank(echoes(12_000));
                PanningConvolver convolver = new PanningConvolver(bank, 1, 1)) {
            Thread worker = convolver.tail[0].worker;
            worker.interrupt();
            for (int tries = 0; tries < 1000 && worker.isInterrupted(); tries++) Thread.sleep(10);
            assertThat(worker.isInterrupted()).isFalse();
            assertThat(worker.isAlive()).isTrue();
        }
    }

    private static ResponseBank bank(float[] taps) {
        return new ResponseBank(new int[] {taps.length}, 1, r -> new float[][] {taps}, Host.OFFLINE, KernelPath.best())
                .fill(Progress.NONE);
    }

    /** An echo every 500 frames. */
    private static float[] echoes(int frames) {
        return Signals.of(frames, i -> i % 500 == 499 ? 0.1 : 0);
    }

    /** Against direct convolution. */
    private static double errorDb(float[] heard, float[] taps, float[] input) {
        double[] expected = new double[input.length];
        Signals.addConvolution(expected, taps, input, 1);
        return Signals.errorDb(new float[][] {heard}, new double[][] {expected});
    }
}
