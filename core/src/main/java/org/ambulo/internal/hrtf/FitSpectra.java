package org.ambulo.internal.hrtf;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.dsp.RealFft;

/** The spectra that a decoder is fitted to, with the set's common delay taken out. */
final class FitSpectra {
    /** Filters last 256 frames at 48 kHz, or twice that if more than 1% of the energy would be cut off. */
    private static final double SHORT_SECONDS = 256 / 48_000.0;

    final int size;
    final double binHz;
    /** By ear, bin and row. */
    final float[][][] re;

    final float[][][] im;
    private final float[] weights;

    /** Keeps {@code leadFrames} before the mean arrival. */
    FitSpectra(List<FitGrid.Row> rows, double sampleRateHz, int leadFrames, float[] weights) {
        this.weights = weights;
        double arrivalFrame = 0;
        for (int r = 0; r < rows.size(); r++) {
            for (int ear = 0; ear < 2; ear++) {
                Hrir hrir = rows.get(r).hrir();

                arrivalFrame += weights[r] / 2 * (hrir.arrivalFrame(ear) + hrir.delayFrames(ear));
            }
        }
        double startFrame = Math.rint(arrivalFrame) - leadFrames;
        int shortSize = 2 * (int) (SHORT_SECONDS * sampleRateHz / 2 + 1e-9);
        size = energyAfter(rows, startFrame + 0.9 * shortSize) > 0.01 ? 2 * shortSize : shortSize;
        binHz = sampleRateHz / size;
        RealFft fft = new RealFft(size);
        re = new float[2][fft.bins()][rows.size()];
        im = new float[2][fft.bins()][rows.size()];
        for (int r = 0; r < rows.size(); r++) {
            for (int ear = 0; ear < 2; ear++) transform(fft, rows.get(r).hrir(), ear, r, startFrame, leadFrames);
        }
    }

    /** The weighted mean over directions of one bin's power. */
    double diffusePower(int ear, int bin) {
        double sum = 0;
        for (int r = 0; r < weights.length; r++)
            sum += weights[r] * (re[ear][bin][r] * re[ear][bin][r] + im[ear][bin][r] * im[ear][bin][r]);
        return sum;
    }

    private void transform(RealFft fft, Hrir hrir, int ear, int row, double startFrame, int leadFrames) {
        float[] taps = hrir.taps(ear);
        int first = (int) Math.rint(startFrame - hrir.delayFrames(ear));
        float[] kept = new float[size];
        for (int i = Math.max(0, -first); i < size && first + i < taps.length; i++) kept[i] = taps[first + i];
        double[] binsRe = new double[fft.bins()];
        double[] binsIm = new double[fft.bins()];
        fft.forward(kept, binsRe, binsIm);
        double advanceRad = 2 * Math.PI * (leadFrames + startFrame - hrir.delayFrames(ear) - first) / size;
        double stepCos = Math.cos(advanceRad);
        double stepSin = Math.sin(advanceRad);
        double cos = 1;
        double sin = 0;
        for (int k = 0; k < binsRe.length; k++) {
            re[ear][k][row] = (float) (binsRe[k] * cos - binsIm[k] * sin);
            im[ear][k][row] = (float) (binsRe[k] * sin + binsIm[k] * cos);
            double turned = cos * stepCos - sin * stepSin;
            sin = cos * stepSin + sin * stepCos;
            cos = turned;
        }
    }

    private static double energyAfter(List<FitGrid.Row> rows, double frame) {
        double late = 0;
        double all = 0;
        for (FitGrid.Row row : rows) {
            for (int ear = 0; ear < 2; ear++) {
                float[] taps = row.hrir().taps(ear);
                int from = (int)
                        Math.max(0, Math.min(taps.length, frame - row.hrir().delayFrames(ear)));
                late += Hrtf.energy(Arrays.copyOfRange(taps, from, taps.length));
                all += Hrtf.energy(taps);
            }
        }
        return late / all;
    }
}
