package org.ambulo.internal.dsp;

import static org.ambulo.internal.dsp.Kernels.LEAD;

import java.util.function.DoubleUnaryOperator;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The last levels of {@link VectorFft}. Each vector, a remainder modulo {@code z^lanes - c}, is twisted by the powers of a
 * root of c and then transformed across its lanes by radix-2 butterflies, at lane distances 8, 4, 2 and 1.
 */
final class LaneFft {
    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();
    private static final VectorShuffle<Float> SWAP8 = swap(8);
    private static final VectorShuffle<Float> SWAP4 = swap(4);
    private static final VectorShuffle<Float> SWAP2 = swap(2);
    private static final VectorShuffle<Float> SWAP1 = swap(1);
    private static final FloatVector SIGN8 = signs(8);
    private static final FloatVector SIGN4 = signs(4);
    private static final FloatVector SIGN2 = signs(2);
    private static final FloatVector SIGN1 = signs(1);
    private static final FloatVector COS8 = twiddles(8, Math::cos);
    private static final FloatVector SIN8 = twiddles(8, Math::sin);
    private static final FloatVector COS4 = twiddles(4, Math::cos);
    private static final FloatVector SIN4 = twiddles(4, Math::sin);
    private static final FloatVector COS2 = twiddles(2, Math::cos);
    private static final FloatVector SIN2 = twiddles(2, Math::sin);

    /** Laid out as a spectrum. */
    private final float[] twist;

    /** Takes the angle of c for each vector. */
    LaneFft(double[] anglesRad) {
        twist = new float[LEAD + 2 * LANES * anglesRad.length];
        for (int vector = 0; vector < anglesRad.length; vector++) {
            for (int lane = 0; lane < LANES; lane++) {
                int at = LEAD + 2 * LANES * vector + lane;
                twist[at] = (float) Math.cos(anglesRad[vector] * lane / LANES);
                twist[at + LANES] = (float) Math.sin(anglesRad[vector] * lane / LANES);
            }
        }
    }

    private static VectorShuffle<Float> swap(int distance) {
        return VectorShuffle.fromOp(S, lane -> (lane ^ distance) % LANES);
    }

    private static FloatVector signs(int distance) {
        float[] values = new float[LANES];
        for (int lane = 0; lane < LANES; lane++) values[lane] = (lane & distance) == 0 ? 1 : -1;
        return FloatVector.fromArray(S, values, 0);
    }

    private static FloatVector twiddles(int distance, DoubleUnaryOperator part) {
        float[] values = new float[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            values[lane] =
                    (float) part.applyAsDouble((lane & distance) == 0 ? 0 : Math.PI * (lane % distance) / distance);
        }
        return FloatVector.fromArray(S, values, 0);
    }

    void forward(float[] work) {
        for (int i = LEAD; i < twist.length; i += 2 * LANES) {
            FloatVector cos = FloatVector.fromArray(S, twist, i);
            FloatVector sin = FloatVector.fromArray(S, twist, i + LANES);
            FloatVector a = FloatVector.fromArray(S, work, i);
            FloatVector b = FloatVector.fromArray(S, work, i + LANES);
            FloatVector x = a.mul(cos).sub(b.mul(sin));
            FloatVector y = a.fma(sin, b.mul(cos));
            if (LANES > 8) {
                a = x.fma(SIGN8, x.rearrange(SWAP8));
                b = y.fma(SIGN8, y.rearrange(SWAP8));
                x = a.mul(COS8).sub(b.mul(SIN8));
                y = a.fma(SIN8, b.mul(COS8));
            }
            if (LANES > 4) {
                a = x.fma(SIGN4, x.rearrange(SWAP4));
                b = y.fma(SIGN4, y.rearrange(SWAP4));
                x = a.mul(COS4).sub(b.mul(SIN4));
                y = a.fma(SIN4, b.mul(COS4));
            }
            a = x.fma(SIGN2, x.rearrange(SWAP2));
            b = y.fma(SIGN2, y.rearrange(SWAP2));
            x = a.mul(COS2).sub(b.mul(SIN2));
            y = a.fma(SIN2, b.mul(COS2));
            x.fma(SIGN1, x.rearrange(SWAP1)).intoArray(work, i);
            y.fma(SIGN1, y.rearrange(SWAP1)).intoArray(work, i + LANES);
        }
    }

    void inverse(float[] work) {
        for (int i = LEAD; i < twist.length; i += 2 * LANES) {
            FloatVector a = FloatVector.fromArray(S, work, i);
            FloatVector b = FloatVector.fromArray(S, work, i + LANES);
            FloatVector x = a.fma(SIGN1, a.rearrange(SWAP1));
            FloatVector y = b.fma(SIGN1, b.rearrange(SWAP1));
            a = x.fma(COS2, y.mul(SIN2));
            b = y.mul(COS2).sub(x.mul(SIN2));
            x = a.fma(SIGN2, a.rearrange(SWAP2));
            y = b.fma(SIGN2, b.rearrange(SWAP2));
            if (LANES > 4) {
                a = x.fma(COS4, y.mul(SIN4));
                b = y.mul(COS4).sub(x.mul(SIN4));
                x = a.fma(SIGN4, a.rearrange(SWAP4));
                y = b.fma(SIGN4, b.rearrange(SWAP4));
            }
            if (LANES > 8) {
                a = x.fma(COS8, y.mul(SIN8));
                b = y.mul(COS8).sub(x.mul(SIN8));
                x = a.fma(SIGN8, a.rearrange(SWAP8));
                y = b.fma(SIGN8, b.rearrange(SWAP8));
            }
            FloatVector cos = FloatVector.fromArray(S, twist, i);
            FloatVector sin = FloatVector.fromArray(S, twist, i + LANES);
            x.fma(cos, y.mul(sin)).intoArray(work, i);
            y.mul(cos).sub(x.mul(sin)).intoArray(work, i + LANES);
        }
    }
}
