package org.ambulo.internal.dsp;

import org.jtransforms.fft.FloatFFT_1D;

/** {@link Fft} on JTransforms: a twist by the first root, then an ordinary complex transform. */
final class PortableFft implements Fft {
    private final FloatFFT_1D plan;
    private final float[] cos;
    private final float[] sin;
    private final float[] pairs;

    PortableFft(int bins) {
        RealFft.keepOnCallingThread();
        plan = new FloatFFT_1D(bins);
        cos = new float[bins];
        sin = new float[bins];
        pairs = new float[2 * bins];
        for (int i = 0; i < bins; i++) {
            cos[i] = (float) Math.cos(Math.PI / 2 * i / bins);
            sin[i] = (float) Math.sin(Math.PI / 2 * i / bins);
        }
    }

    @Override
    public void forward(float[] re, float[] im) {
        for (int i = 0; i < cos.length; i++) {
            pairs[2 * i] = re[i] * cos[i] - im[i] * sin[i];
            pairs[2 * i + 1] = re[i] * sin[i] + im[i] * cos[i];
        }
        plan.complexForward(pairs);
        for (int i = 0; i < cos.length; i++) {
            re[i] = pairs[2 * i];
            im[i] = pairs[2 * i + 1];
        }
    }

    @Override
    public void inverse(float[] re, float[] im) {
        for (int i = 0; i < cos.length; i++) {
            pairs[2 * i] = re[i];
            pairs[2 * i + 1] = im[i];
        }
        plan.complexInverse(pairs, false);
        for (int i = 0; i < cos.length; i++) {
            re[i] = pairs[2 * i] * cos[i] + pairs[2 * i + 1] * sin[i];
            im[i] = pairs[2 * i + 1] * cos[i] - pairs[2 * i] * sin[i];
        }
    }
}
