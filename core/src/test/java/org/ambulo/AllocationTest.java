package org.ambulo;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.scene.SceneFolder;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.kernels.VectorWarmUp;
import org.ambulo.internal.processor.WarmUp;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Crowds;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs in a JVM of its own, so that only the product's own warm-up has compiled the code. */
class AllocationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--add-modules=jdk.incubator.vector,room",
        "-Xmx64m,room",
        "--add-modules=jdk.incubator.vector,foveate",
        "-Xmx128m,foveate",
        "--add-modules=jdk.incubator.vector,free",
        "-Xmx128m,free"
    })
    void steadyProcessingAllocatesNothing(String option, String first) {
        RoomDescription room = new RoomDescription()
                .set("shoebox", "9x7x4", "")
                .set("reverb", "1.2", "")
                .set("order", "2", "");
        Path scene = SceneFolder.write(folder, ShoeboxSimulator.scene(RoomPlan.of(room)), Map.of(), Progress.NONE);
        Outside.Result result = Outside.java(option, Walk.class.getName(), scene, first);
        assertThat(result.out())
                .as(result.err())
                .startsWith((option.startsWith("-X") ? KernelPath.PORTABLE : KernelPath.best()) + " ");
        double[] bytes = Numbers.parseList(result.out().replaceFirst("\\w+", ""));
        // The JVM loads a class, and interns its strings, once. Cold vector code would take megabytes.
        assertThat(Arrays.stream(bytes).sum())
                .as("bytes from the very first block")
                .isLessThan(65_536);
        assertThat(bytes[bytes.length - 1]).as("bytes in a later walk").isZero();
    }

    /** Prints the path, and the bytes that the audio thread and the workers allocate in each of a few equal walks. */
    static final class Walk {
        private static final int SOURCES = 30;
        private static final int[] BLOCKS = {256, 256, 64, 37, 0, 1, 1024, 154};
        private static final String[] IDS = {"x", "y", "yaw", "pitch", "source2.gain"};
        private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

        private Walk() {}

        public static void main(String[] args) {
            Setup live = Setup.live(Signals.RATE).withChannels(9);
            List<Processor> chains = args[1].equals("free")
                    ? free(live, args[0])
                    : args[1].equals("room")
                            ? List.of(
                                    Host.ready(Ambulo.chain("room,rotate,binaural", 2), live, "scene", args[0]),
                                    Host.ready(
                                            Ambulo.chain("room,rotate", 2),
                                            live,
                                            "scene",
                                            args[0],
                                            "direct",
                                            "geometric",
                                            "align",
                                            "off",
                                            "max-error",
                                            "0.05"))
                            : Stream.of("ambisonic", "room", "stems", "binaural")
                                    .map(output -> {
                                        Processor foveate = Host.ready(
                                                Ambulo.foveate(SOURCES),
                                                live,
                                                "scene",
                                                args[0],
                                                "output",
                                                output,
                                                "model",
                                                output.equals("room") ? "paper" : "safe");
                                        Crowds.place(foveate, Crowds.scattered(SOURCES, 20, 1));
                                        return foveate;
                                    })
                                    .toList();
            long[] workers = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("ambulo-tail"))
                    .filter(thread -> Thread.currentThread().getThreadGroup().equals(thread.getThreadGroup()))
                    .mapToLong(Walk::id)
                    .toArray();
            System.out.print(workers.length > 0 ? KernelPath.best() : "no workers");
            long bytes = -1;
            // One walk is cold, one follows the change to the vector loops, and the rest follow the whole warm-up.
            for (int walk = 0; walk < 3 || (walk < 12 && bytes != 0); walk++) {
                if (walk == 1) VectorWarmUp.await(() -> {});
                if (walk == 2) WarmUp.await();
                long before =
                        Arrays.stream(THREADS.getThreadAllocatedBytes(workers)).sum();
                bytes = chains.stream().mapToLong(Walk::walk).sum()
                        + Arrays.stream(THREADS.getThreadAllocatedBytes(workers))
                                .sum()
                        - before;
                System.out.print(" " + bytes);
            }
        }

        private static List<Processor> free(Setup live, String responses) {
            List<Processor> chains = new ArrayList<>();
            for (String scene : List.of("living-room", responses)) {
                String align = scene.equals(responses) ? "on" : "off";
                chains.add(Host.ready(
                        Ambulo.chain("room,rotate", 2), live, "rendering", "free", "scene", scene, "align", align));
                chains.add(Host.ready(
                        Ambulo.foveate(SOURCES), live, "rendering", "free", "scene", scene, "output", "room"));
            }
            return chains;
        }

        private static long walk(Processor chain) {
            float[][] input = Signals.noise(SOURCES, 1024, 1);
            float[][] output = new float[chain.outputChannels()][1024];
            long bytes = 0;
            for (int block = 0; block < 1000; block++) {
                double[] values = {
                    3.15 + 1.5 * Math.cos(block / 100.0),
                    3.2 + 1.5 * Math.sin(block / 100.0),
                    block,
                    block % 500 < 250 ? 60 : -60,
                    -block % 20
                };
                long before = THREADS.getCurrentThreadAllocatedBytes();
                chain.setListenerPosition(values[0], values[1], 1.6);
                chain.setHeadQuaternion(1, 0, 0, 0);
                chain.setHeadAngles(values[2], values[3], 0);
                chain.setSourcePolar(1, block, 0, 2);
                chain.setSourcePosition(2, 1, 2, 1.6);
                chain.set(IDS, values);
                chain.process(input, output, 0, BLOCKS[block % BLOCKS.length]);
                bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
            }
            // Any one stem may be empty.
            return Stream.of(output).mapToDouble(Signals::energy).sum() > 0 ? bytes : Long.MAX_VALUE / 2;
        }

        @SuppressWarnings("deprecation") // Its successor came after Java 17.
        private static long id(Thread thread) {
            return thread.getId();
        }
    }
}
