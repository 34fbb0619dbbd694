package org.ambulo.internal.convolution;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.ambulo.internal.dsp.Kernels;
import org.ambulo.internal.geometry.Weights;

/** Convolves each input with a changing, weighted mix of a bank's responses, and sums the results, without latency. */
public final class PanningConvolver implements AutoCloseable {
    private final int channels;
    private final int pieceFrames;
    private final Head[] heads;
    final TailStage[] tail;
    private final Weights[] targets;
    private final boolean[] changed;
    private final AtomicLong overruns = new AtomicLong();
    private int fadeFrames = 1;
    private long frame;

    /** [control] {@code mostWeights} is how many responses one input uses at once, not counting those fading out. */
    public PanningConvolver(ResponseBank bank, int inputs, int mostWeights) {
        channels = bank.channels();
        PartitionPlan plan = bank.plan;
        pieceFrames = plan.head().get(0).bins();
        Kernels kernels = bank.path.create();
        Transformer[] transformers = plan.head().stream()
                .map(stage -> new Transformer(kernels, stage.bins(), stage.partitions()))
                .toArray(Transformer[]::new);
        int voiceCount = Math.min(bank.firstTaps.length, 2 * mostWeights);
        int ringFrames =
                plan.stages().stream().mapToInt(TailStage::ringFrames).max().orElseThrow();
        heads = new Head[inputs];
        Arrays.setAll(heads, i -> new Head(bank, transformers, voiceCount, ringFrames));
        targets = new Weights[inputs];
        Arrays.setAll(targets, i -> new Weights(mostWeights));
        changed = new boolean[inputs];
        tail = new TailStage[plan.tail().size()];
        for (int s = 0; s < tail.length; s++) {
            Stage stage = plan.tail().get(s);
            TailJob[] jobs = new TailJob[TailStage.jobsAtOnce(stage)];
            Arrays.setAll(
                    jobs, i -> new TailJob(inputs, voiceCount, channels, stage.hopFrames() + stage.overlapFrames()));
            TailRenderer renderer = new TailRenderer(stage, bank.spectra[transformers.length + s], inputs, bank.path);
            tail[s] = new TailStage(stage, renderer, heads, jobs, kernels, overruns);
        }
        for (TailStage stage : tail) stage.start();
    }

    /** [audio] The weights by response, to be filled before the next block; they then fade in over {@code frames}. */
    public Weights edit(int input, int frames) {
        fadeFrames = frames;
        changed[input] = true;
        return targets[input];
    }

    /** [audio] Overwrites the output. {@code framesAhead} is what remains of the host's block, these frames included; negative to wait for the workers. */
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        for (int c = 0; c < channels; c++) Arrays.fill(output[c], 0, frames, 0);
        for (int done = 0; done < frames; ) {
            int count = Math.min(frames - done, pieceFrames - (int) (frame & (pieceFrames - 1)));
            if (frame % PartitionPlan.GRAIN_FRAMES == 0) {
                for (TailStage stage : tail) stage.tick(frame, framesAhead - done);
            }
            for (int i = 0; i < heads.length; i++) {
                if (changed[i]) changed[i] = !heads[i].voices.moveTo(targets[i], fadeFrames, frame == 0);
                heads[i].add(input[i], output, done, count);
            }
            for (TailStage stage : tail) stage.add(frame, output, done, count);
            frame += count;
            done += count;
        }
    }

    /** [audio] Forgets all input; the latest weights then apply at once. */
    public void reset() {
        for (TailStage stage : tail) stage.reset();
        for (Head head : heads) head.reset();
        Arrays.fill(changed, true);
        frame = 0;
    }

    /** [any] Results of workers that came too late to be heard. */
    public long overruns() {
        return overruns.get();
    }

    /** [control] Ends the workers; the bank stays open. */
    @Override
    public void close() {
        for (TailStage stage : tail) stage.close();
    }
}
