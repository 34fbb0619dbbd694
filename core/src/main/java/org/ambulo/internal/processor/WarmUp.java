package org.ambulo.internal.processor;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.ambulo.api.Parameter;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.kernels.VectorWarmUp;

/**
 * Has the JVM compile all of the audio path, in the background while the sound plays: first the vector kernels, and then each kind of
 * processor, by driving a stand-in through every kind of block and change.
 */
public final class WarmUp {
    private static final int[] BLOCK_FRAMES = {256, 64, 128, 1, 37, 26, 0, 256, 64, 17, 175, 512};
    private static final int LONG_BLOCK_FRAMES = 4096;
    private static final int BLOCKS_PER_ROUND = 100 * BLOCK_FRAMES.length;
    private static final int ROUNDS = 3;

    /** So long it leaves the processor to loads that the first sound waits for. A longer load gains more from the vector kernels. */
    private static final long LONGEST_YIELD_NANOS = 2_000_000_000;

    /** In a smaller heap the stand-ins could take the memory that the sound needs. */
    private static final long LEAST_HEAP_BYTES = 200 << 20;

    private static final AtomicInteger LOADS = new AtomicInteger();

    private static final float[][] NO_CHANNELS = {};

    /** By the stand-ins' name. */
    private static final Map<String, CompletableFuture<?>> BEGUN = new ConcurrentHashMap<>();

    /** It tells the stand-ins' threads from those of the processors in use. */
    private static final ThreadGroup GROUP = new ThreadGroup("ambulo-warm-up");

    /** One at a time, on a thread that ends when it has nothing to do. */
    private static final Executor THREAD =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> {
                Thread thread = new Thread(GROUP, job, "ambulo-warm-up");
                thread.setDaemon(true);
                return thread;
            });

    private final Chain standIn;
    private final String[] ids = new String[1];
    private final double[] values = new double[1];
    private final List<Parameter> moving;
    private final SplittableRandom random = new SplittableRandom(1);
    private final float[][] input = new float[4][LONG_BLOCK_FRAMES];
    private final float[][] output = new float[9][LONG_BLOCK_FRAMES];

    private WarmUp(Chain standIn) {
        this.standIn = standIn;
        moving = standIn.parameters().stream().filter(Parameter::automatable).toList();
        for (float[] channel : input) {
            for (int i = 0; i < channel.length; i++) channel[i] = (float) random.nextDouble(-1, 1);
        }
        input[0][3] = Float.NaN;
        input[0][30] = Float.MAX_VALUE;
    }

    /** [control] Waits for all that has begun, as a measurement of the steady state must. */
    public static void await() {
        VectorWarmUp.await(() -> {});
        BEGUN.values().forEach(CompletableFuture::join);
    }

    /** [any] */
    static boolean isDone(String name) {
        CompletableFuture<?> run = BEGUN.get(name);
        return run != null && run.isDone();
    }

    /** [control] Runs a load. The warm-up of that name follows it in the background, once in a process. */
    static Engine after(Supplier<Engine> load, String name, Supplier<List<EngineProcessor>> standIns) {
        LOADS.incrementAndGet();
        try {
            BEGUN.computeIfAbsent(name, key -> {
                List<EngineProcessor> members = standIns.get();
                return CompletableFuture.runAsync(() -> run(members), THREAD);
            });
            return load.get();
        } finally {
            LOADS.decrementAndGet();
        }
    }

    private static void run(List<EngineProcessor> members) {
        for (long start = System.nanoTime(); LOADS.get() > 0 && System.nanoTime() - start < LONGEST_YIELD_NANOS; )
            Threads.parkNanos(10_000_000);
        VectorWarmUp.await(() -> {});
        if (Runtime.getRuntime().maxMemory() < LEAST_HEAP_BYTES) return;
        try (Chain standIn = new Chain(members)) {
            new WarmUp(standIn).drive();
        }
    }

    private void drive() {
        // Offline, so that it warms up nothing itself, and its workers keep an ordinary priority.
        standIn.prepare(Setup.offline(48_000).withChannels(9).withBlockFrames(64));
        for (int round = 0; round < ROUNDS; round++) {
            if (round == 1 || round == 2) standIn.reload();
            standIn.awaitReady();
            for (int block = 0; block < BLOCKS_PER_ROUND; block++) play(block);
            // Code that runs once in a block needs tens of thousands of calls; single frames make them cheap.
            for (int block = 0; block < 3 * BLOCKS_PER_ROUND; block++) {
                change();
                standIn.process(input, output, block % LONG_BLOCK_FRAMES, 1);
            }
            standIn.reset();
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
