package org.ambulo.internal.kernels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * Calls of every kernel on noise. Over a {@link #CYCLE} they take every branch, since the JVM discards optimised code that meets
 * one which it has never seen taken.
 */
final class KernelCalls {
    /** The calls' shapes repeat after so many. */
    static final int CYCLE = 24;

    private static final int[] FRAMES = {256, 64, 37, 128, 1, 0, 256, 175};
    private static final int DEPTH = 4;
    private static final int FLOATS = 2 * 512 * DEPTH + Kernels.SPARE;

    /** Where the results go. */
    final float[][] out = new float[4][FLOATS];

    private final Kernels kernels;
    private final PathKernels paths;
    private final float[][] in = new float[4][FLOATS];
    private final float[] gains = new float[FLOATS];
    private final SpectralUnit[] units;
    private final InputSpectra[] spectra;
    private final FloatBuffer[][] stacks;
    /** A half, and one and a half, of either transform. */
    private final float[][] results = {new float[256], new float[768], new float[128], new float[384]};

    KernelCalls(Kernels kernels) {
        this.kernels = kernels;
        paths = kernels.paths();
        SplittableRandom random = new SplittableRandom(1);
        for (float[] row : List.of(in[0], in[1], in[2], in[3], gains)) {
            for (int i = 0; i < FLOATS; i++) row[i] = (float) random.nextDouble(-1, 1);
        }
        // One has an odd number of levels, and the other an even one.
        units = new SpectralUnit[] {kernels.unit(512, 1), kernels.unit(256, 1)};
        spectra = new InputSpectra[] {units[0].inputs(DEPTH), units[1].inputs(DEPTH)};
        stacks = new FloatBuffer[][] {stacks(512), stacks(256)};
    }

    /** Each takes the number of the call. */
    List<IntConsumer> all() {
        return List.of(
                n -> spectra[n % 2].analyse(in[n % 3], in[3], n / 2 % DEPTH),
                this::convolve,
                n -> kernels.fir(out[0], frames(n), in[0], 256, gains, 2 + 6 * (n % 6)),
                n -> kernels.add(out[0], n % 3, in[0], n % 4, frames(n)),
                n -> kernels.addScaled(out[0], n % 3, in[0], n % 4, gains, frames(n)),
                n -> kernels.addRamped(out[0], in[0], 0.3f, -0.2f, gains, frames(n)),
                n -> out[1][0] = kernels.clean(out[0], n % 3, in[0], n % 4, frames(n), 0.1f, 0.9f),
                n -> kernels.mixRamp(
                        out[0], n % 3, n % 3 + frames(n), in, n % 2, 1 + n % 3, gains, in[3], n % 4, gains),
                n -> paths.glide(out[0], 16, 0, groupFrames(n), in[0], 512, 100.3, n % 3 * 0.002, n % 2 * 1e-6),
                n -> paths.filter(out[0], 0, groupFrames(n), in[0], 64, gains, 1 + n % 2, in[1], in[2]),
                n -> paths.mix(out, 0, groupFrames(n), in, n % 6 == 5 ? 0 : 1 + n % 4, gains, in[3]));
    }

    static int frames(int call) {
        return FRAMES[call % FRAMES.length];
    }

    private static int groupFrames(int call) {
        return frames(call) & -PathKernels.GROUP_FRAMES;
    }

    /** Every other sum is added to, and every other one ended. */
    private void convolve(int call) {
        int size = call % 2;
        spectra[size].accumulate(call / 2 % DEPTH, stacks[size], gains, 1 + call / 4 % stacks[size].length);
        if (call / 2 % 2 == 0) return;
        float[] result = results[2 * size + call / 4 % 2];
        units[size].synthesise(result);
        System.arraycopy(result, 0, out[0], 0, result.length);
    }

    /** Three alike, a shorter one, one off the heap, and one like the first. */
    private FloatBuffer[] stacks(int bins) {
        int floats = 2 * bins * DEPTH;
        return new FloatBuffer[] {
            FloatBuffer.wrap(Arrays.copyOf(in[0], floats)),
            FloatBuffer.wrap(in[1]).slice(Kernels.LEAD, floats),
            FloatBuffer.wrap(in[2]).slice(0, floats),
            FloatBuffer.wrap(in[3]).slice(0, 2 * bins),
            ByteBuffer.allocateDirect(floats * Float.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .asFloatBuffer()
                    .put(0, gains, 0, floats),
            FloatBuffer.wrap(in[3]).slice(0, floats)
        };
    }
}
