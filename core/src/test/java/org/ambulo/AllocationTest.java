package org.ambulo;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.format.SceneFolder;
import org.ambulo.internal.simulation.RoomDescription;
import org.ambulo.internal.simulation.RoomPlan;
import org.ambulo.internal.simulation.ShoeboxSimulator;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs in a JVM of its own, so that only the product's own warm-up has compiled the code. */
class AllocationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--add-modules=jdk.incubator.vector", "-Xmx32m"})
    void liveProcessingAllocatesNothingFromTheFirstBlock(String option) {
        RoomDescription room = new RoomDescription()
                .set("shoebox", "9x7x4", "")
                .set("reverb", "1.2", "")
                .set("order", "2", "");
        Path scene = SceneFolder.write(folder, ShoeboxSimulator.scene(RoomPlan.of(room)), Map.of(), Progress.NONE);
        Outside.Result result = Outside.java(option, Walk.class.getName(), scene);
        assertThat(result.out().strip())
                .as(result.err())
                .isEqualTo((option.startsWith("-X") ? "PORTABLE" : KernelPath.best())
                        + " audio 0 workers 0 sounding true");
    }

    static final class Walk {
        private static final int[] BLOCKS = {256, 256, 64, 37, 0, 1, 1024, 154};
        private static final String[] IDS = {"x", "y", "yaw", "pitch", "source2.gain"};

        private Walk() {}

        public static void main(String[] args) {
            try (Processor chain = Host.ready(
                    Ambulo.chain("room,rotate,binaural", 2),
                    Setup.live(Signals.RATE).withChannels(9),
                    "scene",
                    args[0])) {
                ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
                long[] workers = Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("ambulo-tail"))
                        .mapToLong(Walk::id)
                        .toArray();
                float[][] input = Signals.noise(2, 1024, 1);
                float[][] output = new float[2][1024];
                double[] values = new double[IDS.length];
                long workersBefore =
                        Arrays.stream(threads.getThreadAllocatedBytes(workers)).sum();
                long audioBytes = 0;
                for (int block = 0; block < 3000; block++) {
                    values[0] = 3.15 + 1.5 * Math.cos(block / 100.0);
                    values[1] = 3.2 + 1.5 * Math.sin(block / 100.0);
                    values[2] = block;
                    values[3] = block % 500 < 250 ? 60 : -60;
                    values[4] = -block % 20;
                    long before = threads.getCurrentThreadAllocatedBytes();
                    chain.set(IDS, values);
                    chain.process(input, output, 0, BLOCKS[block % BLOCKS.length]);
                    audioBytes += threads.getCurrentThreadAllocatedBytes() - before;
                    LockSupport.parkNanos(500_000);
                }
                long workerBytes =
                        Arrays.stream(threads.getThreadAllocatedBytes(workers)).sum() - workersBefore;
                System.out.println(KernelPath.best() + " audio " + audioBytes + " workers " + workerBytes + " sounding "
                        + (workers.length > 0 && Signals.energy(output[0]) > 0));
            }
        }

        @SuppressWarnings("deprecation") // Its successor came after Java 17.
        private static long id(Thread thread) {
            return thread.getId();
        }
    }
}
