package org.ambulo.internal.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The main chain paced in real time, in a JVM that has played nothing yet. A callback's time runs from when its block is due
 * to when it is done, so it holds the system's delay in waking the thread; an empty callback shows that alone.
 * The same times are also given without the {@link Stalls} that a program outside the JVM met meanwhile.
 */
@Command(
        name = "deadline",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "The worst callback times, beside a callback that does nothing.")
final class DeadlineBenchmark implements Callable<Integer> {
    private static final String[] POSE = {"x", "y", "z", "yaw"};
    private static final double FIRST_SECONDS = 2;
    private static final long GARBAGE_BYTES_PER_SECOND = 200L << 20;

    @Option(names = "--block", description = "Frames in a block.")
    int blockFrames = 64;

    @Option(names = "--seconds", description = "For each condition.")
    double seconds = 20;

    @Option(
            names = "--ordinary",
            description = "Do not ask for real-time priority, which hosts give their audio thread.")
    boolean ordinary;

    private volatile boolean disturbing;
    private long frame;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PaperScene scene = PaperScene.write("0.5");
        try (Processor chain = Ambulo.chain("room,rotate,binaural", 1)) {
            chain.set("scene", scene.file().toString());
            chain.prepare(Setup.live(Load.RATE_HZ).withBlockFrames(blockFrames));
            chain.awaitReady();
            float[][] input = Load.noise(1, blockFrames);
            float[][] output = new float[2][blockFrames];
            double[][] poses = IntStream.range(0, (int) (2 * Math.PI * Load.RATE_HZ / blockFrames))
                    .mapToObj(block -> scene.pose(0, (double) block * blockFrames / Load.RATE_HZ))
                    .toArray(double[][]::new);
            Runnable walk = () -> {
                chain.set(POSE, poses[(int) (frame / blockFrames % poses.length)]);
                chain.process(input, output, 0, blockFrames);
                frame += blockFrames;
            };
            // Started now, so that they do not inherit the priority.
            Thread loader = disturber(1, () -> {
                chain.set("scene", scene.file().toString());
                chain.awaitReady();
                LockSupport.parkNanos(200_000_000);
            });
            Thread litterer = disturber(2, DeadlineBenchmark::litter);
            System.out.printf(
                    Locale.ROOT,
                    "Java %d, %s, %s path, %s priority; a block of %d lasts %.0f microseconds%n",
                    Runtime.version().feature(),
                    ManagementFactory.getGarbageCollectorMXBeans()
                            .get(0)
                            .getName()
                            .replaceFirst(" .*", ""),
                    Names.key(KernelPath.best().name()),
                    !ordinary && raisePriority() ? "real-time" : "ordinary",
                    blockFrames,
                    1e6 * blockFrames / Load.RATE_HZ);
            LongSupplier overruns = () -> chain.status().overruns();
            List<PacedRun> runs = new ArrayList<>();
            Stalls stalls = Stalls.during(() -> {
                runs.add(new PacedRun("first two seconds", FIRST_SECONDS, blockFrames, walk, overruns));
                runs.add(new PacedRun("walking", seconds, blockFrames, walk, overruns));
                for (Thread thread : List.of(loader, litterer)) {
                    disturbing = true;
                    LockSupport.unpark(thread);
                    String name = thread.equals(loader) ? "while scenes load" : "with garbage";
                    runs.add(new PacedRun(name, seconds, blockFrames, walk, overruns));
                    disturbing = false;
                    Threads.wakeAndJoin(thread);
                }
                runs.add(new PacedRun("empty callback", seconds, blockFrames, () -> {}, overruns));
            });
            System.out.println(PacedRun.HEADING);
            for (PacedRun run : runs) System.out.println(run.row(stalls));
        }
        return 0;
    }

    /** Waits to be woken, and then repeats its work while {@link #disturbing}. */
    private Thread disturber(int number, Runnable work) {
        Thread thread = new Thread(
                () -> {
                    do LockSupport.park();
                    while (!disturbing);
                    while (disturbing) work.run();
                },
                "disturber-" + number);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** A hundredth of a second's worth, which lives until it is all there. */
    private static void litter() {
        List<byte[]> heap = new ArrayList<>();
        while (heap.size() < GARBAGE_BYTES_PER_SECOND / 100 / 256) heap.add(new byte[256]);
        LockSupport.parkNanos(10_000_000);
    }

    /** Of the calling thread, on Linux, if the user may. */
    private static boolean raisePriority() throws IOException, InterruptedException {
        Path self = Path.of("/proc/thread-self");
        return Files.exists(self)
                && new ProcessBuilder(
                                        "chrt",
                                        "--fifo",
                                        "--pid",
                                        "50",
                                        String.valueOf(self.toRealPath().getFileName()))
                                .start()
                                .waitFor()
                        == 0;
    }
}
