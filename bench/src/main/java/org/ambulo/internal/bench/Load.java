package org.ambulo.internal.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.ambulo.api.Processor;

/** Measures CPU seconds for each second of audio, over all threads of the process, compiler and collector included. */
final class Load {
    static final int RATE_HZ = 48_000;

    private Load() {}

    /** Feeds noise to a processor as fast as it goes; {@code move} gets the time before each block. */
    static double of(Processor processor, int blockFrames, double seconds, DoubleConsumer move) {
        SplittableRandom random = new SplittableRandom(1);
        float[][] input = new float[processor.inputChannels()][blockFrames];
        float[][] output = new float[processor.outputChannels()][blockFrames];
        for (float[] channel : input) {
            for (int i = 0; i < blockFrames; i++) channel[i] = (float) random.nextDouble(-0.1, 0.1);
        }
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long startNanos = system.getProcessCpuTime();
        long frame = 0;
        for (; frame < seconds * RATE_HZ; frame += blockFrames) {
            move.accept((double) frame / RATE_HZ);
            processor.process(input, output, 0, blockFrames);
        }
        return 1e-9 * (system.getProcessCpuTime() - startNanos) * RATE_HZ / frame;
    }

    static double median(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
