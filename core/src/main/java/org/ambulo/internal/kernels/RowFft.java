package org.ambulo.internal.kernels;

/**
 * The portable transforms: Bailey's four steps, on several signals that lie side by side in {@link ComplexRows}. Frame {@code b C + c}
 * is in row b and column c of one matrix, and bin {@code j B + k} in row j and column k of the other, where the first has B
 * rows and the second C. Between them lie a transform down the columns, a twist, a transposition and another transform.
 */
final class RowFft {
    /** Shorter loops spend most of their time starting and ending. */
    private static final int WANTED_COLUMNS = 256;

    /** How many signals there is room for. */
    final int batch;

    private final ComplexRows frames;
    private final ComplexRows spectra;
    /** By c, and by signal and k: of the angle {@code (pi / 2 + 2 pi k) c / M}. */
    private final float[][] twistCos;

    private final float[][] twistSin;

    /** {@code signals} is how many usually come together. */
    RowFft(int bins, int signals) {
        int narrow = 1 << (Integer.numberOfTrailingZeros(bins) / 2);
        int wide = bins / narrow;
        int batches = (signals * narrow + WANTED_COLUMNS - 1) / WANTED_COLUMNS;
        batch = (signals + batches - 1) / batches;
        frames = new ComplexRows(wide, batch * narrow);
        spectra = new ComplexRows(narrow, batch * wide);
        twistCos = new float[narrow][batch * wide];
        twistSin = new float[narrow][batch * wide];
        for (int c = 0; c < narrow; c++) {
            for (int column = 0; column < batch * wide; column++) {
                double angle = (Math.PI / 2 + 2 * Math.PI * (column % wide)) * c / bins;
                twistCos[c][column] = (float) Math.cos(angle);
                twistSin[c][column] = (float) Math.sin(angle);
            }
        }
    }

    void putFrames(int signal, float[] firstHalf, float[] secondHalf) {
        int width = spectra.count;
        for (int b = 0; b < frames.count; b++) {
            System.arraycopy(firstHalf, b * width, frames.re[frames.place(b)], signal * width, width);
            System.arraycopy(secondHalf, b * width, frames.im[frames.place(b)], signal * width, width);
        }
    }

    void forward(int signals) {
        frames.turn(signals * spectra.count);
        frames.transform(false, signals * spectra.count);
        frames.transposeInto(spectra, signals);
        for (int c = 1; c < spectra.count; c++) {
            int row = spectra.place(c);
            ComplexRows.twist(spectra.im[row], spectra.re[row], twistCos[c], twistSin[c], signals * frames.count);
        }
        spectra.transform(false, signals * frames.count);
    }

    /** Copies out the real or the imaginary parts of some bins, which are whole rows. */
    void getBins(int signal, boolean real, int firstBin, int bins, float[] to, int offset) {
        int width = frames.count;
        float[][] rows = real ? spectra.re : spectra.im;
        for (int done = 0, j = firstBin / width; done < bins; done += width, j++)
            System.arraycopy(rows[j], signal * width, to, offset + done, width);
    }

    /** Takes a spectrum in tiles, which are whole rows. */
    void putBins(int signal, float[][] re, float[][] im) {
        int width = frames.count;
        for (int tile = 0, j = 0; tile < re.length; tile++) {
            for (int at = 0; at < re[tile].length; at += width, j++) {
                System.arraycopy(re[tile], at, spectra.re[spectra.place(j)], signal * width, width);
                System.arraycopy(im[tile], at, spectra.im[spectra.place(j)], signal * width, width);
            }
        }
    }

    /** Fills each of the first outputs, which are of one length, with the last frames of its signal. */
    void inverse(int signals, float[][] outputs) {
        spectra.transform(true, signals * frames.count);
        for (int c = 1; c < spectra.count; c++)
            ComplexRows.twist(spectra.re[c], spectra.im[c], twistCos[c], twistSin[c], signals * frames.count);
        spectra.transposeInto(frames, signals);
        int width = spectra.count;
        frames.transform(true, signals * width);
        for (int row = 2 * frames.count - 1, end = outputs[0].length; end > 0; row--, end -= width) {
            float[] values = frames.turnedBack(row & (frames.count - 1), row < frames.count, signals * width);
            int wanted = Math.min(width, end);
            for (int signal = 0; signal < signals; signal++)
                System.arraycopy(values, (signal + 1) * width - wanted, outputs[signal], end - wanted, wanted);
        }
    }
}
