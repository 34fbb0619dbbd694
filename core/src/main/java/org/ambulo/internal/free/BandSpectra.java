package org.ambulo.internal.free;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.paths.OctaveBank;

/** The short-time spectra of some channels, from which come their energies, likenesses and decays by octave. All [control]. */
final class BandSpectra {
    /** Takes signals apart with sine windows that overlap by half, whose squares sum to 1. One thread at a time. */
    static final class Analyser {
        private final RealFft fft;
        private final float[] window;

        /** The first bin of each band, and the end of the last. */
        private final int[] edges;

        Analyser(double sampleRateHz) {
            window = new float[RealFft.powerOfTwo((int) (sampleRateHz / 25))];
            for (int i = 0; i < window.length; i++) window[i] = (float) Math.sin(Math.PI * (i + 0.5) / window.length);
            fft = new RealFft(window.length);
            edges = new int[OctaveBank.bandsAt(sampleRateHz) + 1];
            Arrays.setAll(
                    edges,
                    band -> Math.min(
                            fft.bins(), (int) Math.ceil(OctaveBank.lowEdgeHz(band) * window.length / sampleRateHz)));
        }

        /** The first hop whose window lies wholly after a frame. */
        int hopAfter(int frame) {
            return frame / (window.length / 2) + 2;
        }

        /** Of the first so many channels. */
        BandSpectra of(float[][] taps, int channels) {
            int hopFrames = window.length / 2;
            int hops = taps[0].length / hopFrames + 2;
            float[][][] values = new float[Math.min(channels, taps.length)][hops][2 * fft.bins()];
            float[] piece = new float[window.length];
            double[] re = new double[fft.bins()];
            double[] im = new double[fft.bins()];
            for (int c = 0; c < values.length; c++) {
                for (int hop = 0; hop < hops; hop++) {
                    int first = (hop - 1) * hopFrames;
                    Arrays.fill(piece, 0);
                    for (int i = Math.max(0, -first); i < Math.min(piece.length, taps[c].length - first); i++)
                        piece[i] = window[i] * taps[c][first + i];
                    fft.forward(piece, re, im);
                    for (int k = 0; k < re.length; k++) {
                        values[c][hop][2 * k] = (float) re[k];
                        values[c][hop][2 * k + 1] = (float) im[k];
                    }
                }
            }
            return new BandSpectra(values, edges);
        }
    }

    /** By channel and hop, real and imaginary parts in turn. */
    private final float[][][] values;

    private final int[] edges;

    private BandSpectra(float[][][] values, int[] edges) {
        this.values = values;
        this.edges = edges;
    }

    /** The inner product with another signal in each band; with itself, the energy. */
    double[] times(BandSpectra other) {
        double[] sums = new double[edges.length - 1];
        int hops = Math.min(values[0].length, other.values[0].length);
        for (int band = 0; band < sums.length; band++) {
            for (int hop = 0; hop < hops; hop++) sums[band] += times(other, band, hop);
        }
        return sums;
    }

    /** A band's energy, hop by hop. */
    double[] envelope(int band, int firstHop) {
        return IntStream.range(firstHop, values[0].length)
                .mapToDouble(hop -> times(this, band, hop))
                .toArray();
    }

    private double times(BandSpectra other, int band, int hop) {
        double sum = 0;
        for (int c = 0; c < Math.min(values.length, other.values.length); c++) {
            float[] own = values[c][hop];
            float[] theirs = other.values[c][hop];
            for (int k = 2 * edges[band]; k < 2 * edges[band + 1]; k++) sum += (double) own[k] * theirs[k];
        }
        return sum;
    }
}
