package org.ambulo.internal.kernels.vector;

import static org.ambulo.internal.kernels.Kernels.LEAD;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The transform of a {@link VectorUnit}, in place. An {@link FftPlan} splits until a block is one vector, and {@link LaneFft} ends the work
 * inside the vectors.
 *
 * <p>Vectors stay in registers only within one compiled method, so the butterflies are written out without helpers.
 */
final class VectorFft {
    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();

    private final int bins;
    private final boolean startsWithRadix2;
    private final float[][] twiddles;
    private final float[] twist;

    VectorFft(int bins, FftPlan plan) {
        this.bins = bins;
        startsWithRadix2 = plan.startsWithRadix2;
        twiddles = plan.twiddles;
        twist = plan.twist;
    }

    void forward(float[] work) {
        if (startsWithRadix2) split2(work, bins);
        for (float[] pass : twiddles) split4(work, pass, bins / (pass.length / 6) / 2);
        LaneFft.forward(work, twist);
    }

    void inverse(float[] work) {
        LaneFft.inverse(work, twist);
        for (int p = twiddles.length - 1; p >= 0; p--) join4(work, twiddles[p], bins / (twiddles[p].length / 6) / 2);
        if (startsWithRadix2) join2(work, bins);
    }

    private static void split2(float[] work, int half) {
        FloatVector root = FloatVector.broadcast(S, (float) Math.sqrt(0.5));
        for (int i = LEAD; i < LEAD + half; i += 2 * LANES) {
            FloatVector ar = FloatVector.fromArray(S, work, i);
            FloatVector ai = FloatVector.fromArray(S, work, i + LANES);
            FloatVector xr = FloatVector.fromArray(S, work, i + half);
            FloatVector xi = FloatVector.fromArray(S, work, i + half + LANES);
            FloatVector br = xr.sub(xi).mul(root);
            FloatVector bi = xr.add(xi).mul(root);
            ar.add(br).intoArray(work, i);
            ai.add(bi).intoArray(work, i + LANES);
            ar.sub(br).intoArray(work, i + half);
            ai.sub(bi).intoArray(work, i + half + LANES);
        }
    }

    private static void join2(float[] work, int half) {
        FloatVector root = FloatVector.broadcast(S, (float) Math.sqrt(0.5));
        for (int i = LEAD; i < LEAD + half; i += 2 * LANES) {
            FloatVector ar = FloatVector.fromArray(S, work, i);
            FloatVector ai = FloatVector.fromArray(S, work, i + LANES);
            FloatVector br = FloatVector.fromArray(S, work, i + half);
            FloatVector bi = FloatVector.fromArray(S, work, i + half + LANES);
            FloatVector dr = ar.sub(br).mul(root);
            FloatVector di = ai.sub(bi).mul(root);
            ar.add(br).intoArray(work, i);
            ai.add(bi).intoArray(work, i + LANES);
            dr.add(di).intoArray(work, i + half);
            di.sub(dr).intoArray(work, i + half + LANES);
        }
    }

    private static void split4(float[] work, float[] w, int quarter) {
        int shift = Integer.numberOfTrailingZeros(quarter);
        for (int n = 0; n < (work.length - LEAD) / 4; n += 2 * LANES) {
            int block = n >> shift;
            int i0 = LEAD + n + 3 * block * quarter;
            int i1 = i0 + quarter;
            int i2 = i1 + quarter;
            int i3 = i2 + quarter;
            FloatVector cos = FloatVector.broadcast(S, w[6 * block]);
            FloatVector sin = FloatVector.broadcast(S, w[6 * block + 1]);
            FloatVector xr = FloatVector.fromArray(S, work, i1);
            FloatVector xi = FloatVector.fromArray(S, work, i1 + LANES);
            FloatVector br = xr.mul(cos).sub(xi.mul(sin));
            FloatVector bi = xr.fma(sin, xi.mul(cos));
            cos = FloatVector.broadcast(S, w[6 * block + 2]);
            sin = FloatVector.broadcast(S, w[6 * block + 3]);
            xr = FloatVector.fromArray(S, work, i2);
            xi = FloatVector.fromArray(S, work, i2 + LANES);
            FloatVector cr = xr.mul(cos).sub(xi.mul(sin));
            FloatVector ci = xr.fma(sin, xi.mul(cos));
            cos = FloatVector.broadcast(S, w[6 * block + 4]);
            sin = FloatVector.broadcast(S, w[6 * block + 5]);
            xr = FloatVector.fromArray(S, work, i3);
            xi = FloatVector.fromArray(S, work, i3 + LANES);
            FloatVector dr = xr.mul(cos).sub(xi.mul(sin));
            FloatVector di = xr.fma(sin, xi.mul(cos));
            FloatVector ar = FloatVector.fromArray(S, work, i0);
            FloatVector ai = FloatVector.fromArray(S, work, i0 + LANES);
            FloatVector t0r = ar.add(cr);
            FloatVector t0i = ai.add(ci);
            FloatVector t1r = ar.sub(cr);
            FloatVector t1i = ai.sub(ci);
            FloatVector t2r = br.add(dr);
            FloatVector t2i = bi.add(di);
            FloatVector t3r = br.sub(dr);
            FloatVector t3i = bi.sub(di);
            t0r.add(t2r).intoArray(work, i0);
            t0i.add(t2i).intoArray(work, i0 + LANES);
            t1r.sub(t3i).intoArray(work, i1);
            t1i.add(t3r).intoArray(work, i1 + LANES);
            t0r.sub(t2r).intoArray(work, i2);
            t0i.sub(t2i).intoArray(work, i2 + LANES);
            t1r.add(t3i).intoArray(work, i3);
            t1i.sub(t3r).intoArray(work, i3 + LANES);
        }
    }

    private static void join4(float[] work, float[] w, int quarter) {
        int shift = Integer.numberOfTrailingZeros(quarter);
        for (int n = 0; n < (work.length - LEAD) / 4; n += 2 * LANES) {
            int block = n >> shift;
            int i0 = LEAD + n + 3 * block * quarter;
            int i1 = i0 + quarter;
            int i2 = i1 + quarter;
            int i3 = i2 + quarter;
            FloatVector y0r = FloatVector.fromArray(S, work, i0);
            FloatVector y0i = FloatVector.fromArray(S, work, i0 + LANES);
            FloatVector y1r = FloatVector.fromArray(S, work, i1);
            FloatVector y1i = FloatVector.fromArray(S, work, i1 + LANES);
            FloatVector y2r = FloatVector.fromArray(S, work, i2);
            FloatVector y2i = FloatVector.fromArray(S, work, i2 + LANES);
            FloatVector y3r = FloatVector.fromArray(S, work, i3);
            FloatVector y3i = FloatVector.fromArray(S, work, i3 + LANES);
            FloatVector t0r = y0r.add(y2r);
            FloatVector t0i = y0i.add(y2i);
            FloatVector t2r = y0r.sub(y2r);
            FloatVector t2i = y0i.sub(y2i);
            FloatVector t1r = y1r.add(y3r);
            FloatVector t1i = y1i.add(y3i);
            FloatVector t3r = y1i.sub(y3i);
            FloatVector t3i = y3r.sub(y1r);
            t0r.add(t1r).intoArray(work, i0);
            t0i.add(t1i).intoArray(work, i0 + LANES);
            FloatVector cos = FloatVector.broadcast(S, w[6 * block]);
            FloatVector sin = FloatVector.broadcast(S, w[6 * block + 1]);
            FloatVector xr = t2r.add(t3r);
            FloatVector xi = t2i.add(t3i);
            xr.fma(cos, xi.mul(sin)).intoArray(work, i1);
            xi.mul(cos).sub(xr.mul(sin)).intoArray(work, i1 + LANES);
            cos = FloatVector.broadcast(S, w[6 * block + 2]);
            sin = FloatVector.broadcast(S, w[6 * block + 3]);
            xr = t0r.sub(t1r);
            xi = t0i.sub(t1i);
            xr.fma(cos, xi.mul(sin)).intoArray(work, i2);
            xi.mul(cos).sub(xr.mul(sin)).intoArray(work, i2 + LANES);
            cos = FloatVector.broadcast(S, w[6 * block + 4]);
            sin = FloatVector.broadcast(S, w[6 * block + 5]);
            xr = t2r.sub(t3r);
            xi = t2i.sub(t3i);
            xr.fma(cos, xi.mul(sin)).intoArray(work, i3);
            xi.mul(cos).sub(xr.mul(sin)).intoArray(work, i3 + LANES);
        }
    }
}
