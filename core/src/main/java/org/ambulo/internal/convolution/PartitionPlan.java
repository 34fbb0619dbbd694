package org.ambulo.internal.convolution;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.RealFft;

/**
 * Divides a response into a head, for the audio thread, and a tail, for workers, at the least estimated cost. The tail
 * does not depend on the block size, so the block size changes the sound by rounding alone.
 */
public record PartitionPlan(List<Stage> head, List<Stage> tail) {
    /** Every partition boundary of the tail, and of the head after its first stage, is a multiple of this. */
    static final int GRAIN_FRAMES = 256;

    // Frames at up to 60 kHz; they double with the rate. The head covers at least 100 ms.
    private static final int HEAD_FRAMES = 6144;
    private static final int LARGEST_HEAD_PARTITION = 2048;
    private static final int OVERLAP_FRAMES = 1024;
    private static final int LEAST_SLACK_FRAMES = 1536;
    private static final int FIRST_TAIL_BINS = 4096;
    private static final int MOST_TAIL_BINS = 131_072;

    // The cost of a stage's transforms, in partitions: the head transforms each response, the tail only their sum.
    private static final int HEAD_TRANSFORM_COST = 6;
    private static final int TAIL_TRANSFORM_COST = 2;

    static PartitionPlan of(int responseFrames, double sampleRateHz, int blockFrames) {
        int scale = RealFft.powerOfTwo((int) Math.ceil(sampleRateHz / 60_000));
        int first = firstPartition(blockFrames);
        int largest = Math.min(LARGEST_HEAD_PARTITION, 16 * first) * scale;
        int headFrames = HEAD_FRAMES * scale;
        return new PartitionPlan(
                headFrom(first, 0, largest, Math.min(responseFrames, headFrames)),
                responseFrames > headFrames
                        ? tailFrom(FIRST_TAIL_BINS * scale, headFrames, responseFrames, scale)
                        : List.of());
    }

    /** [any] The bytes of spectra that the tail reads each second for one channel of one response. */
    public static double tailBytesPerSecond(int responseFrames, double sampleRateHz) {
        return of(responseFrames, sampleRateHz, GRAIN_FRAMES).tail.stream()
                .mapToDouble(stage ->
                        2.0 * Float.BYTES * stage.bins() * stage.partitions() * sampleRateHz / stage.hopFrames())
                .sum();
    }

    /** The largest size from 64 to 256 that divides the block, since whole partitions need no direct convolution. */
    static int firstPartition(int blockFrames) {
        return Math.max(64, Math.min(GRAIN_FRAMES, Integer.lowestOneBit(blockFrames)));
    }

    /** Head and tail in order. */
    List<Stage> stages() {
        return Stream.concat(head.stream(), tail.stream()).toList();
    }

    private static List<Stage> headFrom(int size, int start, int largest, int end) {
        List<Stage> best = List.of(reaching(size, size, start, end));
        for (int next = 2 * size; next <= largest && next < end; next *= 2) {
            best = cheaper(
                    best, reaching(size, size, start, next), headFrom(next, next, largest, end), HEAD_TRANSFORM_COST);
        }
        return best;
    }

    private static List<Stage> tailFrom(int bins, int start, int end, int scale) {
        int overlap = OVERLAP_FRAMES * scale;
        List<Stage> best = List.of(reaching(bins, bins - overlap / 2, start, end));
        for (int next = 2 * bins; next <= MOST_TAIL_BINS; next *= 2) {
            int slack = Math.max(LEAST_SLACK_FRAMES * scale, next / 8);
            Stage stage = reaching(bins, bins - overlap / 2, start, Math.max(start + 1, next + overlap / 2 + slack));
            int nextStart = start + stage.partitions() * stage.hopFrames();
            if (nextStart < end)
                best = cheaper(best, stage, tailFrom(next, nextStart, end, scale), TAIL_TRANSFORM_COST);
        }
        return best;
    }

    private static Stage reaching(int bins, int hop, int start, int end) {
        return new Stage(bins, hop, start, (end - start + hop - 1) / hop);
    }

    private static List<Stage> cheaper(List<Stage> best, Stage first, List<Stage> rest, int transformCost) {
        List<Stage> other = Stream.concat(Stream.of(first), rest.stream()).toList();
        return cost(other, transformCost) < cost(best, transformCost) ? other : best;
    }

    private static double cost(List<Stage> stages, int transformCost) {
        return stages.stream()
                .mapToDouble(s -> (s.partitions() + transformCost) * (double) s.bins() / s.hopFrames())
                .sum();
    }
}
