package org.ambulo.internal.convolution;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Kernels;

/** Responses cut into partitions and transformed, ready for a {@link PanningConvolver}. */
public final class ResponseBank implements AutoCloseable {
    final PartitionPlan plan;
    final KernelPath path;
    /** By stage, head first, and response. */
    final FilterSpectra[][] spectra;
    /** By response, channel and time. */
    final float[][][] firstTaps;

    private final SpectrumStore store = new SpectrumStore();
    private final int channels;
    private final int longestFrames;
    private long bytes;

    /**
     * [control] Holds one response in memory at a time.
     *
     * @param lengths the frames of each response
     * @param responses gives the channels of a response; any beyond {@code channels} are left out
     */
    public ResponseBank(int[] lengths, int channels, IntFunction<float[][]> responses, Setup setup, KernelPath path) {
        this(
                Arrays.stream(lengths)
                        .mapToObj(frames ->
                                IntStream.range(0, channels).map(c -> frames).toArray())
                        .toArray(int[][]::new),
                channels,
                responses,
                setup,
                path);
    }

    /** [control] The same where {@code lengths} is by response and channel. No channel is longer than the one before. */
    public ResponseBank(int[][] lengths, int channels, IntFunction<float[][]> responses, Setup setup, KernelPath path) {
        this.channels = channels;
        this.path = path;
        longestFrames = Arrays.stream(lengths).mapToInt(each -> each[0]).max().orElseThrow();
        plan = PartitionPlan.of(longestFrames, setup.sampleRateHz(), setup.blockFrames());
        spectra = new FilterSpectra[plan.stages().size()][lengths.length];
        firstTaps = new float[lengths.length][][];
        try {
            fill(lengths, responses);
        } catch (RuntimeException | Error e) {
            store.close();
            throw e;
        }
    }

    /** [any] */
    public int channels() {
        return channels;
    }

    /** [any] */
    public int longestFrames() {
        return longestFrames;
    }

    /** [any] The size of the spectra. */
    public long bytes() {
        return bytes;
    }

    /** [control] */
    @Override
    public void close() {
        store.close();
    }

    /** Early stages get the heap first: the audio thread reads them. */
    private void fill(int[][] lengths, IntFunction<float[][]> responses) {
        List<Stage> stages = plan.stages();
        Kernels kernels = path.create();
        Transformer[] transformers = new Transformer[stages.size()];
        float[][] spillBuffers = new float[stages.size()][];
        for (int s = 0; s < stages.size(); s++) {
            Stage stage = stages.get(s);
            transformers[s] = new Transformer(kernels, stage.bins(), 0);
            long partitions = Arrays.stream(lengths)
                    .flatMapToInt(each -> Arrays.stream(each).limit(channels))
                    .mapToLong(stage::partitionsFor)
                    .sum();
            long stageBytes = partitions * 2 * stage.bins() * Float.BYTES;
            bytes += stageBytes;
            boolean onHeap = store.reserveHeap(stageBytes);
            spillBuffers[s] = new float[onHeap ? 0 : 2 * stage.bins() * stage.partitions()];
        }
        for (int r = 0; r < lengths.length; r++) {
            List<float[]> taps =
                    Arrays.stream(responses.apply(r)).limit(channels).toList();
            firstTaps[r] = taps.stream().map(transformers[0]::firstTaps).toArray(float[][]::new);
            for (int s = 0; s < stages.size(); s++)
                spectra[s][r] = transform(taps, stages.get(s), transformers[s], spillBuffers[s]);
        }
    }

    private FilterSpectra transform(List<float[]> taps, Stage stage, Transformer transformer, float[] spillBuffer) {

        boolean onHeap = spillBuffer.length == 0;
        List<FloatBuffer> stacks = new ArrayList<>();
        for (float[] channel : taps) {
            int partitions = stage.partitionsFor(channel.length);
            if (partitions == 0) break;
            int floats = 2 * stage.bins() * partitions;
            float[] stack = onHeap ? new float[floats] : spillBuffer;
            transformer.partition(channel, stage, partitions, stack);
            stacks.add(onHeap ? FloatBuffer.wrap(stack) : store.spill(stack, floats));
        }
        return new FilterSpectra(stacks);
    }
}
