package org.ambulo.internal.convolution;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Kernels;
import org.ambulo.internal.geometry.Weights;

/**
 * The arithmetic of a tail stage. The weighted spectra of all inputs and responses are summed before one inverse
 * transform for each channel. A hop is a little shorter than half a transform, so consecutive results overlap, and fade
 * into each other by a raised cosine: that smooths changes of weight for free, and a result that is missing leaves no
 * click. One thread at a time.
 */
final class TailRenderer {
    private final FilterSpectra[] filters;
    private final Transformer transformer;
    private final SpectrumHistory[] histories;
    private final float[] secondHalf;
    private final float[] fadeIn;

    TailRenderer(Stage stage, FilterSpectra[] filters, int inputs, KernelPath path) {
        this.filters = filters;
        transformer = new Transformer(path.create(), stage.bins(), stage.partitions());
        histories = new SpectrumHistory[inputs];
        Arrays.setAll(histories, i -> new SpectrumHistory(stage.bins(), stage.partitions()));
        secondHalf = new float[stage.bins()];
        fadeIn = new float[stage.overlapFrames()];
        for (int i = 0; i < fadeIn.length; i++)
            fadeIn[i] = (float) (0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / fadeIn.length));
    }

    /** Takes an input's window that ends at {@code endFrame}; silence, if {@code intact} then finds it overwritten. */
    void analyse(int input, InputRing ring, long endFrame, BooleanSupplier intact) {
        transformer.read(ring, endFrame, true);
        if (!intact.getAsBoolean()) transformer.readNothing();
        histories[input].advance();
        transformer.analyse(histories[input]);
    }

    void render(TailJob job) {
        job.sounds = false;
        for (int i = 0; i < histories.length; i++) job.sounds |= !histories[i].silent() && job.weights[i].size() > 0;
        if (!job.sounds) return;
        for (int c = 0; c < job.result.length; c++) {
            transformer.begin(secondHalf);
            for (int bin = 0; bin < secondHalf.length; bin += Kernels.TILE_BINS) addTile(job, c, bin);
            window(transformer.finish(secondHalf), job.result[c]);
        }
    }

    void reset() {
        for (SpectrumHistory history : histories) history.reset();
    }

    private void addTile(TailJob job, int channel, int bin) {
        for (int i = 0; i < histories.length; i++) {
            Weights weights = job.weights[i];
            for (int w = 0; w < weights.size(); w++) {
                transformer.addTile(
                        histories[i], filters[weights.index(w)], channel, (float) weights.value(w), bin, secondHalf);
            }
        }
    }

    private void window(float[] firstHalf, float[] result) {
        int lead = fadeIn.length / 2;
        System.arraycopy(firstHalf, firstHalf.length - lead, result, 0, lead);
        System.arraycopy(secondHalf, 0, result, lead, secondHalf.length);
        for (int i = 0; i < fadeIn.length; i++) {
            result[i] *= fadeIn[i];
            result[result.length - 1 - i] *= fadeIn[i];
        }
    }
}
