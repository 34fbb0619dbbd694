package org.ambulo.internal.convolution;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.Kernels;

/**
 * Convolves each input with a changing, weighted mix of a bank's responses, and sums the results, without latency. It is
 * the first listener's {@link Panner}; any others share its inputs and its convolutions.
 */
public final class PanningConvolver implements Panner {
    /** One listener's latest weights. */
    private static final class Targets {
        final Weights[] weights;
        final boolean[] changed;
        int fadeFrames = 1;

        Targets(int inputs, int mostWeights) {
            weights = Stream.generate(() -> new Weights(mostWeights))
                    .limit(inputs)
                    .toArray(Weights[]::new);
            changed = new boolean[inputs];
        }

        Weights edit(int input, int frames) {
            fadeFrames = frames;
            changed[input] = true;
            return weights[input];
        }
    }

    private final ResponseBank bank;
    private final int channels;
    private final int pieceFrames;
    private final FrontConvolver[] fronts;
    final TailStage[] tail;
    private final Targets[] targets;
    /** By listener; the first is the caller's own array. */
    private final float[][][] outputs;

    private final AtomicLong overruns = new AtomicLong();
    private final AudioInHand inHand;
    private long frame;

    /** [control] {@code mostWeights} is how many responses one input uses at once, not counting those fading out. */
    public PanningConvolver(ResponseBank bank, int inputs, int mostWeights) {
        this(bank, inputs, mostWeights, 1);
    }

    /** [control] With more than one listener, no call may process more than 256 frames. */
    public PanningConvolver(ResponseBank bank, int inputs, int mostWeights, int listeners) {
        this.bank = bank;
        channels = bank.channels();
        inHand = new AudioInHand(bank.sampleRateHz);
        PartitionPlan plan = bank.plan;
        pieceFrames = plan.front().get(0).bins();
        Kernels kernels = bank.path.create();
        Transformer[] transformers = plan.front().stream()
                .map(stage -> new Transformer(kernels, stage.bins(), channels))
                .toArray(Transformer[]::new);
        int voiceCount = Math.min(bank.firstTaps.length, 2 * mostWeights);
        int ringFrames = Math.max(
                2 * transformers[transformers.length - 1].bins,
                plan.tail().stream().mapToInt(TailStage::ringFrames).max().orElse(0));
        fronts = new FrontConvolver[inputs];
        Arrays.setAll(fronts, i -> new FrontConvolver(bank, transformers, listeners, voiceCount, ringFrames));
        targets = Stream.generate(() -> new Targets(inputs, mostWeights))
                .limit(listeners)
                .toArray(Targets[]::new);
        outputs = new float[listeners][channels][PartitionPlan.GRAIN_FRAMES];
        tail = new TailStage[plan.tail().size()];
        for (int s = 0; s < tail.length; s++) {
            Stage stage = plan.tail().get(s);
            TailJob[] jobs = new TailJob[TailStage.jobsAtOnce(stage)];
            Arrays.setAll(
                    jobs,
                    i -> new TailJob(
                            listeners, inputs, voiceCount, channels, stage.hopFrames() + stage.overlapFrames()));
            FilterSpectra[] filters = bank.spectra[transformers.length + s];
            tail[s] = new TailStage(
                    bank,
                    s,
                    () -> new TailRenderer(stage, filters, jobs[0], bank.path),
                    fronts,
                    jobs,
                    kernels,
                    overruns);
        }
        for (TailStage stage : tail) stage.start();
    }

    /**
     * [control] The panner of a listener, counted from 0. For each block all edit their weights, the first processes, and
     * then the others, whose input is ignored. Only the first resets and closes.
     */
    public Panner listener(int index) {
        return index == 0
                ? this
                : new Panner() {
                    @Override
                    public Weights edit(int input, int frames) {
                        return targets[index].edit(input, frames);
                    }

                    @Override
                    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
                        for (int c = 0; c < channels; c++) System.arraycopy(outputs[index][c], 0, output[c], 0, frames);
                    }

                    @Override
                    public void reset() {}

                    @Override
                    public long overruns() {
                        return 0;
                    }

                    @Override
                    public void close() {}
                };
    }

    @Override
    public Weights edit(int input, int frames) {
        return targets[0].edit(input, frames);
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        outputs[0] = output;
        for (float[][] own : outputs) {
            for (int c = 0; c < channels; c++) Arrays.fill(own[c], 0, frames, 0);
        }
        for (int done = 0; done < frames; ) {
            int count = Math.min(frames - done, pieceFrames - (int) (frame & (pieceFrames - 1)));
            if (frame % PartitionPlan.GRAIN_FRAMES == 0) {
                long deadlineNanos = inHand.deadlineNanos(System.nanoTime());
                for (TailStage stage : tail) stage.tick(frame, framesAhead - done, deadlineNanos);
            }
            for (int i = 0; i < fronts.length; i++) {
                retarget(i);
                fronts[i].add(input[i], outputs, done, count);
            }
            for (TailStage stage : tail) stage.add(frame, outputs, done, count);
            frame += count;
            done += count;
        }
    }

    @Override
    public void reset() {
        inHand.reset();
        for (TailStage stage : tail) stage.reset();
        for (FrontConvolver front : fronts) front.reset();
        for (Targets own : targets) Arrays.fill(own.changed, true);
        frame = 0;
    }

    @Override
    public long overruns() {
        return overruns.get();
    }

    @Override
    public void close() {
        for (TailStage stage : tail) stage.close();
    }

    private void retarget(int input) {
        for (int l = 0; l < targets.length; l++) {
            Targets own = targets[l];
            if (own.changed[input] && bank.request(own.weights[input]))
                own.changed[input] = !fronts[input].voices[l].moveTo(own.weights[input], own.fadeFrames, frame == 0);
        }
    }
}
