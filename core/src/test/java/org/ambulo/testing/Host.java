package org.ambulo.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;

/** Drives processors as a host does. */
public final class Host {
    public static final Setup OFFLINE = Setup.offline(Signals.RATE);

    private Host() {}

    /** Prepares a processor, with settings as pairs of id and text, and waits for it. */
    public static Processor ready(Processor processor, Setup setup, String... settings) {
        for (int i = 0; i < settings.length; i += 2) processor.set(settings[i], settings[i + 1]);
        processor.prepare(setup);
        processor.awaitReady();
        return processor;
    }

    /** {@code beforeBlock} gets each block's first frame. */
    public static float[][] run(
            Processor processor, float[][] input, IntSupplier blockFrames, IntConsumer beforeBlock) {
        float[][] output = new float[processor.outputChannels()][input[0].length];
        for (float[] channel : output) Arrays.fill(channel, Float.NaN);
        for (int frame = 0; frame < input[0].length; ) {
            int count = Math.min(blockFrames.getAsInt(), input[0].length - frame);
            beforeBlock.accept(frame);
            processor.process(input, output, frame, count);
            frame += count;
        }
        return output;
    }

    public static float[][] run(Processor processor, float[]... input) {
        return run(processor, input, () -> 256, frame -> {});
    }

    /** Empty, tiny, ordinary and very long blocks. */
    public static IntSupplier raggedBlocks(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] limits = {2, 20, 300, 300, 1100, 9000};
        return () -> random.nextInt(limits[random.nextInt(limits.length)]);
    }
}
