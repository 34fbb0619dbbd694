package org.ambulo.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;

/** With the Vector API's own checks off, an array that is too short must still be refused. */
class BoundsTest {
    @Test
    void eachKernelChecksEachArray() {
        Outside.Result result = Outside.java(
                "--add-modules=jdk.incubator.vector",
                "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
                Calls.class.getName());
        assertThat(result.out().strip()).as(result.err()).isEqualTo("2 2 3 3 2 3 3 1 1 1 3 4");
    }

    /** Prints for each call how many of its arrays it checks, each being one float short in turn. */
    static final class Calls {
        private static final int FRAMES = 64;

        private Calls() {}

        public static void main(String[] args) {
            Kernels kernels = KernelPath.tiered(VectorTier.VECTOR);
            SpectralUnit unit = kernels.unit(FRAMES, 1);
            InputSpectra input = unit.inputs(1);
            PathKernels paths = kernels.paths();
            float[] ones = {1, 1};
            List<Consumer<float[][]>> calls = List.of(
                    a -> kernels.fir(a[0], FRAMES, a[3], FRAMES, ones, 2),
                    a -> kernels.add(a[0], 0, a[1], 0, FRAMES),
                    a -> kernels.addScaled(a[0], 0, a[1], 0, a[2], FRAMES),
                    a -> kernels.addRamped(a[0], a[1], 0, 0, a[2], FRAMES - 1),
                    a -> kernels.clean(a[0], 0, a[1], 0, FRAMES, 0, 1),
                    a -> kernels.mixRamp(a[0], 0, FRAMES - 1, a, 1, 1, ones, ones, 0, a[2]),
                    a -> unit.analyse(a[0], a[1], a[3], 0, 1, 0),
                    a -> input.accumulate(0, new FloatBuffer[] {FloatBuffer.wrap(a[3])}, ones, 1),
                    a -> unit.synthesise(a[0]),
                    a -> paths.glide(a[0], 0, 0, FRAMES, a[3], 16, 2, 0, 0),
                    a -> paths.filter(a[0], 0, FRAMES, a[3], FRAMES, new float[8], 1, new float[3], a[2]),
                    a -> paths.mix(
                            new float[][] {a[0], a[1]},
                            0,
                            FRAMES,
                            new float[][] {a[2]},
                            1,
                            new float[4],
                            Arrays.copyOf(a[3], a[3].length - FRAMES)));
            for (Consumer<float[][]> call : calls) {
                long refusals = IntStream.range(0, 4)
                        .filter(shortened -> {
                            input.accumulate(0, new FloatBuffer[] {FloatBuffer.allocate(2 * FRAMES)}, ones, 1);
                            return refuses(call, shortened);
                        })
                        .count();
                System.out.print(refusals + " ");
            }
        }

        private static boolean refuses(Consumer<float[][]> call, int shortened) {
            float[][] arrays = IntStream.range(0, 4)
                    .mapToObj(i -> new float[(i == 3 ? 2 * FRAMES : FRAMES) - (i == shortened ? 1 : 0)])
                    .toArray(float[][]::new);
            try {
                call.accept(arrays);
                return false;
            } catch (IndexOutOfBoundsException e) {
                return true;
            }
        }
    }
}
