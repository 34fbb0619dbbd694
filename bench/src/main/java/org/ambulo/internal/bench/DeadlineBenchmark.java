package org.ambulo.internal.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The main chain paced in real time, in a JVM that has played nothing yet. A callback's time runs from when its block is due
 * to when it is done, so it holds the system's delay in waking the thread; an empty callback shows that alone.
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
            System.out.println("                          median   99.9%    most   over a block   overruns");
            pace("first two seconds", FIRST_SECONDS, walk, chain);
            pace("walking", seconds, walk, chain);
            for (Thread thread : List.of(loader, litterer)) {
                disturbing = true;
                LockSupport.unpark(thread);
                pace(thread.equals(loader) ? "while scenes load" : "with garbage", seconds, walk, chain);
                disturbing = false;
                thread.join();
            }
            pace("empty callback", seconds, () -> {}, chain);
        }
        return 0;
    }

    private void pace(String condition, double length, Runnable callback, Processor chain) {
        double blockNanos = 1e9 * blockFrames / Load.RATE_HZ;
        double[] micros = new double[(int) (1e9 * length / blockNanos)];
        long overruns = chain.status().overruns();
        long start = System.nanoTime();
        for (int block = 0; block < micros.length; block++) {
            long due = start + (long) (block * blockNanos);
            while (due > System.nanoTime()) LockSupport.parkNanos(due - System.nanoTime());
            callback.run();
            micros[block] = (System.nanoTime() - due) / 1e3;
            // As a device does after a gap, it goes on from now.
            if (1e3 * micros[block] > blockNanos) start += (long) (1e3 * micros[block] - blockNanos);
        }
        overruns = chain.status().overruns() - overruns;
        Arrays.sort(micros);
        System.out.printf(
                Locale.ROOT,
                "%-24s %7.0f %7.0f %7.0f %7d of %-5d %7d%n",
                condition,
                Load.median(micros),
                micros[(int) (0.999 * (micros.length - 1))],
                micros[micros.length - 1],
                Arrays.stream(micros).filter(time -> 1e3 * time > blockNanos).count(),
                micros.length,
                overruns);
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
