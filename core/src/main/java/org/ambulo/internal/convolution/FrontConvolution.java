package org.ambulo.internal.convolution;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.kernels.Kernels;

/**
 * Convolves one input with the front of one response, before any weight. It is reused for other responses. Audio thread only.
 *
 * <p>Each stage is uniformly partitioned overlap-save, with hop and partitions of B frames. At each multiple T of B, the last
 * 2B frames of input have been transformed into the stage's {@link SpectrumHistory}. The sum over k of partition k's spectrum
 * times the input's spectrum of k hops ago is transformed back, and its last B frames are one <em>block</em>: the stage's
 * output for the input from T - B to T. The stage starts S frames into the response, so the block is heard from T - B + S,
 * which is T plus the slack. Only the first stage, where S is 0, cannot wait for T; see {@link ImmediateInput}.
 */
final class FrontConvolution {
    /** One hop of a stage's output. */
    private static final class Block {
        final float[][] channels;
        /** The frame at which its input was complete. */
        long inputFrame;

        int channelsDone;

        Block(int channelCount, int frames) {
            channels = new float[channelCount][frames];
        }
    }

    int response;
    /** A mark for the {@link FrontConvolver}'s own use. */
    boolean wanted;

    private final ResponseBank bank;
    private final Transformer[] transformers;
    private final ImmediateInput input;
    private final SpectrumHistory[] histories;
    /** By stage, in frames. */
    private final int[] slacks;
    /** By stage. One with slack has two, and prepares the next while the other plays. */
    private final Block[][] blocks;
    /** The present piece by channel, where it is not a whole first block. */
    private final float[][] part;

    /** The arrays are by stage. */
    FrontConvolution(ResponseBank bank, Transformer[] transformers, ImmediateInput input, SpectrumHistory[] histories) {
        this.bank = bank;
        this.transformers = transformers;
        this.input = input;
        this.histories = histories;
        List<Stage> stages = bank.plan.front();
        slacks = stages.stream()
                .mapToInt(stage -> Math.max(0, stage.slackFrames()))
                .toArray();
        blocks = stages.stream()
                .map(stage -> Stream.generate(() -> new Block(bank.channels(), stage.bins()))
                        .limit(stage.slackFrames() > 0 ? 2 : 1)
                        .toArray(Block[]::new))
                .toArray(Block[][]::new);
        part = new float[bank.channels()][stages.get(0).bins() + Kernels.SPARE];
    }

    void start(int newResponse) {
        response = newResponse;
        for (Block[] own : blocks) {
            for (Block block : own) block.channelsDone = 0;
        }
    }

    /** Makes the {@link #piece} that the input has begun. */
    void convolve(long frame, int frames) {
        float[][] taps = bank.firstTaps[response];
        for (int c = 0; c < taps.length && !input.whole(); c++) input.convolvePresent(taps[c], part[c]);
        for (int s = 0; s < histories.length; s++) {
            if (s == 0 || !histories[s].silent()) addStage(s, frame, frames);
        }
    }

    /** By channel. */
    float[][] piece() {
        return input.whole() ? blocks[0][0].channels : part;
    }

    /**
     * Adds one stage's part to the piece that starts at {@code frame}. Let T be the stage's latest hop.
     *
     * <pre>
     *          T       T + slack          T + B
     * heard    | old block |    block of T    |
     * computed | block of T, a few channels with each piece
     * </pre>
     *
     * Without slack, the block of T is due at once, and the first piece computes all its channels. With slack, the block of T - B
     * is still being heard, so the new one is computed in proportion to the time gone, and no callback has all its cost. The
     * proportion counts one first-stage block beyond the slack, which leaves a share for the piece that first needs it.
     */
    private void addStage(int stage, long frame, int frames) {
        int bins = transformers[stage].bins;
        // The first stage starts the piece, so it writes every channel, even where it has no spectra.
        int channels = stage == 0
                ? bank.firstTaps[response].length
                : bank.spectra[stage][response].stacks().size();
        int sinceInput = (int) (frame & (bins - 1));
        // The block that is heard now, in hops before T. A response that has just joined computes it here, from the
        // history.
        int age = sinceInput < slacks[stage] ? 1 : 0;
        if (age == 1) {
            int share = channels * (sinceInput + frames) / (slacks[stage] + transformers[0].bins);
            compute(stage, frame - sinceInput, 0, share);
        }
        float[][] block = compute(stage, frame - sinceInput, age, channels);
        float[][] piece = piece();
        // A whole block of the first stage is itself the piece.
        for (int c = 0; c < channels && block != piece; c++)
            transformers[stage].kernels.add(piece[c], 0, block[c], (sinceInput - slacks[stage]) & (bins - 1), frames);
    }

    /** Returns the block of {@code age} hops before the latest input, with at least so many channels done. */
    private float[][] compute(int stage, long latestInputFrame, int age, int channels) {
        Transformer transformer = transformers[stage];
        long inputFrame = latestInputFrame - (long) age * transformer.bins;
        Block[] own = blocks[stage];
        // Even and odd hops take turns in the two blocks.
        Block block = own[(inputFrame & transformer.bins) == 0 ? 0 : own.length - 1];
        if (block.inputFrame != inputFrame) block.channelsDone = 0;
        block.inputFrame = inputFrame;
        for (; block.channelsDone < channels; block.channelsDone++) {
            transformer.add(histories[stage], age, bank.spectra[stage][response], block.channelsDone);
            transformer.unit.synthesise(block.channels[block.channelsDone]);
        }
        transformer.unit.flush();
        return block.channels;
    }
}
