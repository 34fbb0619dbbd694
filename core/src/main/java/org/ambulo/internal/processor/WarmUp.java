package org.ambulo.internal.processor;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.ambulo.api.Parameter;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.kernels.InputSpectra;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.kernels.SpectralUnit;

/**
 * Has the JVM compile the audio path before it is heard, by driving a stand-in through every kind of block and change.
 * Vector code allocates until it is fully compiled, which shows when to stop.
 */
final class WarmUp {
    private static final int[] BLOCK_FRAMES = {256, 64, 128, 1, 37, 26, 0, 256, 64, 17, 175, 512};
    private static final int LONG_BLOCK_FRAMES = 4096;
    private static final int BLOCKS_PER_ROUND = 100 * BLOCK_FRAMES.length;
    private static final int LEAST_ROUNDS = 6;
    private static final long LONGEST_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int BINS = 512;
    private static final int PARTITIONS = 3;
    private static final float[][] NO_CHANNELS = {};
    private static final Set<String> DONE = new HashSet<>();

    private final Chain standIn;
    private final String[] ids = new String[1];
    private final double[] values = new double[1];
    private final List<Parameter> moving;
    private final SplittableRandom random = new SplittableRandom(1);
    private final float[][] input = new float[4][LONG_BLOCK_FRAMES];
    private final float[][] output = new float[9][LONG_BLOCK_FRAMES];

    private final SpectralUnit unit = KernelPath.best().create().unit(BINS, 1);
    private final InputSpectra spectra = unit.inputs(PARTITIONS);
    private final float[] result = new float[BINS + BINS / 2];
    /** Three alike, a shorter one, and one off the heap. */
    private final FloatBuffer[] stacks = {
        FloatBuffer.allocate(2 * BINS * PARTITIONS),
        FloatBuffer.allocate(2 * BINS * PARTITIONS),
        FloatBuffer.allocate(2 * BINS * PARTITIONS),
        FloatBuffer.allocate(2 * BINS),
        ByteBuffer.allocateDirect(2 * BINS * PARTITIONS * Float.BYTES)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer()
    };

    private WarmUp(Chain standIn) {
        this.standIn = standIn;
        moving = standIn.parameters().stream().filter(Parameter::automatable).toList();
        for (float[] channel : input) {
            for (int i = 0; i < channel.length; i++) channel[i] = (float) random.nextDouble(-1, 1);
        }
        input[0][3] = Float.NaN;
        input[0][30] = Float.MAX_VALUE;
    }

    /** [control] Once for each name in a process. {@code checkpoint} may cancel by throwing. */
    static void once(String name, Supplier<List<EngineProcessor>> standIns, Runnable checkpoint) {
        synchronized (DONE) {
            if (DONE.contains(name)) return;

            try (Chain standIn = new Chain(standIns.get())) {
                new WarmUp(standIn).run(checkpoint);
            }
            DONE.add(name);
        }
    }

    private void run(Runnable checkpoint) {
        standIn.prepare(Setup.live(48_000).withChannels(9).withBlockFrames(64), false);
        // The portable path never allocates, and may run where HotSpot's management module is absent.
        LongSupplier allocatedBytes = KernelPath.best() == KernelPath.PORTABLE
                ? () -> 0
                : ManagementFactory.getPlatformMXBean(ThreadMXBean.class)::getCurrentThreadAllocatedBytes;
        // In CPU time, so that a busy computer does not cut it short.
        long start = Threads.cpuNanos();
        int cleanRounds = 0;
        for (int round = 0;
                (round < LEAST_ROUNDS || cleanRounds < 2) && Threads.cpuNanos() - start < LONGEST_NANOS;
                round++) {
            checkpoint.run();
            if (round == 1 || round == 2) standIn.reload();
            standIn.awaitReady();
            long before = allocatedBytes.getAsLong();
            for (int block = 0; block < BLOCKS_PER_ROUND; block++) play(block);
            // Code that runs once in a block needs tens of thousands of calls; single frames make them cheap.
            for (int block = 0; block < 3 * BLOCKS_PER_ROUND; block++) {
                change();
                standIn.process(input, output, block % LONG_BLOCK_FRAMES, 1);
            }
            standIn.reset();
            mixSpectra();
            cleanRounds = allocatedBytes.getAsLong() == before ? cleanRounds + 1 : 0;
        }
    }

    /** What only the tails do, which a stand-in reaches too seldom. */
    private void mixSpectra() {
        for (int call = 0; call < BLOCKS_PER_ROUND; call++) {
            spectra.accumulate(call % PARTITIONS, stacks, input[1], 1 + call % stacks.length);
            if (call % 2 == 0) unit.synthesise(result);
        }
    }

    private void play(int block) {
        if (block % 400 < 300) change();
        int frames = block % 300 == 299 ? LONG_BLOCK_FRAMES : BLOCK_FRAMES[block % BLOCK_FRAMES.length];
        standIn.process(block < BLOCKS_PER_ROUND - 200 ? input : NO_CHANNELS, output, 0, frames);
    }

    /** Sets some parameter, keeping positions near the stand-in's grid and fades short. */
    private void change() {
        if (moving.isEmpty()) return;
        Parameter parameter = moving.get(random.nextInt(moving.size()));
        double bound = parameter.unit().equals("m") ? 2 : parameter.unit().equals("s") ? 0.02 : 180;
        double least = Math.max(parameter.minimum(), -bound);
        ids[0] = parameter.id();
        values[0] = least + random.nextDouble() * (Math.min(parameter.maximum(), bound) - least);
        standIn.set(ids, values);
    }
}
