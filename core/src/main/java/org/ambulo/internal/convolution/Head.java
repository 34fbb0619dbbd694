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
    /** One response at work. */
    private static final class Convolution {
        /** The latest block, by stage and channel. */
        final float[][][] blocks;
        /** For each stage, the frame at which its block starts; -1 before the first. */
        final long[] blockFrames;
        /** The present piece by channel, where it is not a whole first block. */
        final float[][] part;

        int response;
        boolean wanted;

        Convolution(List<Stage> stages, int channels) {
            blocks = stages.stream()
                    .map(stage -> new float[channels][stage.bins()])
                    .toArray(float[][][]::new);
            blockFrames = new long[stages.size()];
            part = new float[channels][stages.get(0).bins() + Kernels.SPARE];
        }
    }

    /** By listener. */
    final Voices[] voices;

    private final ResponseBank bank;
    private final Transformer[] transformers;
    private final Kernels kernels;
    private final ImmediateInput input;
    private final SpectrumHistory[] histories;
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
        histories = new SpectrumHistory[stages.size()];
        Arrays.setAll(
                histories,
                s -> s == 0
                        ? input.history
                        : new SpectrumHistory(transformers[s], stages.get(s).partitions()));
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
        }
        input.begin(samples, offset, frames);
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
                convolutions[inUse].response = response;
                Arrays.fill(convolutions[inUse++].blockFrames, -1);
            }
        }
    }

    private float[][] piece(Convolution convolution) {
        return input.whole() ? convolution.blocks[0] : convolution.part;
    }

    private void convolve(Convolution convolution, long frame, int frames) {
        float[][] taps = bank.firstTaps[convolution.response];
        for (int c = 0; c < taps.length && !input.whole(); c++) input.convolvePresent(taps[c], convolution.part[c]);
        for (int s = 0; s < histories.length; s++) {
            if (s == 0 || !histories[s].silent()) addStage(convolution, s, frame, frames);
        }
    }

    private void addStage(Convolution convolution, int stage, long frame, int frames) {
        float[][] piece = piece(convolution);
        Transformer transformer = transformers[stage];
        FilterSpectra filter = bank.spectra[stage][convolution.response];
        int position = (int) (frame & (transformer.bins - 1));
        boolean stale = convolution.blockFrames[stage] != frame - position;
        convolution.blockFrames[stage] = frame - position;
        float[][] block = convolution.blocks[stage];
        int channels = filter.stacks().size();
        if (stale) {
            for (int c = 0; c < channels; c++) {
                transformer.add(histories[stage], filter, c);
                transformer.unit.synthesise(block[c]);
            }
            transformer.unit.flush();
        }
        for (int c = 0; c < channels && block != piece; c++) kernels.add(piece[c], 0, block[c], position, frames);
    }
}
