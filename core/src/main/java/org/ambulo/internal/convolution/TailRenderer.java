package org.ambulo.internal.convolution;

import java.util.Arrays;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.KernelPath;

/**
 * The arithmetic of a tail stage. The weighted spectra of all inputs and responses are summed before one inverse
 * transform for each channel. A transform yields a little more than a hop, so consecutive results overlap, and fade
 * into each other by a raised cosine: that smooths changes of weight for free, and a result that is missing leaves no
 * click. Where listeners have responses in common, each response is convolved apart, once, and mixed afterwards. One
 * thread at a time.
 */
final class TailRenderer {
    private final Stage stage;
    private final FilterSpectra[] filters;
    private final Transformer transformer;
    private final SpectrumHistory[] histories;
    /** The gains of the two fades, less one. */
    private final float[] lossIn;

    private final float[] lossOut;
    /** One channel of each response that is convolved apart. */
    private final float[][] singles;
    /** By input and response: its place among the singles, or -1 if no listener hears it. */
    private final int[][] places;

    /** Takes its sizes from a job. */
    TailRenderer(Stage stage, FilterSpectra[] filters, TailJob job, KernelPath path) {
        int listeners = job.weights.length;
        int mostHeard = listeners > 1 ? Math.min(filters.length, listeners * job.voiceCount) : 0;
        singles = new float[mostHeard][job.results[0][0].length];
        places = new int[job.weights[0].length][filters.length];
        this.stage = stage;
        this.filters = filters;
        transformer = new Transformer(path.create(), stage.bins(), job.results[0].length);
        histories = new SpectrumHistory[places.length];
        Arrays.setAll(histories, i -> new SpectrumHistory(transformer, stage.partitions()));
        lossIn = new float[stage.overlapFrames()];
        lossOut = new float[lossIn.length];
        for (int i = 0; i < lossIn.length; i++) {
            lossIn[i] = (float) (-0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / lossIn.length));
            lossOut[i] = -1 - lossIn[i];
        }
    }

    /**
     * Transforms the input for the hop that ends at {@code endFrame}. Partition k needs the window that ends k partitions
     * earlier. Partitions and hops differ in length, so no earlier hop has transformed that window.
     */
    void analyse(int input, InputRing ring, long endFrame) {
        for (int k = stage.partitions() - 1; k >= 0; k--) {
            transformer.read(ring, endFrame - (long) k * stage.partitionFrames(), true);
            histories[input].advance();
            transformer.analyse(histories[input]);
        }
        transformer.unit.flush();
    }

    void render(TailJob job) {
        int uses = 0;
        int distinct = 0;
        for (int i = 0; i < histories.length; i++) {
            Arrays.fill(places[i], -1);
            int heard = 0;
            for (int l = 0; l < job.weights.length && !histories[i].silent(); l++) {
                Weights weights = job.weights[l][i];
                for (int w = 0; w < weights.size(); w++, uses++) {
                    int response = weights.index(w);
                    if (places[i][response] < 0 && heard < singles.length) places[i][response] = heard++;
                }
            }
            distinct += heard;
        }
        job.sounds = uses > 0;
        if (!job.sounds) return;
        for (int c = 0; c < job.results[0].length; c++) {
            if (distinct < uses && singles.length > 0) renderByResponse(job, c);
            else renderByListener(job, c);
        }
        transformer.unit.flush();
        for (float[][] own : job.results) {
            for (float[] result : own) fadeEnds(result);
        }
    }

    private void renderByListener(TailJob job, int channel) {
        for (int l = 0; l < job.weights.length; l++) {
            for (int i = 0; i < histories.length; i++)
                transformer.add(histories[i], filters, job.weights[l][i], channel);
            transformer.unit.synthesise(job.results[l][channel]);
        }
    }

    private void renderByResponse(TailJob job, int channel) {
        for (int i = 0; i < histories.length; i++) {
            for (int response = 0; response < filters.length; response++) {
                if (places[i][response] < 0) continue;
                transformer.add(histories[i], filters[response], channel);
                transformer.unit.synthesise(singles[places[i][response]]);
            }
            transformer.unit.flush();
            for (int l = 0; l < job.weights.length; l++) {
                float[] result = job.results[l][channel];
                if (i == 0) Arrays.fill(result, 0);
                Weights weights = job.weights[l][i];
                for (int w = 0; w < weights.size(); w++) {
                    int place = places[i][weights.index(w)];
                    if (place >= 0) Sums.addScaled(result, singles[place], (float) weights.value(w));
                }
            }
        }
    }

    private void fadeEnds(float[] result) {
        int last = result.length - lossOut.length;
        transformer.kernels.addScaled(result, 0, result, 0, lossIn, lossIn.length);
        transformer.kernels.addScaled(result, last, result, last, lossOut, lossOut.length);
    }
}
