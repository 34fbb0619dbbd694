package org.ambulo.internal.kernels;

/**
 * A complex matrix whose rows are arrays, transformed down its columns. Java 17 vectorises only short, simple loops whose arrays
 * all share one index, and every loop along a row is of that kind.
 */
final class ComplexRows {
    final int count;
    final float[][] re;
    final float[][] im;
    /** Of a turn divided by four times the count, and its multiples. */
    private final float[] cos;

    private final float[] sin;
    private final int[] places;
    private float[] spare;

    /** {@code count} is a power of two from 8 up. */
    ComplexRows(int count, int columns) {
        this.count = count;
        re = new float[count][columns];
        im = new float[count][columns];
        spare = new float[columns];
        places = new int[count];
        for (int row = 0; row < count; row++)
            places[row] = Integer.reverse(row) >>> (Integer.numberOfLeadingZeros(count) + 1);
        cos = new float[2 * count];
        sin = new float[2 * count];
        for (int i = 0; i < cos.length; i++) {
            cos[i] = (float) Math.cos(Math.PI / 2 * i / count);
            sin[i] = (float) Math.sin(Math.PI / 2 * i / count);
        }
    }

    /** Where a row must be put before a transform: at its index with the bits reversed. */
    int place(int row) {
        return places[row];
    }

    /** Row k becomes the sum over n of row n times {@code exp(2 pi i k n / count)}, or its conjugate for the inverse. */
    void transform(boolean inverse, int columns) {
        transform(inverse ? re : im, inverse ? im : re, 0, count, columns);
    }

    /** Multiplies the row that is placed for n by {@code exp(i pi n / 2 count)}. */
    void turn(int columns) {
        for (int row = 1; row < count; row++) {
            int at = place(row);
            float[] old = re[at];
            combine(spare, old, cos[row], im[at], -sin[row], columns);
            combine(im[at], im[at], cos[row], old, sin[row], columns);
            re[at] = spare;
            spare = old;
        }
    }

    /** The real or the imaginary part of row n times {@code exp(-i pi n / 2 count)}, valid until the next call. */
    float[] turnedBack(int row, boolean real, int columns) {
        if (real) combine(spare, re[row], cos[row], im[row], sin[row], columns);
        else combine(spare, im[row], cos[row], re[row], -sin[row], columns);
        return spare;
    }

    /** Each signal's block of columns becomes the other matrix's rows, placed for a transform. */
    void transposeInto(ComplexRows other, int signals) {
        transpose(re, other, other.re, signals);
        transpose(im, other, other.im, signals);
    }

    /** Multiplies by {@code cos - i sin}. */
    static void twist(float[] re, float[] im, float[] cos, float[] sin, int columns) {
        for (int i = 0; i < columns; i++) {
            float x = re[i];
            float y = im[i];
            float c = cos[i];
            float s = sin[i];
            re[i] = x * c + y * s;
            im[i] = y * c - x * s;
        }
    }

    private void transpose(float[][] from, ComplexRows other, float[][] to, int signals) {
        for (int r = 0; r < count; r += 8) {
            float[] row0 = from[r];
            float[] row1 = from[r + 1];
            float[] row2 = from[r + 2];
            float[] row3 = from[r + 3];
            float[] row4 = from[r + 4];
            float[] row5 = from[r + 5];
            float[] row6 = from[r + 6];
            float[] row7 = from[r + 7];
            for (int signal = 0; signal < signals; signal++) {
                int at = signal * count + r;
                int first = signal * other.count;
                for (int column = first; column < first + other.count; column++) {
                    float[] row = to[other.places[column - first]];
                    row[at + 7] = row7[column];
                    row[at] = row0[column];
                    row[at + 1] = row1[column];
                    row[at + 2] = row2[column];
                    row[at + 3] = row3[column];
                    row[at + 4] = row4[column];
                    row[at + 5] = row5[column];
                    row[at + 6] = row6[column];
                }
            }
        }
    }

    /** The inverse, by radix 2; depth first, so that the rows stay in the cache. */
    private void transform(float[][] x, float[][] y, int first, int size, int columns) {
        int half = size / 2;
        if (half == 4) {
            transformFour(x, y, first, columns);
            transformFour(x, y, first + half, columns);
        } else {
            transform(x, y, first, half, columns);
            transform(x, y, first + half, half, columns);
        }
        butterfly(x[first], x[first + half], columns);
        butterfly(y[first], y[first + half], columns);
        for (int i = 1; i < half; i++) {
            int a = first + i;
            int angle = i * (4 * count / size);
            float[] bRe = x[a + half];
            float[] bIm = y[a + half];
            butterfly(x[a], spare, bRe, cos[angle], bIm, sin[angle], columns);
            butterfly(y[a], bIm, bIm, cos[angle], bRe, -sin[angle], columns);
            x[a + half] = spare;
            spare = bRe;
        }
    }

    /** Its one twiddle is -i, which only exchanges rows. */
    private static void transformFour(float[][] x, float[][] y, int first, int columns) {
        threeButterflies(x[first], x[first + 1], x[first + 2], x[first + 3], columns);
        threeButterflies(y[first], y[first + 1], y[first + 2], y[first + 3], columns);
        float[] secondIm = y[first + 1];
        float[] lastRe = x[first + 3];
        float[] lastIm = y[first + 3];
        butterfly(x[first + 1], lastIm, columns);
        butterfly(secondIm, lastRe, columns);
        x[first + 3] = lastIm;
        y[first + 1] = lastRe;
        y[first + 3] = secondIm;
    }

    /** Of a and b, of c and d, and of the two sums. */
    private static void threeButterflies(float[] a, float[] b, float[] c, float[] d, int columns) {
        for (int i = 0; i < columns; i++) {
            float firstSum = a[i] + b[i];
            float firstDifference = a[i] - b[i];
            float secondSum = c[i] + d[i];
            float secondDifference = c[i] - d[i];
            a[i] = firstSum + secondSum;
            b[i] = firstDifference;
            c[i] = firstSum - secondSum;
            d[i] = secondDifference;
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

    private static void combine(float[] out, float[] x, float xGain, float[] y, float yGain, int columns) {
        for (int i = 0; i < columns; i++) out[i] = x[i] * xGain + y[i] * yGain;
    }
}
