package org.ambulo.internal.convolution;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.geometry.Weights;

/**
 * The arithmetic of a tail stage. The weighted spectra of all inputs and responses are summed before one inverse
 * transform for each channel. A hop is a little shorter than half a transform, so consecutive results overlap, and fade
 * into each other by a raised cosine: that smooths changes of weight for free, and a result that is missing leaves no
 * click. Where listeners have responses in common, each response is convolved apart, once, and mixed afterwards. One
 * thread at a time.
 */
final class TailRenderer {
    private final FilterSpectra[] filters;
    private final Transformer transformer;
    private final SpectrumHistory[] histories;
    private final float[] secondHalf;
    private final float[] fadeIn;
    private final float[] single;
    /** By input and response: whether any listener hears it. */
    private final boolean[][] wanted;

    TailRenderer(Stage stage, FilterSpectra[] filters, int inputs, int listeners, KernelPath path) {
        single = new float[listeners > 1 ? stage.hopFrames() + stage.overlapFrames() : 0];
        wanted = new boolean[inputs][filters.length];
        this.filters = filters;
        transformer = new Transformer(path.create(), stage.bins());
        histories = new SpectrumHistory[inputs];
        Arrays.setAll(histories, i -> new SpectrumHistory(transformer, stage.partitions()));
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
        int uses = 0;
        int distinct = 0;
        for (int i = 0; i < histories.length; i++) {
            Arrays.fill(wanted[i], false);
            for (int l = 0; l < job.weights.length && !histories[i].silent(); l++) {
                Weights weights = job.weights[l][i];
                for (int w = 0; w < weights.size(); w++) {
                    uses++;
                    if (!wanted[i][weights.index(w)]) distinct++;
                    wanted[i][weights.index(w)] = true;
                }
            }
        }
        job.sounds = uses > 0;
        for (int c = 0; c < job.results[0].length && job.sounds; c++) {
            if (distinct < uses && single.length > 0) renderByResponse(job, c);
            else renderByListener(job, c);
        }
    }

    void reset() {
        for (SpectrumHistory history : histories) history.reset();
    }

    private void renderByListener(TailJob job, int channel) {
        for (int l = 0; l < job.weights.length; l++) {
            transformer.begin(secondHalf);
            for (int i = 0; i < histories.length; i++)
                transformer.add(histories[i], filters, job.weights[l][i], channel, secondHalf);
            window(transformer.finish(secondHalf), job.results[l][channel]);
        }
    }

    private void renderByResponse(TailJob job, int channel) {
        for (float[][] result : job.results) Arrays.fill(result[channel], 0);
        for (int i = 0; i < histories.length; i++) {
            for (int response = 0; response < filters.length; response++) {
                if (!wanted[i][response]) continue;
                transformer.begin(secondHalf);
                transformer.add(histories[i], filters[response], channel, secondHalf);
                window(transformer.finish(secondHalf), single);
                for (int l = 0; l < job.weights.length; l++)
                    mix(single, (float) job.weights[l][i].weightOf(response), job.results[l][channel]);
            }
        }
    }

    private static void mix(float[] samples, float gain, float[] sum) {
        if (gain == 0) return;
        for (int i = 0; i < samples.length; i++) sum[i] += gain * samples[i];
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
