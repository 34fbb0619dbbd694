package org.ambulo.internal.bench.harness;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.ambulo.api.Processor;

/** Measures CPU seconds for each second of audio, over all threads of the process, compiler and collector included. */
public final class Load {
    public static final int RATE_HZ = 48_000;

    private Load() {}

    /** Feeds noise to a processor as fast as it goes; {@code move} gets the time before each block. */
    public static double of(Processor processor, int blockFrames, double seconds, DoubleConsumer move) {
        float[][] input = noise(processor.inputChannels(), blockFrames);
        float[][] output = new float[processor.outputChannels()][blockFrames];
        return of(blockFrames, seconds, time -> {
            move.accept(time);
            processor.process(input, output, 0, blockFrames);
        });
    }

    /** {@code block} gets the time, and processes one block. */
    public static double of(int blockFrames, double seconds, DoubleConsumer block) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long startNanos = system.getProcessCpuTime();
        long frame = 0;
        for (; frame < seconds * RATE_HZ; frame += blockFrames) block.accept((double) frame / RATE_HZ);
        return 1e-9 * (system.getProcessCpuTime() - startNanos) * RATE_HZ / frame;
    }

    public static float[][] noise(int channels, int frames) {
        SplittableRandom random = new SplittableRandom(1);
        float[][] noise = new float[channels][frames];
        for (float[] channel : noise) {
            for (int i = 0; i < frames; i++) channel[i] = (float) random.nextDouble(-0.1, 0.1);
        }
        return noise;
    }

    /** How fast one core reads memory that is in no cache: the best of several passes, each touching every cache line. */
    public static double memoryBytesPerSecond() {
        long[][] pieces = new long[(int) (Math.min(Runtime.getRuntime().maxMemory() / 2, 1 << 29) >> 18)][1 << 15];
        long fewestNanos = Long.MAX_VALUE;
        for (int pass = 0; pass < 20; pass++) {
            long start = System.nanoTime();
            for (long[] values : pieces) {
                long sum = 0;
                for (int i = 0; i < values.length; i += 8) sum += values[i];
                values[pass] = sum + 1;
            }
            fewestNanos = Math.min(fewestNanos, System.nanoTime() - start);
        }
        return 1e9 * pieces.length * (1 << 18) / fewestNanos;
    }

    public static double median(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** The loads are by case and round. */
    public static void printRatios(List<String> names, double[][] ours, double[][] theirs) {
        System.out.printf(
                Locale.ROOT, "%-46s    Ambulo     peers   ratio   (least to most)%n", "CPU seconds per audio second");
        for (int i = 0; i < names.size(); i++) {
            double[] ratios = ours[i].clone();
            for (int round = 0; round < ratios.length; round++) ratios[round] /= theirs[i][round];
            Arrays.sort(ratios);
            System.out.printf(
                    Locale.ROOT,
                    "%-46s %9.4f %9.4f %7.2f   (%.2f to %.2f)%n",
                    names.get(i),
                    median(ours[i]),
                    median(theirs[i]),
                    median(ratios),
                    ratios[0],
                    ratios[ratios.length - 1]);
        }
    }
}
