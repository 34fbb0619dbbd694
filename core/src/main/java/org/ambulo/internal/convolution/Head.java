package org.ambulo.internal.convolution;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.dsp.Kernels;

/**
 * The start of the responses for one input. Each response is convolved apart and weighted frame by frame afterwards. One
 * that joins is computed from the shared history at once, in its steady state. Audio thread only.
 */
final class Head {
    final Voices voices;
    private final ResponseBank bank;
    private final Transformer[] transformers;
    private final ImmediateInput input;
    private final SpectrumHistory[] histories;
    private final float[] gains = new float[PartitionPlan.GRAIN_FRAMES];
    private final float[] present = new float[PartitionPlan.GRAIN_FRAMES + Kernels.SPARE];

    Head(ResponseBank bank, Transformer[] transformers, int voiceCount, int ringFrames) {
        this.bank = bank;
        this.transformers = transformers;
        List<Stage> stages = bank.plan.head();
        voices = new Voices(voiceCount, stages, bank.channels());
        input = new ImmediateInput(transformers[0], stages.get(0).partitions(), ringFrames);
        histories = new SpectrumHistory[stages.size()];
        Arrays.setAll(
                histories,
                s -> s == 0
                        ? input.history
                        : new SpectrumHistory(
                                stages.get(s).bins(), stages.get(s).partitions()));
    }

    InputRing ring() {
        return input.ring;
    }

    /** Adds the sound of a piece that does not cross the end of a first-stage block. */
    void add(float[] samples, float[][] output, int offset, int frames) {
        long frame = input.ring.frames();
        for (int s = 1; s < histories.length; s++) {
            if ((frame & (transformers[s].bins - 1)) != 0) break;
            histories[s].advance();
            transformers[s].read(input.ring, frame, true);
            transformers[s].analyse(histories[s]);
        }
        input.begin(samples, offset, frames);
        for (int v = 0; v < voices.count(); v++) {
            Voices.Voice voice = voices.get(v);
            voice.weight.fill(gains, frames);
            for (int s = 0; s < histories.length; s++) addStage(voice, s, frame, output, offset, frames);
            if (!input.whole()) addPresent(voice, output, offset, frames);
        }
        input.end();
        voices.sweep();
    }

    void reset() {
        voices.reset();
        input.reset();
        for (SpectrumHistory history : histories) history.reset();
    }

    private void addStage(Voices.Voice voice, int stage, long frame, float[][] output, int offset, int frames) {
        if (histories[stage].silent()) return;
        Transformer transformer = transformers[stage];
        FilterSpectra filter = bank.spectra[stage][voice.response];
        int position = (int) (frame & (transformer.bins - 1));
        boolean stale = voice.blockFrames[stage] != frame - position;
        voice.blockFrames[stage] = frame - position;
        for (int c = 0; c < filter.stacks().size(); c++) {
            float[] block = voice.blocks[stage][c];
            if (stale) {
                transformer.begin(block);
                transformer.add(histories[stage], filter, c, block);
                transformer.finish(block);
            }
            transformer.kernels.addScaled(output[c], offset, block, position, gains, frames);
        }
    }

    private void addPresent(Voices.Voice voice, float[][] output, int offset, int frames) {
        float[][] taps = bank.firstTaps[voice.response];
        for (int c = 0; c < taps.length; c++) {
            input.convolvePresent(taps[c], present);
            transformers[0].kernels.addScaled(output[c], offset, present, 0, gains, frames);
        }
    }
}
