package org.ambulo.internal.max;

import com.cycling74.msp.MSPSignal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.processor.Bypass;
import org.jspecify.annotations.Nullable;

/**
 * Runs a processor in Max's signal chain. Preparing and closing may wait for threads, so they are done in the background,
 * behind a gate that keeps the audio thread out meanwhile.
 */
final class Transport {
    private static final int SHUT = 0;
    private static final int OPEN = 1;
    private static final int IN_USE = 2;
    private static final long PAUSE_NANOS = 200_000;

    /** A guess at the conditions, for loading before audio is first switched on. */
    private static volatile Conditions lastSeen = new Conditions(48_000, 64);

    private final Patch patch;
    private final Processor processor;
    private final int channels;
    private final float[][] input;
    private final float[][] output;
    private final AtomicInteger gate = new AtomicInteger(SHUT);
    private final AtomicInteger preparing = new AtomicInteger();
    private final AtomicBoolean resetting = new AtomicBoolean();
    private final AtomicLong busyNanos = new AtomicLong();
    private final AtomicLong framesDone = new AtomicLong();
    private volatile @Nullable Conditions wanted;
    private volatile @Nullable Throwable failure;
    private volatile boolean offline;
    private volatile boolean bypassed;
    /** Replaced only while the gate is shut. */
    private Bypass bypass;

    private record Conditions(double sampleRateHz, int blockFrames) {}

    Transport(Patch patch, Processor processor, Layout layout) {
        this.patch = patch;
        this.processor = processor;
        channels = layout.channels();
        input = new float[layout.inputs()][];
        output = new float[layout.outputs()][];
        bypass = new Bypass(processor, 0, 0, lastSeen.sampleRateHz());
    }

    /**
     * [main] Max rebuilds its chain at every edit; what is loaded is kept unless the sample rate has changed. The
     * block size only tunes speed.
     *
     * @return whether a load has begun
     */
    boolean prepare(double sampleRateHz, int blockFrames) {
        Conditions now = new Conditions(sampleRateHz, blockFrames);
        Conditions before = wanted;
        if (failure == null && before != null && before.sampleRateHz() == sampleRateHz) return false;
        wanted = now;
        preparing.incrementAndGet();
        patch.inBackground(() -> load(now));
        return true;
    }

    /** [main] Starts loading, if audio has not been switched on yet. */
    void prepareEarly() {
        Conditions guess = lastSeen;
        if (wanted == null) prepare(guess.sampleRateHz(), guess.blockFrames());
    }

    /** [audio] */
    void perform(MSPSignal[] inputs, MSPSignal[] outputs) {
        int written = 0;
        while (offline && preparing.get() > 0) LockSupport.parkNanos(PAUSE_NANOS);
        if (failure == null && gate.compareAndSet(OPEN, IN_USE)) {
            try {
                process(inputs, outputs);
                written = output.length;
            } catch (Throwable e) {
                failure = e;
            } finally {
                gate.set(OPEN);
            }
        }
        for (int c = written; c < outputs.length; c++) Arrays.fill(outputs[c].vec, 0);
    }

    /** [any] */
    void setOffline(boolean bouncing) {
        offline = bouncing;
    }

    /** [any] */
    boolean isOffline() {
        return offline;
    }

    /** [any] */
    void setBypassed(boolean dry) {
        bypassed = dry;
    }

    /** [any] */
    boolean isBypassed() {
        return bypassed;
    }

    /** [any] Takes effect at the next block. */
    void reset() {
        resetting.set(true);
    }

    /** [any] */
    boolean isPreparing() {
        return preparing.get() > 0;
    }

    /** [any] Why the object is silent until the chain is next rebuilt. */
    Optional<String> problem() {
        return Optional.ofNullable(failure)
                .map(cause -> Patch.explain(cause)
                        + (cause instanceof AmbuloException ? "" : " Switch audio off and on to try again."));
    }

    /** [main] The share of real time that blocks have taken since the last call, in percent; empty if there were none. */
    OptionalDouble takeLoadPercent() {
        Conditions now = wanted;
        long frames = framesDone.getAndSet(0);
        return frames == 0 || now == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(100 * busyNanos.getAndSet(0) * 1e-9 * now.sampleRateHz() / frames);
    }

    /** [main] */
    void close() {
        patch.inBackground(() -> {
            shut();
            processor.close();
        });
    }

    /** The arrays are new after each rebuild, so they are fetched for every block. */
    private void process(MSPSignal[] inputs, MSPSignal[] outputs) {
        long start = System.nanoTime();
        int frames = outputs[0].n;
        for (int c = 0; c < input.length; c++) input[c] = inputs[c].vec;
        for (int c = 0; c < output.length; c++) output[c] = outputs[c].vec;
        processor.setOffline(offline);
        if (resetting.getAndSet(false)) bypass.reset();
        bypass.process(input, output, frames, bypassed, processor.latencyFrames());
        busyNanos.addAndGet(System.nanoTime() - start);
        framesDone.addAndGet(frames);
    }

    private void load(Conditions now) {
        try {
            shut();
            failure = null;
            processor.prepare(
                    Setup.live(now.sampleRateHz()).withChannels(channels).withBlockFrames(now.blockFrames()));
            bypass = new Bypass(processor, input.length, output.length, now.sampleRateHz());
            lastSeen = now;
            gate.set(OPEN);
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            preparing.decrementAndGet();
        }
    }

    private void shut() {
        while (gate.compareAndExchange(OPEN, SHUT) == IN_USE) LockSupport.parkNanos(PAUSE_NANOS);
    }
}
