package org.ambulo.internal.kernels.vector;

import static org.ambulo.internal.kernels.Kernels.LEAD;

import org.ambulo.internal.kernels.VectorTier;

/** The {@link VectorTier scalar twin} of {@link VectorFft} and {@link LaneFft}, with their tables. */
final class ScalarFft {
    private static final int LANES = VectorKernels.SPECIES.length();
    private static final float ROOT = (float) Math.sqrt(0.5);

    /** At a lane distance plus a lane below it. */
    private static final float[] COS = new float[LANES];

    private static final float[] SIN = new float[LANES];

    static {
        for (int distance = 1; distance < LANES; distance *= 2) {
            for (int lane = 0; lane < distance; lane++) {
                COS[distance + lane] = (float) Math.cos(Math.PI * lane / distance);
                SIN[distance + lane] = (float) Math.sin(Math.PI * lane / distance);
            }
        }
    }

    private final int bins;
    private final FftPlan plan;

    ScalarFft(int bins, FftPlan plan) {
        this.bins = bins;
        this.plan = plan;
    }

    void forward(float[] work) {
        if (plan.startsWithRadix2) split2(work, bins);
        for (float[] pass : plan.twiddles) split4(work, pass, bins / (pass.length / 6) / 2);
        for (int at = LEAD; at < work.length; at += 2 * LANES) splitLanes(work, at, plan.twist);
    }

    void inverse(float[] work) {
        for (int at = LEAD; at < work.length; at += 2 * LANES) joinLanes(work, at, plan.twist);
        for (int p = plan.twiddles.length - 1; p >= 0; p--)
            join4(work, plan.twiddles[p], bins / (plan.twiddles[p].length / 6) / 2);
        if (plan.startsWithRadix2) join2(work, bins);
    }

    /** Where the real part of the nth value lies; its imaginary part is one vector further. */
    private static int place(int n) {
        return LEAD + n + (n & -LANES);
    }

    private static void split2(float[] work, int half) {
        for (int n = 0; n < half / 2; n++) {
            int a = place(n);
            int b = a + half;
            float re = (work[b] - work[b + LANES]) * ROOT;
            float im = (work[b] + work[b + LANES]) * ROOT;
            work[b] = work[a] - re;
            work[b + LANES] = work[a + LANES] - im;
            work[a] += re;
            work[a + LANES] += im;
        }
    }

    private static void join2(float[] work, int half) {
        for (int n = 0; n < half / 2; n++) {
            int a = place(n);
            int b = a + half;
            float re = (work[a] - work[b]) * ROOT;
            float im = (work[a + LANES] - work[b + LANES]) * ROOT;
            work[a] += work[b];
            work[a + LANES] += work[b + LANES];
            work[b] = re + im;
            work[b + LANES] = im - re;
        }
    }

    private static void split4(float[] work, float[] w, int quarter) {
        int shift = Integer.numberOfTrailingZeros(quarter) - 1;
        for (int n = 0; n < (work.length - LEAD) / 8; n++) {
            int block = n >> shift;
            int a = place(n) + 3 * block * quarter;
            int b = a + quarter;
            int c = b + quarter;
            int d = c + quarter;
            int t = 6 * block;
            float br = work[b] * w[t] - work[b + LANES] * w[t + 1];
            float bi = Math.fma(work[b], w[t + 1], work[b + LANES] * w[t]);
            float cr = work[c] * w[t + 2] - work[c + LANES] * w[t + 3];
            float ci = Math.fma(work[c], w[t + 3], work[c + LANES] * w[t + 2]);
            float dr = work[d] * w[t + 4] - work[d + LANES] * w[t + 5];
            float di = Math.fma(work[d], w[t + 5], work[d + LANES] * w[t + 4]);
            float ar = work[a];
            float ai = work[a + LANES];
            work[a] = (ar + cr) + (br + dr);
            work[a + LANES] = (ai + ci) + (bi + di);
            work[b] = (ar - cr) - (bi - di);
            work[b + LANES] = (ai - ci) + (br - dr);
            work[c] = (ar + cr) - (br + dr);
            work[c + LANES] = (ai + ci) - (bi + di);
            work[d] = (ar - cr) + (bi - di);
            work[d + LANES] = (ai - ci) - (br - dr);
        }
    }

    private static void join4(float[] work, float[] w, int quarter) {
        int shift = Integer.numberOfTrailingZeros(quarter) - 1;
        for (int n = 0; n < (work.length - LEAD) / 8; n++) {
            int block = n >> shift;
            int a = place(n) + 3 * block * quarter;
            int b = a + quarter;
            int c = b + quarter;
            int d = c + quarter;
            int t = 6 * block;
            float t0r = work[a] + work[c];
            float t0i = work[a + LANES] + work[c + LANES];
            float t2r = work[a] - work[c];
            float t2i = work[a + LANES] - work[c + LANES];
            float t1r = work[b] + work[d];
            float t1i = work[b + LANES] + work[d + LANES];
            float t3r = work[b + LANES] - work[d + LANES];
            float t3i = work[d] - work[b];
            work[a] = t0r + t1r;
            work[a + LANES] = t0i + t1i;
            turnBack(work, b, t2r + t3r, t2i + t3i, w[t], w[t + 1]);
            turnBack(work, c, t0r - t1r, t0i - t1i, w[t + 2], w[t + 3]);
            turnBack(work, d, t2r - t3r, t2i - t3i, w[t + 4], w[t + 5]);
        }
    }

    private static void splitLanes(float[] work, int at, float[] twist) {
        for (int i = at; i < at + LANES; i++) turn(work, i, work[i], work[i + LANES], twist[i], twist[i + LANES]);
        for (int distance = LANES / 2; distance >= 1; distance /= 2) {
            for (int pair = 0; pair < LANES / 2; pair++) {
                int low = at + pair + (pair & -distance);
                int high = low + distance;
                int angle = distance + (pair & (distance - 1));
                float re = work[low] - work[high];
                float im = work[low + LANES] - work[high + LANES];
                work[low] += work[high];
                work[low + LANES] += work[high + LANES];
                turn(work, high, re, im, COS[angle], SIN[angle]);
            }
        }
    }

    private static void joinLanes(float[] work, int at, float[] twist) {
        for (int distance = 1; distance < LANES; distance *= 2) {
            for (int pair = 0; pair < LANES / 2; pair++) {
                int low = at + pair + (pair & -distance);
                int high = low + distance;
                int angle = distance + (pair & (distance - 1));
                float re = Math.fma(work[high], COS[angle], work[high + LANES] * SIN[angle]);
                float im = work[high + LANES] * COS[angle] - work[high] * SIN[angle];
                work[high] = work[low] - re;
                work[high + LANES] = work[low + LANES] - im;
                work[low] += re;
                work[low + LANES] += im;
            }
        }
        for (int i = at; i < at + LANES; i++) turnBack(work, i, work[i], work[i + LANES], twist[i], twist[i + LANES]);
    }

    private static void turn(float[] work, int at, float re, float im, float cos, float sin) {
        work[at] = re * cos - im * sin;
        work[at + LANES] = Math.fma(re, sin, im * cos);
    }

    private static void turnBack(float[] work, int at, float re, float im, float cos, float sin) {
        work[at] = Math.fma(re, cos, im * sin);
        work[at + LANES] = im * cos - re * sin;
    }
}
