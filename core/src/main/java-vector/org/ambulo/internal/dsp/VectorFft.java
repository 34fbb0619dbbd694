package org.ambulo.internal.dsp;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Fft} on the Vector API. An {@link FftPlan} splits until a block is one vector, and {@link LaneFft} ends the work
 * inside the vectors.
 *
 * <p>Vectors stay in registers only within one compiled method, so the butterflies are written out without helpers.
 */
final class VectorFft implements Fft {
    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();

    private final int bins;
    private final boolean startsWithRadix2;
    private final float[][] twiddles;
    private final LaneFft lanes;

    VectorFft(int bins) {
        this.bins = bins;
        FftPlan plan = new FftPlan(bins / LANES);
        startsWithRadix2 = plan.startsWithRadix2;
        twiddles = plan.twiddles;
        lanes = new LaneFft(plan.anglesRad);
    }

    @Override
    public void forward(float[] re, float[] im) {
        if (startsWithRadix2) split2(re, im, bins / 2);
        for (float[] pass : twiddles) split4(re, im, pass, bins / (pass.length / 6) / 4);
        lanes.forward(re, im);
    }

    @Override
    public void inverse(float[] re, float[] im) {
        lanes.inverse(re, im);
        for (int p = twiddles.length - 1; p >= 0; p--) join4(re, im, twiddles[p], bins / (twiddles[p].length / 6) / 4);
        if (startsWithRadix2) join2(re, im, bins / 2);
    }

    private static void split2(float[] re, float[] im, int half) {
        FloatVector root = FloatVector.broadcast(S, (float) Math.sqrt(0.5));
        for (int i = 0; i < half; i += LANES) {
            FloatVector ar = FloatVector.fromArray(S, re, i);
            FloatVector ai = FloatVector.fromArray(S, im, i);
            FloatVector xr = FloatVector.fromArray(S, re, i + half);
            FloatVector xi = FloatVector.fromArray(S, im, i + half);
            FloatVector br = xr.sub(xi).mul(root);
            FloatVector bi = xr.add(xi).mul(root);
            ar.add(br).intoArray(re, i);
            ai.add(bi).intoArray(im, i);
            ar.sub(br).intoArray(re, i + half);
            ai.sub(bi).intoArray(im, i + half);
        }
    }

    private static void join2(float[] re, float[] im, int half) {
        FloatVector root = FloatVector.broadcast(S, (float) Math.sqrt(0.5));
        for (int i = 0; i < half; i += LANES) {
            FloatVector ar = FloatVector.fromArray(S, re, i);
            FloatVector ai = FloatVector.fromArray(S, im, i);
            FloatVector br = FloatVector.fromArray(S, re, i + half);
            FloatVector bi = FloatVector.fromArray(S, im, i + half);
            FloatVector dr = ar.sub(br).mul(root);
            FloatVector di = ai.sub(bi).mul(root);
            ar.add(br).intoArray(re, i);
            ai.add(bi).intoArray(im, i);
            dr.add(di).intoArray(re, i + half);
            di.sub(dr).intoArray(im, i + half);
        }
    }

    private static void split4(float[] re, float[] im, float[] w, int quarter) {
        int shift = Integer.numberOfTrailingZeros(quarter);
        for (int n = 0; n < re.length / 4; n += LANES) {
            int block = n >> shift;
            int i0 = n + 3 * block * quarter;
            int i1 = i0 + quarter;
            int i2 = i1 + quarter;
            int i3 = i2 + quarter;
            FloatVector cos = FloatVector.broadcast(S, w[6 * block]);
            FloatVector sin = FloatVector.broadcast(S, w[6 * block + 1]);
            FloatVector xr = FloatVector.fromArray(S, re, i1);
            FloatVector xi = FloatVector.fromArray(S, im, i1);
            FloatVector br = xr.mul(cos).sub(xi.mul(sin));
            FloatVector bi = xr.fma(sin, xi.mul(cos));
            cos = FloatVector.broadcast(S, w[6 * block + 2]);
            sin = FloatVector.broadcast(S, w[6 * block + 3]);
            xr = FloatVector.fromArray(S, re, i2);
            xi = FloatVector.fromArray(S, im, i2);
            FloatVector cr = xr.mul(cos).sub(xi.mul(sin));
            FloatVector ci = xr.fma(sin, xi.mul(cos));
            cos = FloatVector.broadcast(S, w[6 * block + 4]);
            sin = FloatVector.broadcast(S, w[6 * block + 5]);
            xr = FloatVector.fromArray(S, re, i3);
            xi = FloatVector.fromArray(S, im, i3);
            FloatVector dr = xr.mul(cos).sub(xi.mul(sin));
            FloatVector di = xr.fma(sin, xi.mul(cos));
            FloatVector ar = FloatVector.fromArray(S, re, i0);
            FloatVector ai = FloatVector.fromArray(S, im, i0);
            FloatVector t0r = ar.add(cr);
            FloatVector t0i = ai.add(ci);
            FloatVector t1r = ar.sub(cr);
            FloatVector t1i = ai.sub(ci);
            FloatVector t2r = br.add(dr);
            FloatVector t2i = bi.add(di);
            FloatVector t3r = br.sub(dr);
            FloatVector t3i = bi.sub(di);
            t0r.add(t2r).intoArray(re, i0);
            t0i.add(t2i).intoArray(im, i0);
            t1r.sub(t3i).intoArray(re, i1);
            t1i.add(t3r).intoArray(im, i1);
            t0r.sub(t2r).intoArray(re, i2);
            t0i.sub(t2i).intoArray(im, i2);
            t1r.add(t3i).intoArray(re, i3);
            t1i.sub(t3r).intoArray(im, i3);
        }
    }

    private static void join4(float[] re, float[] im, float[] w, int quarter) {
        int shift = Integer.numberOfTrailingZeros(quarter);
        for (int n = 0; n < re.length / 4; n += LANES) {
            int block = n >> shift;
            int i0 = n + 3 * block * quarter;
            int i1 = i0 + quarter;
            int i2 = i1 + quarter;
            int i3 = i2 + quarter;
            FloatVector y0r = FloatVector.fromArray(S, re, i0);
            FloatVector y0i = FloatVector.fromArray(S, im, i0);
            FloatVector y1r = FloatVector.fromArray(S, re, i1);
            FloatVector y1i = FloatVector.fromArray(S, im, i1);
            FloatVector y2r = FloatVector.fromArray(S, re, i2);
            FloatVector y2i = FloatVector.fromArray(S, im, i2);
            FloatVector y3r = FloatVector.fromArray(S, re, i3);
            FloatVector y3i = FloatVector.fromArray(S, im, i3);
            FloatVector t0r = y0r.add(y2r);
            FloatVector t0i = y0i.add(y2i);
            FloatVector t2r = y0r.sub(y2r);
            FloatVector t2i = y0i.sub(y2i);
            FloatVector t1r = y1r.add(y3r);
            FloatVector t1i = y1i.add(y3i);
            FloatVector t3r = y1i.sub(y3i);
            FloatVector t3i = y3r.sub(y1r);
            t0r.add(t1r).intoArray(re, i0);
            t0i.add(t1i).intoArray(im, i0);
            FloatVector cos = FloatVector.broadcast(S, w[6 * block]);
            FloatVector sin = FloatVector.broadcast(S, w[6 * block + 1]);
            FloatVector xr = t2r.add(t3r);
            FloatVector xi = t2i.add(t3i);
            xr.fma(cos, xi.mul(sin)).intoArray(re, i1);
            xi.mul(cos).sub(xr.mul(sin)).intoArray(im, i1);
            cos = FloatVector.broadcast(S, w[6 * block + 2]);
            sin = FloatVector.broadcast(S, w[6 * block + 3]);
            xr = t0r.sub(t1r);
            xi = t0i.sub(t1i);
            xr.fma(cos, xi.mul(sin)).intoArray(re, i2);
            xi.mul(cos).sub(xr.mul(sin)).intoArray(im, i2);
            cos = FloatVector.broadcast(S, w[6 * block + 4]);
            sin = FloatVector.broadcast(S, w[6 * block + 5]);
            xr = t2r.sub(t3r);
            xi = t2i.sub(t3i);
            xr.fma(cos, xi.mul(sin)).intoArray(re, i3);
            xi.mul(cos).sub(xr.mul(sin)).intoArray(im, i3);
        }
    }
}
