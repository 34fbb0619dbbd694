package org.ambulo.internal.kernels.vector;

import static org.ambulo.internal.kernels.GlidingKernels.COUNTING;
import static org.ambulo.internal.kernels.GlidingKernels.SIXTH;
import static org.ambulo.internal.kernels.PathKernels.FILTER_TAPS;
import static org.ambulo.internal.kernels.PathKernels.GAIN_STRIDE;
import static org.ambulo.internal.kernels.PathKernels.GROUP_FRAMES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.ambulo.internal.kernels.PathKernels;

/** The loops of {@link PathKernels} on the Vector API, under the rules of {@link VectorKernels}. */
final class VectorPathKernels {
    private static final VectorSpecies<Float> S = VectorKernels.SPECIES;
    private static final int LANES = S.length();

    private VectorPathKernels() {}

    private static void checkRange(float[] array, int offset, int from, int to) {
        if ((from | to) % GROUP_FRAMES != 0) throw new IndexOutOfBoundsException("A range must be of whole groups");
        VectorKernels.check(array, offset + from, to - from);
    }

    static void interpolate(
            float[] out, int at, int frames, float[] ring, int oldest, float fraction, float step, float bend) {
        VectorKernels.check(out, at, frames);
        VectorKernels.check(ring, oldest, frames + 3);
        FloatVector half = FloatVector.broadcast(S, 0.5f);
        FloatVector sixth = FloatVector.broadcast(S, SIXTH);
        FloatVector fractions = FloatVector.broadcast(S, fraction);
        FloatVector steps = FloatVector.broadcast(S, step);
        FloatVector bends = FloatVector.broadcast(S, bend);
        for (int i = 0; i < frames; i += LANES) {
            FloatVector count = FloatVector.fromArray(S, COUNTING, i);
            FloatVector t = count.fma(bends, steps).fma(count, fractions);
            FloatVector here = FloatVector.fromArray(S, ring, oldest + i + 2);
            FloatVector later = FloatVector.fromArray(S, ring, oldest + i + 3);
            FloatVector fall = here.sub(FloatVector.fromArray(S, ring, oldest + i + 1));
            FloatVector square = later.sub(here).sub(fall).mul(half);
            FloatVector cube =
                    FloatVector.fromArray(S, ring, oldest + i).sub(later).fma(sixth, fall.mul(half));
            cube.fma(t, square)
                    .mul(t)
                    .sub(fall.add(square).add(cube))
                    .fma(t, here)
                    .intoArray(out, at + i);
        }
    }

    static void filter(
            float[] out, int from, int to, float[] x, int at, float[] taps, int stride, float[] gain, float[] phase) {
        checkRange(out, 0, from, to);
        checkRange(phase, 0, from, to);
        checkRange(x, at, from, to);
        checkRange(x, at - (FILTER_TAPS - 1) * stride, from, to);
        FloatVector t0 = FloatVector.broadcast(S, taps[0]);
        FloatVector t1 = FloatVector.broadcast(S, taps[1]);
        FloatVector t2 = FloatVector.broadcast(S, taps[2]);
        FloatVector t3 = FloatVector.broadcast(S, taps[3]);
        FloatVector t4 = FloatVector.broadcast(S, taps[4]);
        FloatVector t5 = FloatVector.broadcast(S, taps[5]);
        FloatVector t6 = FloatVector.broadcast(S, taps[6]);
        FloatVector t7 = FloatVector.broadcast(S, taps[7]);
        FloatVector g0 = FloatVector.broadcast(S, gain[0]);
        FloatVector g1 = FloatVector.broadcast(S, gain[1]);
        FloatVector g2 = FloatVector.broadcast(S, gain[2]);
        for (int u = from; u < to; u += LANES) {
            int i = at + u;
            FloatVector even = FloatVector.fromArray(S, x, i).mul(t0);
            FloatVector odd = FloatVector.fromArray(S, x, i - stride).mul(t1);
            even = FloatVector.fromArray(S, x, i - 2 * stride).fma(t2, even);
            odd = FloatVector.fromArray(S, x, i - 3 * stride).fma(t3, odd);
            even = FloatVector.fromArray(S, x, i - 4 * stride).fma(t4, even);
            odd = FloatVector.fromArray(S, x, i - 5 * stride).fma(t5, odd);
            even = FloatVector.fromArray(S, x, i - 6 * stride).fma(t6, even);
            odd = FloatVector.fromArray(S, x, i - 7 * stride).fma(t7, odd);
            FloatVector p = FloatVector.fromArray(S, phase, u);
            p.fma(g2, g1).fma(p, g0).mul(even.add(odd)).intoArray(out, u);
        }
    }

    static void mix(float[][] out, int from, int to, float[][] in, int count, float[] gains, float[] phase) {
        checkRange(phase, 0, from, to);
        for (int j = 0; j < count; j++) checkRange(in[j], 0, from, to);
        for (float[] channel : out) checkRange(channel, 0, from, to);
        for (int c = 0; c < out.length; c += 2) mixPair(out[c], out[c + 1], from, to, in, count, gains, 2 * c, phase);
    }

    /** Two channels and two vectors at a time: eight sums in registers, fed by six loads. */
    private static void mixPair(
            float[] left,
            float[] right,
            int from,
            int to,
            float[][] in,
            int count,
            float[] gains,
            int at,
            float[] phase) {
        for (int u = from; u < to; u += 2 * LANES) {
            FloatVector left0 = FloatVector.fromArray(S, left, u);
            FloatVector left1 = FloatVector.fromArray(S, left, u + LANES);
            FloatVector right0 = FloatVector.fromArray(S, right, u);
            FloatVector right1 = FloatVector.fromArray(S, right, u + LANES);
            FloatVector leftChange0 = FloatVector.zero(S);
            FloatVector leftChange1 = leftChange0;
            FloatVector rightChange0 = leftChange0;
            FloatVector rightChange1 = leftChange0;
            for (int j = 0; j < count; j++) {
                float[] signal = in[j];
                FloatVector x0 = FloatVector.fromArray(S, signal, u);
                FloatVector x1 = FloatVector.fromArray(S, signal, u + LANES);
                FloatVector gain = FloatVector.broadcast(S, gains[at + j * GAIN_STRIDE]);
                left0 = x0.fma(gain, left0);
                left1 = x1.fma(gain, left1);
                gain = FloatVector.broadcast(S, gains[at + j * GAIN_STRIDE + 1]);
                leftChange0 = x0.fma(gain, leftChange0);
                leftChange1 = x1.fma(gain, leftChange1);
                gain = FloatVector.broadcast(S, gains[at + j * GAIN_STRIDE + 2]);
                right0 = x0.fma(gain, right0);
                right1 = x1.fma(gain, right1);
                gain = FloatVector.broadcast(S, gains[at + j * GAIN_STRIDE + 3]);
                rightChange0 = x0.fma(gain, rightChange0);
                rightChange1 = x1.fma(gain, rightChange1);
            }
            FloatVector p0 = FloatVector.fromArray(S, phase, u);
            FloatVector p1 = FloatVector.fromArray(S, phase, u + LANES);
            leftChange0.fma(p0, left0).intoArray(left, u);
            leftChange1.fma(p1, left1).intoArray(left, u + LANES);
            rightChange0.fma(p0, right0).intoArray(right, u);
            rightChange1.fma(p1, right1).intoArray(right, u + LANES);
        }
    }
}
