package org.ambulo.internal.kernels.vector;

import java.util.Objects;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.ambulo.internal.kernels.Kernels;

/**
 * The loops of {@link Kernels} on the Vector API, using only the methods that Java 17 and 25 share.
 *
 * <p>Ambulo's own JVMs switch off the API's check of each access, so every method here checks on entry all that it will touch of
 * a caller's arrays.
 */
final class VectorKernels {
    static final VectorSpecies<Float> SPECIES = widestUsable();

    private static final VectorSpecies<Float> S = SPECIES;
    private static final int LANES = S.length();

    private final float[] lanes = new float[LANES];

    private static VectorSpecies<Float> widestUsable() {
        int most = FloatVector.SPECIES_PREFERRED.length();
        return most >= 16 ? FloatVector.SPECIES_512 : most >= 8 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
    }

    static void check(float[] array, int offset, int floats) {
        Objects.checkFromIndexSize(offset, floats, array.length);
    }

    private static int roundedUp(int frames) {
        return (frames + LANES - 1) & -LANES;
    }

    void fir(float[] out, int frames, float[] x, int at, float[] taps, int tapCount) {
        check(out, 0, roundedUp(frames));
        check(x, at - tapCount + 1, tapCount - 1 + roundedUp(frames));
        for (int i = 0; i < frames; i += LANES) {
            FloatVector even = FloatVector.zero(S);
            FloatVector odd = even;
            for (int k = 0; k < tapCount; k += 2) {
                even = FloatVector.fromArray(S, x, at + i - k).fma(FloatVector.broadcast(S, taps[k]), even);
                odd = FloatVector.fromArray(S, x, at + i - k - 1).fma(FloatVector.broadcast(S, taps[k + 1]), odd);
            }
            even.add(odd).intoArray(out, i);
        }
    }

    void add(float[] out, int outOffset, float[] in, int inOffset, int frames) {
        check(out, outOffset, frames);
        check(in, inOffset, frames);
        int whole = frames & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            FloatVector.fromArray(S, in, inOffset + i)
                    .add(FloatVector.fromArray(S, out, outOffset + i))
                    .intoArray(out, outOffset + i);
        }
        for (int i = whole; i < frames; i++) out[outOffset + i] += in[inOffset + i];
    }

    void addScaled(float[] out, int outOffset, float[] in, int inOffset, float[] gains, int frames) {
        check(out, outOffset, frames);
        check(in, inOffset, frames);
        check(gains, 0, frames);
        int whole = frames & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            FloatVector.fromArray(S, in, inOffset + i)
                    .fma(FloatVector.fromArray(S, gains, i), FloatVector.fromArray(S, out, outOffset + i))
                    .intoArray(out, outOffset + i);
        }
        for (int i = whole; i < frames; i++) out[outOffset + i] += gains[i] * in[inOffset + i];
    }

    void addRamped(float[] out, float[] in, float start, float change, float[] phase, int frames) {
        check(out, 0, roundedUp(frames));
        check(in, 0, roundedUp(frames));
        check(phase, 0, roundedUp(frames));
        FloatVector base = FloatVector.broadcast(S, start);
        FloatVector slope = FloatVector.broadcast(S, change);
        for (int i = 0; i < frames; i += LANES) {
            FloatVector.fromArray(S, phase, i)
                    .fma(slope, base)
                    .fma(FloatVector.fromArray(S, in, i), FloatVector.fromArray(S, out, i))
                    .intoArray(out, i);
        }
    }

    /** The lanes are summed by hand: the order of {@code reduceLanes} changes as the JVM compiles it. */
    float clean(float[] out, int outOffset, float[] in, int inOffset, int frames, float floor, float ceiling) {
        check(out, outOffset, frames);
        check(in, inOffset, frames);
        int whole = frames & -LANES;
        FloatVector zero = FloatVector.zero(S);
        FloatVector least = FloatVector.broadcast(S, floor);
        FloatVector most = FloatVector.broadcast(S, ceiling);
        FloatVector squares = zero;
        for (int i = 0; i < whole; i += LANES) {
            FloatVector samples = FloatVector.fromArray(S, in, inOffset + i);
            FloatVector size = samples.abs();
            samples = zero.blend(zero.blend(samples, least.lt(size)), size.lt(most));
            samples.intoArray(out, outOffset + i);
            squares = samples.fma(samples, squares);
        }
        squares.intoArray(lanes, 0);
        float sum = 0;
        for (int i = 0; i < LANES; i += 4) sum += (lanes[i] + lanes[i + 1]) + (lanes[i + 2] + lanes[i + 3]);
        for (int i = whole; i < frames; i++) {
            out[outOffset + i] = Kernels.clean(in[inOffset + i], floor, ceiling);
            sum += out[outOffset + i] * out[outOffset + i];
        }
        return sum;
    }

    void mixRamp(
            float[] out,
            int from,
            int to,
            float[][] in,
            int first,
            int count,
            float[] start,
            float[] change,
            int row,
            float[] phase) {
        int frames = roundedUp(to - from);
        check(out, from, frames);
        check(phase, from, frames);
        for (int j = 0; j < count; j++) check(in[first + j], from, frames);
        for (int i = from; i < to; i += LANES) {
            FloatVector base = FloatVector.zero(S);
            FloatVector slope = base;
            for (int j = 0; j < count; j++) {
                FloatVector samples = FloatVector.fromArray(S, in[first + j], i);
                base = samples.fma(FloatVector.broadcast(S, start[row + j]), base);
                slope = samples.fma(FloatVector.broadcast(S, change[row + j]), slope);
            }
            slope.fma(FloatVector.fromArray(S, phase, i), base).intoArray(out, i);
        }
    }
}
