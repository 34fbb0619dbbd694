package org.ambulo.internal.dsp;

/**
 * The portable inverse transform, of several spectra at once. Java 17 vectorises only short, simple loops whose arrays all
 * share one index, so this is Bailey's four-step transform with each row an array, and the signals side by side in the rows.
 *
 * <p>Bin {@code k2 + R2 k1}, at the angle {@code (pi/2 + 2 pi (k2 + R2 k1)) / M}, goes into row k1 and column k2. A transform
 * down the columns, a twist, a transposition, another transform and a last twist leave frame {@code b R1 + r} in row b and
 * column r.
 */
final class RowFft {
    /** Shorter loops spend most of their time starting and ending. */
    private static final int WANTED_COLUMNS = 256;

    private final int rows1;
    private final int rows2;
    private final float[][] re1;
    private final float[][] im1;
    private final float[][] re2;
    private final float[][] im2;
    private final float[][] twistCos;
    private final float[][] twistSin;
    /** Of a 4 R2-th of a turn, and its multiples. */
    private final float[] cos;

    private final float[] sin;
    private final float[][] outputs;
    private int count;

    /** {@code signals} is how many usually come between two flushes. */
    RowFft(int bins, int signals) {
        rows1 = rows(bins);
        rows2 = bins / rows1;
        int batches = (signals * rows1 + WANTED_COLUMNS - 1) / WANTED_COLUMNS;
        outputs = new float[(signals + batches - 1) / batches][];
        // The last row is a spare.
        re1 = new float[rows1 + 1][outputs.length * rows2];
        im1 = new float[rows1][outputs.length * rows2];
        re2 = new float[rows2 + 1][outputs.length * rows1];
        im2 = new float[rows2][outputs.length * rows1];
        twistCos = new float[rows1][outputs.length * rows2];
        twistSin = new float[rows1][outputs.length * rows2];
        for (int r = 0; r < rows1; r++) {
            for (int column = 0; column < twistCos[r].length; column++) {
                double angle = (Math.PI / 2 + 2 * Math.PI * reversed(column % rows2, rows2)) * r / bins;
                twistCos[r][column] = (float) Math.cos(angle);
                twistSin[r][column] = (float) Math.sin(angle);
            }
        }
        cos = new float[2 * rows2];
        sin = new float[2 * rows2];
        for (int i = 0; i < cos.length; i++) {
            cos[i] = (float) Math.cos(Math.PI / 2 * i / rows2);
            sin[i] = (float) Math.sin(Math.PI / 2 * i / rows2);
        }
    }

    /** For each place in a spectrum as {@link #add} takes it, the place where {@link PortableFft} leaves that bin. */
    static int[] order(int bins) {
        int rows1 = rows(bins);
        int rows2 = bins / rows1;
        double[] anglesRad = new FftPlan(bins).anglesRad;
        int[] order = new int[bins];
        for (int place = 0; place < bins; place++) {
            int bin = (int) Math.round((anglesRad[place] * bins - Math.PI / 2) / (2 * Math.PI));
            order[reversed(bin / rows2, rows1) * rows2 + reversed(bin % rows2, rows2)] = place;
        }
        return order;
    }

    /** Takes a spectrum in tiles, each a whole number of rows; see {@link SpectralUnit#synthesise}. */
    void add(float[][] re, float[][] im, float[] out) {
        int row = 0;
        for (int tile = 0; tile < re.length; tile++) {
            for (int at = 0; at < re[tile].length; at += rows2, row++) {
                System.arraycopy(re[tile], at, re1[row], count * rows2, rows2);
                System.arraycopy(im[tile], at, im1[row], count * rows2, rows2);
            }
        }
        outputs[count++] = out;
        if (count == outputs.length) flush();
    }

    void flush() {
        if (count == 0) return;
        transform(re1, im1, 0, rows1, count * rows2);
        for (int r = 1; r < rows1; r++) twist(re1[r], im1[r], twistCos[r], twistSin[r], count * rows2);
        transpose(re1, re2);
        transpose(im1, im2);
        transform(re2, im2, 0, rows2, count * rows1);
        for (int b = 0; b < rows2; b++) {
            deliver(im2[b], re2[b], cos[b], -sin[b], (rows2 - b) * rows1);
            deliver(re2[b], im2[b], cos[b], sin[b], (2 * rows2 - b) * rows1);
        }
        count = 0;
    }

    private static int rows(int bins) {
        return 1 << (Integer.numberOfTrailingZeros(bins) / 2);
    }

    private static int reversed(int index, int size) {
        return Integer.reverse(index) >>> (Integer.numberOfLeadingZeros(size) + 1);
    }

    /** Radix 2, from bit-reversed rows to rows in order; depth first, so that the rows stay in the cache. */
    private void transform(float[][] re, float[][] im, int first, int size, int columns) {
        if (size == 2) {
            butterfly(re[first], re[first + 1], columns);
            butterfly(im[first], im[first + 1], columns);
            return;
        }
        int half = size / 2;
        transform(re, im, first, half, columns);
        transform(re, im, first + half, half, columns);
        int step = 4 * rows2 / size;
        for (int i = 0; i < half; i++) {
            int a = first + i;
            float[] bRe = re[a + half];
            float[] bIm = im[a + half];
            float[] spare = re[im.length];
            butterfly(re[a], spare, bRe, cos[i * step], bIm, sin[i * step], columns);
            butterfly(im[a], bIm, bIm, cos[i * step], bRe, -sin[i * step], columns);
            re[a + half] = spare;
            re[im.length] = bRe;
        }
    }

    private static void butterfly(float[] a, float[] b, int columns) {
        for (int i = 0; i < columns; i++) {
            float first = a[i];
            float second = b[i];
            a[i] = first + second;
            b[i] = first - second;
        }
    }

    /** The real or the imaginary half of a butterfly; a whole one is too long a loop for the JVM. */
    private static void butterfly(float[] a, float[] b, float[] x, float xGain, float[] y, float yGain, int columns) {
        for (int i = 0; i < columns; i++) {
            float first = a[i];
            float second = x[i] * xGain + y[i] * yGain;
            a[i] = first + second;
            b[i] = first - second;
        }
    }

    private static void twist(float[] re, float[] im, float[] cos, float[] sin, int columns) {
        for (int i = 0; i < columns; i++) {
            float x = re[i];
            float y = im[i];
            float c = cos[i];
            float s = sin[i];
            re[i] = x * c + y * s;
            im[i] = y * c - x * s;
        }
    }

    private void transpose(float[][] from, float[][] to) {
        for (int r = 0; r < rows1; r += 8) {
            for (int column = 0; column < count * rows2; column++) {
                float[] row = to[column & (rows2 - 1)];
                int at = ((column & -rows2) >> (rows2 > rows1 ? 1 : 0)) + r;
                row[at + 7] = from[r + 7][column];
                row[at] = from[r][column];
                row[at + 1] = from[r + 1][column];
                row[at + 2] = from[r + 2][column];
                row[at + 3] = from[r + 3][column];
                row[at + 4] = from[r + 4][column];
                row[at + 5] = from[r + 5][column];
                row[at + 6] = from[r + 6][column];
            }
        }
    }

    /** Twists a row that starts so many frames before the end of the signals, and copies out what is wanted of it. */
    private void deliver(float[] x, float[] y, float xGain, float yGain, int framesToEnd) {
        int skipped = Math.max(0, framesToEnd - outputs[0].length);
        if (skipped >= rows1) return;
        float[] row = re2[rows2];
        combine(row, x, xGain, y, yGain, count * rows1);
        for (int signal = 0; signal < count; signal++) {
            float[] out = outputs[signal];
            System.arraycopy(row, signal * rows1 + skipped, out, out.length - framesToEnd + skipped, rows1 - skipped);
        }
    }

    private static void combine(float[] out, float[] x, float xGain, float[] y, float yGain, int columns) {
        for (int i = 0; i < columns; i++) out[i] = x[i] * xGain + y[i] * yGain;
    }
}
