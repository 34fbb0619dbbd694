package org.ambulo.internal.maxhost;

import java.util.List;
import java.util.function.IntConsumer;

/** Signal externals in series, as Max's audio thread runs them. */
public record Series(List<Mxj> objects) {
    public Series(Mxj... objects) {
        this(List.of(objects));
    }

    public Series dsp(double sampleRateHz, int frames) {
        objects.forEach(object -> object.dsp(sampleRateHz, frames));
        return this;
    }

    /** Plays whole blocks. {@code beforeBlock} gets each one's first frame. */
    public float[][] play(float[][] input, IntConsumer beforeBlock) {
        Mxj first = objects.get(0);
        Mxj last = objects.get(objects.size() - 1);
        int block = first.inputs[0].n;
        float[][] output = new float[last.outputs.length][input[0].length / block * block];
        for (int frame = 0; frame < output[0].length; frame += block) {
            beforeBlock.accept(frame);
            for (int c = 0; c < input.length; c++) System.arraycopy(input[c], frame, first.inputs[c].vec, 0, block);
            first.perform();
            for (int i = 1; i < objects.size(); i++) {
                Mxj object = objects.get(i);
                for (int c = 0; c < object.inputs.length; c++)
                    System.arraycopy(objects.get(i - 1).outputs[c].vec, 0, object.inputs[c].vec, 0, block);
                object.perform();
            }
            for (int c = 0; c < output.length; c++) System.arraycopy(last.outputs[c].vec, 0, output[c], frame, block);
        }
        return output;
    }

    public float[][] play(float[]... input) {
        return play(input, frame -> {});
    }
}
