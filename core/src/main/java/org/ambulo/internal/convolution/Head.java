package org.ambulo.internal.convolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Kernels;

/**
 * The start of the responses for one input. Each response is convolved apart, once for all listeners, and weighted frame
 * by frame afterwards. One that joins is computed from the shared history at once, in its steady state. Audio thread only.
 */
final class Head {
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

    /** One response at work. */
    private static final class Convolution {
        /** By stage. One with slack has two, and prepares the next while the other plays. */
        final Block[][] blocks;
        /** The present piece by channel, where it is not a whole first block. */
        final float[][] part;

        int response;
        boolean wanted;

        Convolution(List<Stage> stages, int channels) {
            blocks = stages.stream()
                    .map(stage -> Stream.generate(() -> new Block(channels, stage.bins()))
                            .limit(stage.slackFrames() > 0 ? 2 : 1)
                            .toArray(Block[]::new))
                    .toArray(Block[][]::new);
            part = new float[channels][stages.get(0).bins() + Kernels.SPARE];
        }

        void start(int newResponse) {
            response = newResponse;
            for (Block[] own : blocks) {
                for (Block block : own) block.channelsDone = 0;
            }
        }
    }

    /** By listener. */
    final Voices[] voices;

    private final ResponseBank bank;
    private final Transformer[] transformers;
    private final Kernels kernels;
    private final ImmediateInput input;
    private final SpectrumHistory[] histories;
    /** By stage, in frames. */
    private final int[] slacks;
    /** Those in use come first. */
    private final Convolution[] convolutions;
    /** By response: its place among the convolutions, or -1. */
    private final int[] places;

    private final float[] gains = new float[PartitionPlan.GRAIN_FRAMES];
    private int inUse;

    Head(ResponseBank bank, Transformer[] transformers, int listeners, int voiceCount, int ringFrames) {
        this.bank = bank;
        this.transformers = transformers;
        kernels = transformers[0].kernels;
        List<Stage> stages = bank.plan.head();
        voices = Stream.generate(() -> new Voices(voiceCount)).limit(listeners).toArray(Voices[]::new);
        places = new int[bank.firstTaps.length];
        Arrays.fill(places, -1);
        convolutions = new Convolution[Math.min(places.length, listeners * voiceCount)];
        Arrays.setAll(convolutions, i -> new Convolution(stages, bank.channels()));
        input = new ImmediateInput(transformers[0], stages.get(0).partitions(), ringFrames);
        slacks = stages.stream()
                .mapToInt(stage -> Math.max(0, stage.slackFrames()))
                .toArray();
        histories = new SpectrumHistory[stages.size()];
        Arrays.setAll(
                histories,
                s -> s == 0
                        ? input.history
                        : new SpectrumHistory(transformers[s], stages.get(s).partitions() + Integer.signum(slacks[s])));
    }

    InputRing ring() {
        return input.ring;
    }

    /** Adds, for each listener, the sound of a piece that does not cross the end of a first-stage block. */
    void add(float[] samples, float[][][] outputs, int offset, int frames) {
        long frame = input.ring.frames();
        for (int s = 1; s < histories.length; s++) {
            if ((frame & (transformers[s].bins - 1)) != 0) break;
            histories[s].advance();
            transformers[s].read(input.ring, frame, true);
            transformers[s].analyse(histories[s]);
            transformers[s].unit.flush();
        }
        input.begin(samples, offset, frames);
        transformers[0].unit.flush();
        release();
        enlist();
        boolean sounds = !input.whole();
        for (SpectrumHistory history : histories) sounds |= !history.silent();
        for (int i = 0; i < inUse && sounds; i++) convolve(convolutions[i], frame, frames);
        for (int l = 0; l < voices.length; l++) {
            for (int v = 0; v < voices[l].count(); v++) {
                Voices.Voice voice = voices[l].get(v);
                voice.weight.fill(gains, frames);
                float[][] piece = piece(convolutions[places[voice.response]]);
                for (int c = 0; c < bank.firstTaps[voice.response].length && sounds; c++)
                    kernels.addScaled(outputs[l][c], offset, piece[c], 0, gains, frames);
            }
            voices[l].sweep();
        }
        input.end();
        transformers[0].unit.flush();
    }

    void reset() {
        for (Voices own : voices) own.reset();
        release();
        input.reset();
        for (SpectrumHistory history : histories) history.reset();
    }

    /** Ends the convolutions that no voice uses. */
    private void release() {
        for (Voices own : voices) {
            for (int v = 0; v < own.count(); v++) {
                int place = places[own.get(v).response];
                if (place >= 0) convolutions[place].wanted = true;
            }
        }
        for (int i = inUse - 1; i >= 0; i--) {
            Convolution convolution = convolutions[i];
            if (!convolution.wanted) {
                convolutions[i] = convolutions[--inUse];
                convolutions[inUse] = convolution;
                places[convolutions[i].response] = i;
                places[convolution.response] = -1;
            }
            convolution.wanted = false;
        }
    }

    /** Starts one for each voice that has none. */
    private void enlist() {
        for (Voices own : voices) {
            for (int v = 0; v < own.count(); v++) {
                int response = own.get(v).response;
                if (places[response] >= 0) continue;
                places[response] = inUse;
                convolutions[inUse++].start(response);
            }
        }
    }

    private float[][] piece(Convolution convolution) {
        return input.whole() ? convolution.blocks[0][0].channels : convolution.part;
    }

    private void convolve(Convolution convolution, long frame, int frames) {
        float[][] taps = bank.firstTaps[convolution.response];
        for (int c = 0; c < taps.length && !input.whole(); c++) input.convolvePresent(taps[c], convolution.part[c]);
        for (int s = 0; s < histories.length; s++) {
            if (s == 0 || !histories[s].silent()) addStage(convolution, s, frame, frames);
        }
    }

    private void addStage(Convolution convolution, int stage, long frame, int frames) {
        int bins = transformers[stage].bins;
        int channels = bank.spectra[stage][convolution.response].stacks().size();
        int sinceInput = (int) (frame & (bins - 1));
        int age = sinceInput < slacks[stage] ? 1 : 0;
        if (age == 1) {
            int share = channels * (sinceInput + frames) / (slacks[stage] + transformers[0].bins);
            compute(convolution, stage, frame - sinceInput, 0, share);
        }
        float[][] block = compute(convolution, stage, frame - sinceInput, age, channels);
        float[][] piece = piece(convolution);
        for (int c = 0; c < channels && block != piece; c++)
            kernels.add(piece[c], 0, block[c], (sinceInput - slacks[stage]) & (bins - 1), frames);
    }

    /** Returns the block of {@code age} hops before the latest input, with at least so many channels done. */
    private float[][] compute(Convolution convolution, int stage, long latestInputFrame, int age, int channels) {
        Transformer transformer = transformers[stage];
        long inputFrame = latestInputFrame - (long) age * transformer.bins;
        Block[] own = convolution.blocks[stage];
        Block block = own[(inputFrame & transformer.bins) == 0 ? 0 : own.length - 1];
        if (block.inputFrame != inputFrame) block.channelsDone = 0;
        block.inputFrame = inputFrame;
        for (; block.channelsDone < channels; block.channelsDone++) {
            transformer.add(histories[stage], age, bank.spectra[stage][convolution.response], block.channelsDone);
            transformer.unit.synthesise(block.channels[block.channelsDone]);
        }
        transformer.unit.flush();
        return block.channels;
    }
}
