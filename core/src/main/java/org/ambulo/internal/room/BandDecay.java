package org.ambulo.internal.room;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.loudness.ThirdOctaves;

/** What pink noise gets from one channel of a response, by third octave and by time. Its methods are [control]. */
final class BandDecay {
    private static final ThirdOctaves PINK = Spectrum.pink().thirdOctaves();

    /** Takes responses apart with sine windows that overlap by half, whose squares sum to 1. One thread at a time. */
    static final class Analyser {
        final int hopFrames;
        private final RealFft fft;
        private final float[] window;
        private final int[] firstBins;
        private final int[] lastBins;

        Analyser(double sampleRateHz) {
            hopFrames = RealFft.powerOfTwo((int) (sampleRateHz / 50));
            fft = new RealFft(2 * hopFrames);
            window = new float[2 * hopFrames];
            for (int i = 0; i < window.length; i++) window[i] = (float) Math.sin(Math.PI * i / window.length);
            double binHz = sampleRateHz / window.length;
            firstBins = IntStream.range(0, ThirdOctaves.COUNT)
                    .map(band -> (int) Math.round(ThirdOctaves.centreHz(band) / ThirdOctaves.HALF_BAND / binHz))
                    .toArray();
            lastBins = IntStream.range(0, ThirdOctaves.COUNT)
                    .map(band -> (int) Math.round(ThirdOctaves.centreHz(band) * ThirdOctaves.HALF_BAND / binHz))
                    .toArray();
        }

        BandDecay of(float[] taps) {
            double[][] gains = new double[taps.length / hopFrames + 2][ThirdOctaves.COUNT];
            float[] piece = new float[window.length];
            double[] re = new double[fft.bins()];
            double[] im = new double[fft.bins()];
            for (int hop = 0; hop < gains.length; hop++) {
                int first = (hop - 1) * hopFrames;
                Arrays.fill(piece, 0);
                for (int i = Math.max(0, -first); i < Math.min(piece.length, taps.length - first); i++)
                    piece[i] = window[i] * taps[first + i];
                fft.forward(piece, re, im);
                for (int band = 0; band < ThirdOctaves.COUNT; band++) {
                    double sum = 0;
                    for (int k = firstBins[band]; k <= Math.min(hopFrames, lastBins[band]); k++)
                        sum += re[k] * re[k] + im[k] * im[k];
                    gains[hop][band] = sum / (lastBins[band] - firstBins[band] + 1);
                }
            }
            return new BandDecay(gains, hopFrames);
        }
    }

    /** The power gain by hop and band. */
    private final double[][] gains;

    private final int hopFrames;

    private BandDecay(double[][] gains, int hopFrames) {
        this.gains = gains;
        this.hopFrames = hopFrames;
    }

    ThirdOctaves whole() {
        return part(frame -> 1);
    }

    /** The same for the response under a smooth envelope, which gives the amplitude at a frame. */
    ThirdOctaves part(IntToDoubleFunction envelope) {
        double[] sums = new double[ThirdOctaves.COUNT];
        for (int hop = 0; hop < gains.length; hop++) {
            double amplitude = envelope.applyAsDouble(hop * hopFrames);
            for (int band = 0; band < sums.length; band++) sums[band] += amplitude * amplitude * gains[hop][band];
        }
        return ThirdOctaves.of(band -> sums[band] * PINK.power(band));
    }
}
