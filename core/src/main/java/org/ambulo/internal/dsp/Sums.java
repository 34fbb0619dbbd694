package org.ambulo.internal.dsp;

/** Plain loops for design and simulation, written so that the JVM runs them fast. */
public final class Sums {
    private Sums() {}

    /** [any] The sum of {@code a[offset + i] * b[i]}. */
    public static float dot(float[] a, int offset, float[] b, int count) {
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            sum0 += a[offset + i] * b[i];
            sum1 += a[offset + i + 1] * b[i + 1];
            sum2 += a[offset + i + 2] * b[i + 2];
            sum3 += a[offset + i + 3] * b[i + 3];
        }
        for (; i < count; i++) sum0 += a[offset + i] * b[i];
        return sum0 + sum1 + sum2 + sum3;
    }

    /** [any] {@code sum += gain * values}, over the length of the sum. */
    public static void addScaled(float[] sum, float[] values, float gain) {
        for (int i = 0; i < sum.length; i++) sum[i] += gain * values[i];
    }
}
