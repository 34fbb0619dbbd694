package org.ambulo.internal.convolution;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ambulo.internal.kernels.Kernels;

/** Turns responses into the spectra of a plan's stages, on the heap as far as the store allows. All [control]. */
final class Partitioner {
    private final List<Stage> stages;
    private final IntFunction<float[][]> responses;
    private final SpectrumStore store;
    private final SpectrumStore.Place[] places;
    private final Transformer[] transformers;
    /** By stage; empty for one that is on the heap. */
    private final float[][] spillBuffers;

    Partitioner(
            List<Stage> stages,
            SpectrumStore.Place[] places,
            IntFunction<float[][]> responses,
            Kernels kernels,
            SpectrumStore store) {
        this.stages = stages;
        this.places = places;
        this.responses = responses;
        this.store = store;
        transformers = stages.stream()
                .map(stage -> new Transformer(kernels, stage.bins(), stage.partitions()))
                .toArray(Transformer[]::new);
        spillBuffers = new float[stages.size()][];
        for (int s = 0; s < spillBuffers.length; s++)
            spillBuffers[s] = new float
                    [places[s] == SpectrumStore.Place.HEAP
                            ? 0
                            : 2 * stages.get(s).bins() * stages.get(s).partitions()];
    }

    /** The first so many channels, as far as they hold anything. */
    List<float[]> read(int response, int channels) {
        return Arrays.stream(responses.apply(response))
                .limit(channels)
                .takeWhile(channel -> channel.length > 0)
                .toList();
    }

    float[][] firstTaps(List<float[]> taps) {
        return taps.stream().map(transformers[0]::firstTaps).toArray(float[][]::new);
    }

    FilterSpectra transform(List<float[]> taps, int index) {
        Stage stage = stages.get(index);
        boolean onHeap = places[index] == SpectrumStore.Place.HEAP;
        List<FloatBuffer> stacks = new ArrayList<>();
        // A response that starts late, as a tail does, costs nothing in the stages before.
        if (taps.stream().allMatch(channel -> isSilent(channel, stage))) return new FilterSpectra(stacks);
        for (float[] channel : taps) {
            int partitions = stage.partitionsFor(channel.length);
            if (partitions == 0) break;
            int floats = 2 * stage.bins() * partitions;
            FloatBuffer stack = onHeap
                    ? store.allocate(floats)
                    : FloatBuffer.wrap(spillBuffers[index]).slice(0, floats);
            transformers[index].partition(channel, stage, stack);
            transformers[index].unit.flush();
            stacks.add(onHeap ? stack : store.copy(spillBuffers[index], floats, places[index]));
        }
        return new FilterSpectra(stacks);
    }

    private static boolean isSilent(float[] taps, Stage stage) {
        return IntStream.range(stage.startFrame(), Math.min(taps.length, stage.endFrame()))
                .allMatch(i -> taps[i] == 0);
    }
}
