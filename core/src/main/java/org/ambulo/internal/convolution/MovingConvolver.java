package org.ambulo.internal.convolution;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.kernels.Kernels;

/**
 * Many inputs, each with short filters to two outputs that can be replaced while it plays, without latency. Every input
 * goes through its earlier and its later filters; the spectra are summed, and the two sums crossfaded. Audio thread only,
 * once built.
 */
public final class MovingConvolver {
    private static final int OUTPUTS = 2;

    private final class Filter {
        final FilterSpectra spectra = new FilterSpectra(List.of(stage.newStack(), stage.newStack()));
        final float[][] firstTaps = new float[OUTPUTS][stage.bins()];
    }

    private final class Input {
        final ImmediateInput signal = new ImmediateInput(transformer, stage.partitions(), 0);
        /** The earlier and the later, which may be the same. */
        final Filter[] filters = {new Filter(), new Filter()};

        Filter spare = filters[1];
    }

    private final Stage stage;
    private final Transformer transformer;
    private final Input[] inputs;
    /** By earlier or later, and output. */
    private final float[][][] results;

    private final float[][] sums;
    private final float[] present;
    private long frame;

    /** [control] */
    public MovingConvolver(int inputCount, int taps, int blockFrames, KernelPath path) {
        int size = PartitionPlan.firstPartition(blockFrames);
        stage = Stage.uniform(size, 0, taps);
        transformer = new Transformer(path.create(), size, Math.max(2 * OUTPUTS, inputCount));
        inputs = Stream.generate(Input::new).limit(inputCount).toArray(Input[]::new);
        results = new float[2][OUTPUTS][size];
        sums = new float[2][size];
        present = new float[size + Kernels.SPARE];
    }

    /** At any frame: an input that was left out joins, with a silent past and these filters. */
    public void start(int input, float[][] taps) {
        Input joining = inputs[input];
        joining.signal.resume(frame);
        hold(input);
        load(joining.filters[1], taps);
    }

    /** As a crossfade begins, at a multiple of 256 frames: this one keeps its filters. */
    public void hold(int input) {
        Input held = inputs[input];
        if (held.filters[0] != held.filters[1]) held.spare = held.filters[0];
        held.filters[0] = held.filters[1];
    }

    /** The same, for one that fades to new filters. */
    public void move(int input, float[][] taps) {
        hold(input);
        inputs[input].filters[1] = inputs[input].spare;
        load(inputs[input].filters[1], taps);
    }

    /**
     * Overwrites two outputs.
     *
     * @param playing lists the inputs to use; one may be left out once its filters have rung out
     * @param fade the share of the later filters at each frame
     */
    public void process(float[][] input, int[] playing, int playingCount, float[] fade, float[][] output, int frames) {
        for (int done = 0; done < frames; ) {
            int position = (int) (frame & (stage.bins() - 1));
            int count = Math.min(frames - done, stage.bins() - position);
            for (int i = 0; i < playingCount; i++) inputs[playing[i]].signal.begin(input[playing[i]], done, count);
            if (position == 0) transform(playing, playingCount);
            for (int o = 0; o < OUTPUTS; o++) {
                for (int age = 0; age < 2; age++) sum(playing, playingCount, age, o, position, count);
                float[] earlier = sums[0];
                float[] later = sums[1];
                for (int i = 0; i < count; i++)
                    output[o][done + i] = earlier[i] + fade[done + i] * (later[i] - earlier[i]);
            }
            for (int i = 0; i < playingCount; i++) inputs[playing[i]].signal.end();
            transformer.unit.flush();
            frame += count;
            done += count;
        }
    }

    /** Every input must then {@link #start} again. */
    public void reset() {
        frame = 0;
    }

    private void transform(int[] playing, int playingCount) {
        transformer.unit.flush();
        for (int age = 0; age < 2; age++) {
            for (int o = 0; o < OUTPUTS; o++) {
                for (int i = 0; i < playingCount; i++) {
                    Input input = inputs[playing[i]];
                    transformer.add(input.signal.history, input.filters[age].spectra, o);
                }
                transformer.unit.synthesise(results[age][o]);
            }
        }
        transformer.unit.flush();
    }

    private void sum(int[] playing, int playingCount, int age, int channel, int position, int count) {
        System.arraycopy(results[age][channel], position, sums[age], 0, count);
        for (int i = 0; i < playingCount && count < stage.bins(); i++) {
            Input input = inputs[playing[i]];
            input.signal.convolvePresent(input.filters[age].firstTaps[channel], present);
            transformer.kernels.add(sums[age], 0, present, 0, count);
        }
    }

    private void load(Filter filter, float[][] taps) {
        for (int o = 0; o < OUTPUTS; o++) {
            transformer.partition(taps[o], stage, filter.spectra.stacks().get(o));
            transformer.firstTaps(taps[o], filter.firstTaps[o]);
        }
    }
}
