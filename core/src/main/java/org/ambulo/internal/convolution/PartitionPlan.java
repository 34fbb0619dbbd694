package org.ambulo.internal.convolution;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.RealFft;

/**
 * Divides a response into a front, for the audio thread, and a tail, for workers, at the least estimated cost. The tail
 * does not depend on the block size, so the block size changes the sound by rounding alone.
 */
public record PartitionPlan(List<Stage> front, List<Stage> tail) {
    /** Every hop and partition of the tail is a multiple of this. */
    static final int GRAIN_FRAMES = 256;

    // Frames at up to 60 kHz; they double with the rate. The front covers at least 100 ms.
    private static final int FRONT_FRAMES = 6144;
    private static final int LARGEST_FRONT_PARTITION = 2048;

    /** The cost of a front stage's transforms, in partitions. */
    private static final int TRANSFORM_COST = 6;

    static PartitionPlan of(int responseFrames, double sampleRateHz, int blockFrames) {
        int scale = RealFft.powerOfTwo((int) Math.ceil(sampleRateHz / 60_000));
        int first = firstPartition(blockFrames);
        int largest = Math.min(LARGEST_FRONT_PARTITION, 16 * first) * scale;
        int frontFrames = FRONT_FRAMES * scale;
        return new PartitionPlan(
                frontFrom(first, first, 0, largest, Math.min(responseFrames, frontFrames)),
                new TailPlanner(scale, responseFrames).from(frontFrames));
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

    /** Front and tail in order. */
    List<Stage> stages() {
        return Stream.concat(front.stream(), tail.stream()).toList();
    }

    /**
     * The cheapest stages from {@code start} to {@code end}, of which the first has partitions of {@code size}. A stage cannot
     * start earlier than its partitions are long, since it must collect that much input. So this one either runs to the end, or
     * hands over to a larger size as soon as that can start. For each frame, a stage costs about its number of partitions plus
     * its transforms, whatever its size.
     *
     * @param first the size in the first stage of all
     */
    private static List<Stage> frontFrom(int first, int size, int start, int largest, int end) {
        List<Stage> best = List.of(Stage.uniform(size, start, end));
        for (int next = 2 * size; next <= largest && next < end; next *= 2) {
            // A partition of many blocks starts late enough for its work to be spread over several.
            int handover = next > 4 * first ? next + next / 4 : next;
            if (handover >= end) break;
            List<Stage> other = Stream.concat(
                            Stream.of(Stage.uniform(size, start, handover)),
                            frontFrom(first, next, handover, largest, end).stream())
                    .toList();
            if (cost(other) < cost(best)) best = other;
        }
        return best;
    }

    private static int cost(List<Stage> stages) {
        return stages.stream()
                .mapToInt(stage -> stage.partitions() + TRANSFORM_COST)
                .sum();
    }
}
