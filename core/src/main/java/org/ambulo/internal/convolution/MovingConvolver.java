package org.ambulo.internal.convolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Many inputs, each with short filters to two outputs that can be replaced while it plays, without latency. Audio thread only,
 * once built.
 *
 * <p>Filters are given at regular ticks, and the last three are blended by a quadratic B-spline: as t runs from 0 to 1, the oldest
 * has the share (1 - t)^2 / 2, the newest t^2 / 2, and the middle one the rest. Filters that change steadily then change steadily
 * between the ticks too, and a sudden change has no corner. A crossfade of two filters cannot do both: a straight one clicks, and a
 * raised cosine halts at every tick, which modulates the sound at their rate.
 *
 * <p>The inputs' spectra are summed for each of the three ages, and the sums blended. An input whose three filters are the same
 * goes into a fourth sum, once.
 */
public final class MovingConvolver {
    private static final int OUTPUTS = 2;
    private static final int AGES = 3;
    /** The index of the sum of the inputs that hold still. */
    private static final int STILL = AGES;

    private final class Filter {
        final FilterSpectra spectra = new FilterSpectra(List.of(stage.newStack(), stage.newStack()));
        final float[][] firstTaps = new float[OUTPUTS][stage.bins()];
    }

    private final class Input {
        final ImmediateInput signal = new ImmediateInput(transformer, stage.partitions(), 0);
        final Filter[] pool = {new Filter(), new Filter(), new Filter()};
        /** Oldest first; they may be the same. */
        final Filter[] filters = {pool[0], pool[0], pool[0]};

        /** Null if it has no part in that sum. */
        @Nullable
        Filter filterFor(int sum) {
            boolean still = filters[0] == filters[AGES - 1];
            if (sum == STILL) return still ? filters[0] : null;
            return still ? null : filters[sum];
        }
    }

    private final Stage stage;
    private final Transformer transformer;
    private final Input[] inputs;
    /** By sum and output. */
    private final float[][][] results;

    private final float[][] sums;
    private final float[] present;
    private long frame;

    /** [control] */
    public MovingConvolver(int inputCount, int taps, int blockFrames, KernelPath path) {
        int size = PartitionPlan.firstPartition(blockFrames);
        stage = Stage.uniform(size, 0, taps);
        transformer = new Transformer(path.create(), size, Math.max((AGES + 1) * OUTPUTS, inputCount));
        inputs = Stream.generate(Input::new).limit(inputCount).toArray(Input[]::new);
        results = new float[AGES + 1][OUTPUTS][size];
        sums = new float[AGES + 1][size];
        present = new float[size + Kernels.SPARE];
    }

    /** At any frame: an input that was left out joins, with a silent past and these filters. */
    public void start(int input, float[][] taps) {
        Input joining = inputs[input];
        joining.signal.resume(frame);
        Arrays.fill(joining.filters, joining.pool[0]);
        load(joining.pool[0], taps);
    }

    /** At a tick, which is at a multiple of 256 frames: this one keeps its filters. */
    public void hold(int input) {
        Filter[] filters = inputs[input].filters;
        System.arraycopy(filters, 1, filters, 0, AGES - 1);
    }

    /** The same, for one that fades to new filters. */
    public void move(int input, float[][] taps) {
        hold(input);
        Input moving = inputs[input];
        int free = 0;
        while (moving.pool[free] == moving.filters[0] || moving.pool[free] == moving.filters[1]) free++;
        moving.filters[AGES - 1] = moving.pool[free];
        load(moving.pool[free], taps);
    }

    /**
     * Overwrites two outputs.
     *
     * @param playing lists the inputs to use; one may be left out once its filters have rung out
     * @param phase runs straight from 0 to 1 between two ticks
     */
    public void process(float[][] input, int[] playing, int playingCount, float[] phase, float[][] output, int frames) {
        for (int done = 0; done < frames; ) {
            int position = (int) (frame & (stage.bins() - 1));
            int count = Math.min(frames - done, stage.bins() - position);
            for (int i = 0; i < playingCount; i++) inputs[playing[i]].signal.begin(input[playing[i]], done, count);
            if (position == 0) transform(playing, playingCount);
            for (int o = 0; o < OUTPUTS; o++) {
                for (int sum = 0; sum <= STILL; sum++) complete(playing, playingCount, sum, o, position, count);
                blend(phase, output[o], done, count);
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
        for (int sum = 0; sum <= STILL; sum++) {
            for (int o = 0; o < OUTPUTS; o++) {
                for (int i = 0; i < playingCount; i++) {
                    Input input = inputs[playing[i]];
                    Filter filter = input.filterFor(sum);
                    if (filter != null) transformer.add(input.signal.history, filter.spectra, o);
                }
                transformer.unit.synthesise(results[sum][o]);
            }
        }
        transformer.unit.flush();
    }

    /** Adds what the spectra lack when a block comes in pieces. */
    private void complete(int[] playing, int playingCount, int sum, int channel, int position, int count) {
        System.arraycopy(results[sum][channel], position, sums[sum], 0, count);
        for (int i = 0; i < playingCount && count < stage.bins(); i++) {
            Input input = inputs[playing[i]];
            Filter filter = input.filterFor(sum);
            if (filter == null) continue;
            input.signal.convolvePresent(filter.firstTaps[channel], present);
            transformer.kernels.add(sums[sum], 0, present, 0, count);
        }
    }

    private void blend(float[] phase, float[] output, int offset, int count) {
        float[] oldest = sums[0];
        float[] middle = sums[1];
        float[] newest = sums[2];
        float[] still = sums[STILL];
        for (int i = 0; i < count; i++) {
            float t = phase[offset + i];
            output[offset + i] = still[i]
                    + middle[i]
                    + 0.5f * ((1 - t) * (1 - t) * (oldest[i] - middle[i]) + t * t * (newest[i] - middle[i]));
        }
    }

    private void load(Filter filter, float[][] taps) {
        for (int o = 0; o < OUTPUTS; o++) {
            transformer.partition(taps[o], stage, filter.spectra.stacks().get(o));
            transformer.firstTaps(taps[o], filter.firstTaps[o]);
        }
    }
}
