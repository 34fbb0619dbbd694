package org.ambulo.internal.dsp;

/**
 * The portable forward transform, by an {@link FftPlan}. JTransforms, with the interleaving and twist that it needs, took
 * half of the portable path's time.
 */
final class PortableFft {
    private static final float ROOT_HALF = (float) Math.sqrt(0.5);

    private final FftPlan plan;

    PortableFft(int bins) {
        plan = new FftPlan(bins);
    }

    /** In place. */
    void forward(float[] re, float[] im) {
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
}
