package org.ambulo.internal.convolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.kernels.Kernels;

/**
 * The start of the responses for one input. Each response is convolved apart, once for all listeners, and weighted frame
 * by frame afterwards. One that joins is computed from the shared history at once, in its steady state. Audio thread only.
 */
final class FrontConvolver {
    /** By listener. */
    final Voices[] voices;

    private final ResponseBank bank;
    private final Transformer[] transformers;
    private final Kernels kernels;
    private final ImmediateInput input;
    private final SpectrumHistory[] histories;
    /** Those in use come first. */
    private final FrontConvolution[] convolutions;
    /** By response: its place among the convolutions, or -1. */
    private final int[] places;

    private final float[] gains = new float[PartitionPlan.GRAIN_FRAMES];
    private int inUse;

    FrontConvolver(ResponseBank bank, Transformer[] transformers, int listeners, int voiceCount, int ringFrames) {
        this.bank = bank;
        this.transformers = transformers;
        kernels = transformers[0].kernels;
        List<Stage> stages = bank.plan.front();
        voices = Stream.generate(() -> new Voices(voiceCount)).limit(listeners).toArray(Voices[]::new);
        places = new int[bank.firstTaps.length];
        Arrays.fill(places, -1);
        input = new ImmediateInput(transformers[0], stages.get(0).partitions(), ringFrames);
        histories = new SpectrumHistory[stages.size()];
        histories[0] = input.history;
        for (int s = 1; s < histories.length; s++) {
            Stage stage = stages.get(s);
            histories[s] = new SpectrumHistory(transformers[s], stage.partitions() + (stage.slackFrames() > 0 ? 1 : 0));
        }
        convolutions = new FrontConvolution[Math.min(places.length, listeners * voiceCount)];
        Arrays.setAll(convolutions, i -> new FrontConvolution(bank, transformers, input, histories));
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
        for (int i = 0; i < inUse && sounds; i++) convolutions[i].convolve(frame, frames);
        for (int l = 0; l < voices.length; l++) {
            for (int v = 0; v < voices[l].count(); v++) {
                Voices.Voice voice = voices[l].get(v);
                voice.weight.fill(gains, frames);
                float[][] piece = convolutions[places[voice.response]].piece();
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
            FrontConvolution convolution = convolutions[i];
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
}
