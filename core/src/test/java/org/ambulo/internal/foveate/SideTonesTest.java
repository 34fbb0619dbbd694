package org.ambulo.internal.foveate;

import static org.assertj.core.api.Assertions.assertThat;

import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Foveate takes positions 94 times a second. A tone in steady motion must not be modulated at that rate. */
class SideTonesTest {
    private static final int FRAMES = 96_000;
    private static final int SETTLING_FRAMES = 6000;

    @ParameterizedTest
    @CsvSource({
        "source1.azimuth,0,180,1000",
        "yaw,0,180,1000",
        "source1.azimuth,0,90,4000",
        "source1.distance,1.5,5,1000"
    })
    void theBinauralOutputHasNone(String id, double from, double perSecond, double hz) {
        try (Processor foveate = Host.ready(Ambulo.foveate(1), Host.OFFLINE.withChannels(2), "output", "binaural")) {
            float[][] heard = Host.run(
                    foveate,
                    new float[][] {Signals.tone(hz, SETTLING_FRAMES + FRAMES)},
                    () -> 64,
                    frame -> foveate.set(id, from + perSecond * frame / Signals.RATE));
            for (float[] ear : heard) assertThat(awayDb(ear, hz)).isLessThan(-70);
        }
    }

    /** The share of the energy that lies more than 70 Hz from the tone, under a Hann window. */
    private static double awayDb(float[] ear, double hz) {
        RealFft fft = new RealFft(FRAMES);
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        fft.forward(
                Signals.of(FRAMES, i -> ear[SETTLING_FRAMES + i] * (1 - Math.cos(2 * Math.PI * i / FRAMES))), re, im);
        double away = 0;
        double all = 0;
        for (int k = 0; k < re.length; k++) {
            double power = re[k] * re[k] + im[k] * im[k];
            all += power;
            if (Math.abs((double) k * Signals.RATE / FRAMES - hz) > 70) away += power;
        }
        return Signals.db(away / all);
    }
}
