package org.ambulo.internal.convolution;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.kernels.Kernels;

/** Fixed short filters from every input to every output, in equal partitions, without latency. */
public final class MatrixConvolver {
    private final Transformer transformer;
    private final ImmediateInput[] inputs;
    private final FilterSpectra[] filters;
    private final float[][][] firstTaps;
    private final float[][] results;
    private final float[] present;
    private int position;

    /** [control] {@code taps} is by input, output and time, all of one length. */
    public MatrixConvolver(float[][][] taps, int blockFrames, KernelPath path) {
        int size = PartitionPlan.firstPartition(blockFrames);
        Stage stage = Stage.uniform(size, 0, taps[0][0].length);
        transformer = new Transformer(path.create(), size, Math.max(taps.length, taps[0].length));
        inputs = new ImmediateInput[taps.length];
        filters = new FilterSpectra[taps.length];
        firstTaps = new float[taps.length][][];
        for (int i = 0; i < taps.length; i++) {
            inputs[i] = new ImmediateInput(transformer, stage.partitions(), 0);
            List<FloatBuffer> stacks = new ArrayList<>();
            for (float[] channel : taps[i]) {
                FloatBuffer stack = stage.newStack();
                transformer.partition(channel, stage, stack);
                stacks.add(stack);
            }
            filters[i] = new FilterSpectra(stacks);
            firstTaps[i] = Arrays.stream(taps[i]).map(transformer::firstTaps).toArray(float[][]::new);
        }
        transformer.unit.flush();
        results = new float[taps[0].length][size];
        present = new float[size + Kernels.SPARE];
    }

    /** [audio] Input and output may be the same arrays. */
    public void process(float[][] input, float[][] output, int frames) {
        for (int done = 0; done < frames; ) {
            int count = Math.min(frames - done, transformer.bins - position);
            for (int i = 0; i < inputs.length; i++) inputs[i].begin(input[i], done, count);
            if (position == 0) transform();
            for (int o = 0; o < results.length; o++) render(o, output[o], done, count);
            for (ImmediateInput each : inputs) each.end();
            transformer.unit.flush();
            position = (position + count) & (transformer.bins - 1);
            done += count;
        }
    }

    /** [audio] */
    public void reset() {
        for (ImmediateInput each : inputs) each.reset();
        position = 0;
    }

    private void transform() {
        transformer.unit.flush();
        for (int o = 0; o < results.length; o++) {
            for (int i = 0; i < inputs.length; i++) transformer.add(inputs[i].history, filters[i], o);
            transformer.unit.synthesise(results[o]);
        }
        transformer.unit.flush();
    }

    private void render(int channel, float[] output, int offset, int count) {
        System.arraycopy(results[channel], position, output, offset, count);
        if (inputs[0].whole()) return;
        for (int i = 0; i < inputs.length; i++) {
            inputs[i].convolvePresent(firstTaps[i][channel], present);
            transformer.kernels.add(output, offset, present, 0, count);
        }
    }
}
