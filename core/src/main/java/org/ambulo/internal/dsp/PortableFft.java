package org.ambulo.internal.dsp;

/**
 * {@link Fft} in plain arithmetic, by an {@link FftPlan}. JTransforms, with the interleaving and twist that it needs, took
 * half of the portable path's time.
 */
final class PortableFft implements Fft {
    private static final float ROOT_HALF = (float) Math.sqrt(0.5);

    private final FftPlan plan;

    PortableFft(int bins) {
        plan = new FftPlan(bins);
    }

    @Override
    public void forward(float[] re, float[] im) {
        int half = re.length / 2;
        for (int i = 0; i < half && plan.startsWithRadix2; i++) {
            float br = (re[i + half] - im[i + half]) * ROOT_HALF;
            float bi = (re[i + half] + im[i + half]) * ROOT_HALF;
            re[i + half] = re[i] - br;
            im[i + half] = im[i] - bi;
            re[i] += br;
            im[i] += bi;
        }
        for (float[] pass : plan.twiddles) splitAll(re, im, pass, re.length / (pass.length / 6) / 4);
    }

    @Override
    public void inverse(float[] re, float[] im) {
        for (int p = plan.twiddles.length - 1; p >= 0; p--)
            joinAll(re, im, plan.twiddles[p], re.length / (plan.twiddles[p].length / 6) / 4);
        int half = re.length / 2;
        for (int i = 0; i < half && plan.startsWithRadix2; i++) {
            float dr = (re[i] - re[i + half]) * ROOT_HALF;
            float di = (im[i] - im[i + half]) * ROOT_HALF;
            re[i] += re[i + half];
            im[i] += im[i + half];
            re[i + half] = dr + di;
            im[i + half] = di - dr;
        }
    }

    /** The innermost loop is the long one, with constant steps, so that the JVM drops its bounds checks. */
    private static void splitAll(float[] re, float[] im, float[] w, int quarter) {
        int blocks = w.length / 6;
        if (quarter == 1) {
            for (int b = 0; b < blocks; b++) split(re, im, 4 * b, 1, w, 6 * b);
        } else if (quarter == 4) {
            for (int i = 0; i < 4; i++) {
                for (int b = 0; b < blocks; b++) split(re, im, 16 * b + i, 4, w, 6 * b);
            }
        } else {
            for (int b = 0; b < blocks; b++) {
                for (int i = 4 * b * quarter; i < (4 * b + 1) * quarter; i++) split(re, im, i, quarter, w, 6 * b);
            }
        }
    }

    private static void joinAll(float[] re, float[] im, float[] w, int quarter) {
        int blocks = w.length / 6;
        if (quarter == 1) {
            for (int b = 0; b < blocks; b++) join(re, im, 4 * b, 1, w, 6 * b);
        } else if (quarter == 4) {
            for (int i = 0; i < 4; i++) {
                for (int b = 0; b < blocks; b++) join(re, im, 16 * b + i, 4, w, 6 * b);
            }
        } else {
            for (int b = 0; b < blocks; b++) {
                for (int i = 4 * b * quarter; i < (4 * b + 1) * quarter; i++) join(re, im, i, quarter, w, 6 * b);
            }
        }
    }

    private static void split(float[] re, float[] im, int i0, int quarter, float[] w, int at) {
        int i1 = i0 + quarter;
        int i2 = i1 + quarter;
        int i3 = i2 + quarter;
        float br = re[i1] * w[at] - im[i1] * w[at + 1];
        float bi = re[i1] * w[at + 1] + im[i1] * w[at];
        float cr = re[i2] * w[at + 2] - im[i2] * w[at + 3];
        float ci = re[i2] * w[at + 3] + im[i2] * w[at + 2];
        float dr = re[i3] * w[at + 4] - im[i3] * w[at + 5];
        float di = re[i3] * w[at + 5] + im[i3] * w[at + 4];
        float ar = re[i0];
        float ai = im[i0];
        spread(re, i0, quarter, ar + cr, br + dr, ar - cr, di - bi);
        spread(im, i0, quarter, ai + ci, bi + di, ai - ci, br - dr);
    }

    private static void spread(float[] out, int i, int quarter, float even, float evenStep, float odd, float oddStep) {
        out[i] = even + evenStep;
        out[i + quarter] = odd + oddStep;
        out[i + 2 * quarter] = even - evenStep;
        out[i + 3 * quarter] = odd - oddStep;
    }

    private static void join(float[] re, float[] im, int i0, int quarter, float[] w, int at) {
        int i1 = i0 + quarter;
        int i2 = i1 + quarter;
        int i3 = i2 + quarter;

        float t0r = re[i0] + re[i2];
        float t0i = im[i0] + im[i2];
        float t2r = re[i0] - re[i2];
        float t2i = im[i0] - im[i2];
        float t1r = re[i1] + re[i3];
        float t1i = im[i1] + im[i3];
        float t3r = im[i1] - im[i3];
        float t3i = re[i3] - re[i1];
        re[i0] = t0r + t1r;
        im[i0] = t0i + t1i;
        untwist(re, im, i1, t2r + t3r, t2i + t3i, w[at], w[at + 1]);
        untwist(re, im, i2, t0r - t1r, t0i - t1i, w[at + 2], w[at + 3]);
        untwist(re, im, i3, t2r - t3r, t2i - t3i, w[at + 4], w[at + 5]);
    }

    private static void untwist(float[] re, float[] im, int i, float x, float y, float cos, float sin) {
        re[i] = y * sin + x * cos;
        im[i] = y * cos - x * sin;
    }
}
