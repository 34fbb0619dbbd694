package org.ambulo.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.ambulo.testing.Outside;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sound passes from the scalar twins to the vector loops at any moment, so a bounce repeats only if they agree exactly. */
class ScalarTwinTest {
    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void givesEveryBitOfTheVectorLoops(int mostVectorBytes) {
        Outside.Result result = Outside.java(
                "--add-modules=jdk.incubator.vector", "-XX:MaxVectorSize=" + mostVectorBytes, Compare.class.getName());
        assertThat(result.out()).as(result.err()).endsWith("11 kernels agree");
    }

    static final class Compare {
        private Compare() {}

        public static void main(String[] args) {
            KernelCalls scalar = new KernelCalls(KernelPath.tiered(VectorTier.SCALAR));
            KernelCalls vector = new KernelCalls(KernelPath.tiered(VectorTier.VECTOR));
            List<IntConsumer> scalarCalls = scalar.all();
            List<IntConsumer> vectorCalls = vector.all();
            for (int kernel = 0; kernel < scalarCalls.size(); kernel++) {
                for (int call = 0; call < KernelCalls.CYCLE; call++) {
                    for (int c = 0; c < scalar.out.length; c++) {
                        Arrays.fill(scalar.out[c], 0.1f * call);
                        Arrays.fill(vector.out[c], 0.1f * call);
                    }
                    scalarCalls.get(kernel).accept(call);
                    vectorCalls.get(kernel).accept(call);
                    // Some kernels may write past their frames, as far as a whole vector.
                    int frames = kernel == 1 ? 768 : KernelCalls.frames(call);
                    for (int c = 0; c < scalar.out.length; c++) {
                        assertThat(Arrays.copyOf(scalar.out[c], frames))
                                .as("kernel %d, call %d", kernel, call)
                                .isEqualTo(Arrays.copyOf(vector.out[c], frames));
                    }
                }
            }
            System.out.print(scalarCalls.size() + " kernels agree");
        }
    }
}
