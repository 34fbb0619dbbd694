package org.ambulo.internal.io.sofa;

import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;

/**
 * Turns spectra on a SOFA file's frequencies into impulse responses at twice the highest of them. Even steps are used as
 * they are; others are interpolated in magnitude and unwrapped phase.
 */
final class TransferFunctions {
    private static final int MOST_UNEVEN_BINS = 1024;

    private final double[] frequenciesHz;
    private final int steps;
    private final RealFft fft;

    TransferFunctions(SofaFile file, int count) {
        double[] hz = file.values("N");
        if (hz.length != count
                || count < 2
                || !(hz[0] >= 0)
                || !IntStream.range(1, count).allMatch(i -> hz[i] > hz[i - 1])) {
            throw file.invalid("its variable N is not a rising list of the frequencies");
        }
        frequenciesHz = hz;
        double finestHz = IntStream.range(1, count)
                .mapToDouble(i -> hz[i] - hz[i - 1])
                .min()
                .orElseThrow();
        steps = (int) Math.max(
                2, Math.min(Math.max(2L * count, MOST_UNEVEN_BINS), Math.round(hz[count - 1] / finestHz)));
        fft = new RealFft(frames());
    }

    int frames() {
        return 2 * steps;
    }

    double sampleRateHz() {
        return 2 * frequenciesHz[frequenciesHz.length - 1];
    }

    float[] toTaps(float[] re, float[] im) {
        double[] phase = new double[re.length];
        for (int i = 0; i < phase.length; i++) {
            // The slope so far predicts the next phase, which lets a delay through steps that widen.
            double expected = i < 2
                    ? phase[0]
                    : phase[i - 1]
                            + (phase[i - 1] - phase[0])
                                    * (frequenciesHz[i] - frequenciesHz[i - 1])
                                    / (frequenciesHz[i - 1] - frequenciesHz[0]);
            phase[i] = expected + Math.IEEEremainder(Math.atan2(im[i], re[i]) - expected, 2 * Math.PI);
        }
        double[] binsRe = new double[steps + 1];
        double[] binsIm = new double[steps + 1];
        int below = 0;
        for (int k = 0; k <= steps; k++) {
            double hz = k * sampleRateHz() / frames();
            while (below < re.length - 2 && frequenciesHz[below + 1] <= hz) below++;
            double share = Math.max(0, (hz - frequenciesHz[below]) / (frequenciesHz[below + 1] - frequenciesHz[below]));
            double size =
                    (1 - share) * Math.hypot(re[below], im[below]) + share * Math.hypot(re[below + 1], im[below + 1]);
            double angle = hz < frequenciesHz[0]
                    ? phase[0] * hz / frequenciesHz[0]
                    : (1 - share) * phase[below] + share * phase[below + 1];
            binsRe[k] = size * Math.cos(angle);
            binsIm[k] = size * Math.sin(angle);
        }
        return fft.inverse(binsRe, binsIm);
    }
}
