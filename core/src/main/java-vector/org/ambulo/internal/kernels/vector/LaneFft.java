package org.ambulo.internal.kernels.vector;

import static org.ambulo.internal.kernels.Kernels.LEAD;

import java.util.function.DoubleUnaryOperator;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The last levels of {@link VectorFft}. Each vector, a remainder modulo {@code z^lanes - c}, is twisted by the powers of a
 * root of c and then transformed across its lanes by radix-2 butterflies, at lane distances 8, 4, 2 and 1. Two
 * passes are faster than one, whose chain of dependent steps is too long for the processor to overlap.
 */
final class LaneFft {
    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();
    private static final VectorShuffle<Float> SWAP8 = swap(8);
    private static final VectorShuffle<Float> SWAP4 = swap(4);
    private static final VectorShuffle<Float> SWAP2 = swap(2);
    private static final VectorShuffle<Float> SWAP1 = swap(1);
    private static final float[] SIGN8 = signs(8);
    private static final float[] SIGN4 = signs(4);
    private static final float[] SIGN2 = signs(2);
    private static final float[] SIGN1 = signs(1);
    private static final float[] COS8 = twiddles(8, Math::cos);
    private static final float[] SIN8 = twiddles(8, Math::sin);
    private static final float[] COS4 = twiddles(4, Math::cos);
    private static final float[] SIN4 = twiddles(4, Math::sin);
    private static final float[] COS2 = twiddles(2, Math::cos);
    private static final float[] SIN2 = twiddles(2, Math::sin);

    private LaneFft() {}

    private static VectorShuffle<Float> swap(int distance) {
        return VectorShuffle.fromOp(S, lane -> (lane ^ distance) % LANES);
    }

    private static float[] signs(int distance) {
        float[] values = new float[LANES];
        for (int lane = 0; lane < LANES; lane++) values[lane] = (lane & distance) == 0 ? 1 : -1;
        return values;
    }

    private static float[] twiddles(int distance, DoubleUnaryOperator part) {
        float[] values = new float[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            values[lane] =
                    (float) part.applyAsDouble((lane & distance) == 0 ? 0 : Math.PI * (lane % distance) / distance);
        }
        return values;
    }

    static void forward(float[] work, float[] twist) {
        splitWide(work, twist);
        splitNarrow(work);
    }

    static void inverse(float[] work, float[] twist) {
        joinNarrow(work);
        joinWide(work, twist);
    }

    private static void splitWide(float[] work, float[] twist) {
        FloatVector sign8 = FloatVector.fromArray(S, SIGN8, 0);
        FloatVector cos8 = FloatVector.fromArray(S, COS8, 0);
        FloatVector sin8 = FloatVector.fromArray(S, SIN8, 0);
        for (int i = LEAD; i < work.length; i += 2 * LANES) {
            FloatVector x = FloatVector.fromArray(S, work, i);
            FloatVector y = FloatVector.fromArray(S, work, i + LANES);
            FloatVector cos = FloatVector.fromArray(S, twist, i);
            FloatVector sin = FloatVector.fromArray(S, twist, i + LANES);
            FloatVector turned = x.mul(cos).sub(y.mul(sin));
            y = x.fma(sin, y.mul(cos));
            x = turned;
            if (LANES > 8) {
                x = x.fma(sign8, x.rearrange(SWAP8));
                y = y.fma(sign8, y.rearrange(SWAP8));
                turned = x.mul(cos8).sub(y.mul(sin8));
                y = x.fma(sin8, y.mul(cos8));
                x = turned;
            }
            x.intoArray(work, i);
            y.intoArray(work, i + LANES);
        }
    }

    private static void splitNarrow(float[] work) {
        FloatVector sign4 = FloatVector.fromArray(S, SIGN4, 0);
        FloatVector cos4 = FloatVector.fromArray(S, COS4, 0);
        FloatVector sin4 = FloatVector.fromArray(S, SIN4, 0);
        FloatVector sign2 = FloatVector.fromArray(S, SIGN2, 0);
        FloatVector cos2 = FloatVector.fromArray(S, COS2, 0);
        FloatVector sin2 = FloatVector.fromArray(S, SIN2, 0);
        FloatVector sign1 = FloatVector.fromArray(S, SIGN1, 0);
        for (int i = LEAD; i < work.length; i += 2 * LANES) {
            FloatVector x = FloatVector.fromArray(S, work, i);
            FloatVector y = FloatVector.fromArray(S, work, i + LANES);
            if (LANES > 4) {
                x = x.fma(sign4, x.rearrange(SWAP4));
                y = y.fma(sign4, y.rearrange(SWAP4));
                FloatVector turned = x.mul(cos4).sub(y.mul(sin4));
                y = x.fma(sin4, y.mul(cos4));
                x = turned;
            }
            x = x.fma(sign2, x.rearrange(SWAP2));
            y = y.fma(sign2, y.rearrange(SWAP2));
            FloatVector turned = x.mul(cos2).sub(y.mul(sin2));
            y = x.fma(sin2, y.mul(cos2));
            x = turned;
            x = x.fma(sign1, x.rearrange(SWAP1));
            y = y.fma(sign1, y.rearrange(SWAP1));
            x.intoArray(work, i);
            y.intoArray(work, i + LANES);
        }
    }

    private static void joinNarrow(float[] work) {
        FloatVector sign1 = FloatVector.fromArray(S, SIGN1, 0);
        FloatVector cos2 = FloatVector.fromArray(S, COS2, 0);
        FloatVector sin2 = FloatVector.fromArray(S, SIN2, 0);
        FloatVector sign2 = FloatVector.fromArray(S, SIGN2, 0);
        FloatVector cos4 = FloatVector.fromArray(S, COS4, 0);
        FloatVector sin4 = FloatVector.fromArray(S, SIN4, 0);
        for (int i = LEAD; i < work.length; i += 2 * LANES) {
            FloatVector x = FloatVector.fromArray(S, work, i);
            FloatVector y = FloatVector.fromArray(S, work, i + LANES);
            x = x.fma(sign1, x.rearrange(SWAP1));
            y = y.fma(sign1, y.rearrange(SWAP1));
            FloatVector turned = x.fma(cos2, y.mul(sin2));
            y = y.mul(cos2).sub(x.mul(sin2));
            x = turned;
            x = x.fma(sign2, x.rearrange(SWAP2));
            y = y.fma(sign2, y.rearrange(SWAP2));
            if (LANES > 4) {
                turned = x.fma(cos4, y.mul(sin4));
                y = y.mul(cos4).sub(x.mul(sin4));
                x = turned;
            }
            x.intoArray(work, i);
            y.intoArray(work, i + LANES);
        }
    }

    private static void joinWide(float[] work, float[] twist) {
        FloatVector sign4 = FloatVector.fromArray(S, SIGN4, 0);
        FloatVector cos8 = FloatVector.fromArray(S, COS8, 0);
        FloatVector sin8 = FloatVector.fromArray(S, SIN8, 0);
        FloatVector sign8 = FloatVector.fromArray(S, SIGN8, 0);
        for (int i = LEAD; i < work.length; i += 2 * LANES) {
            FloatVector x = FloatVector.fromArray(S, work, i);
            FloatVector y = FloatVector.fromArray(S, work, i + LANES);
            if (LANES > 4) {
                x = x.fma(sign4, x.rearrange(SWAP4));
                y = y.fma(sign4, y.rearrange(SWAP4));
            }
            if (LANES > 8) {
                FloatVector turned = x.fma(cos8, y.mul(sin8));
                y = y.mul(cos8).sub(x.mul(sin8));
                x = turned;
                x = x.fma(sign8, x.rearrange(SWAP8));
                y = y.fma(sign8, y.rearrange(SWAP8));
            }
            FloatVector cos = FloatVector.fromArray(S, twist, i);
            FloatVector sin = FloatVector.fromArray(S, twist, i + LANES);
            FloatVector turned = x.fma(cos, y.mul(sin));
            y = y.mul(cos).sub(x.mul(sin));
            x = turned;
            x.intoArray(work, i);
            y.intoArray(work, i + LANES);
        }
    }
}
