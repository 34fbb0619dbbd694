package org.ambulo.internal.convolution;

import static org.ambulo.internal.convolution.PartitionPlan.GRAIN_FRAMES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.RealFft;

/**
 * Finds the cheapest stages for a tail. All lengths are in frames, and those in figures double with the sample rate.
 *
 * <p>A stage starts S frames into the response, and has K partitions of length P and transforms of length N, which is twice its
 * bins. Overlap-save with such a partition leaves N - P valid frames. They must cover the hop H, and the overlap V over which
 * consecutive results are crossfaded:
 *
 * <pre>N = P + H + V</pre>
 *
 * The result for the input up to frame T begins at T - H - V, and is heard S later. So the worker's slack is S - H - V. It
 * must be at least 1536, and at least H / 3 so that a longer job gets more time. That bounds the hop:
 *
 * <pre>H &lt;= min(S - V - 1536, 3 (S - V) / 4)</pre>
 *
 * Each hop reads all K spectra of a response, which is the main cost, and makes transforms of log2(bins) levels. For each frame
 * of sound a stage therefore costs about
 *
 * <pre>(K + LEVEL_COST log2(bins)) bins / H + STAGE_COST</pre>
 *
 * A longer hop is cheaper, but only a stage that starts later can have one, and each further stage has its own cost.
 */
final class TailPlanner {
    // Frames at up to 60 kHz.
    private static final int OVERLAP_FRAMES = 1024;
    private static final int LEAST_SLACK_FRAMES = 1536;
    private static final int LEAST_BINS = 4096;

    private static final int MOST_BINS = 131_072;
    /** Of a stage that is not the last. */
    private static final int MOST_PARTITIONS = 4;

    // Estimated costs, against reading a partition of three responses: of a transform's level, and of any stage.
    private static final double LEVEL_COST = 0.06;
    private static final double STAGE_COST = 1;

    private final int scale;
    private final int endFrame;
    private final int overlapFrames;
    private final Map<Integer, List<Stage>> plans = new HashMap<>();

    /** {@code scale} is 1 at up to 60 kHz, and doubles with the rate. */
    TailPlanner(int scale, int endFrame) {
        this.scale = scale;
        this.endFrame = endFrame;
        overlapFrames = OVERLAP_FRAMES * scale;
    }

    /**
     * The cheapest stages from {@code startFrame} to the end, by dynamic programming. For each size of transform near the longest
     * hop allowed, either one stage reaches the end, or a stage of a few partitions is followed by the cheapest plan from its end.
     */
    List<Stage> from(int startFrame) {
        if (startFrame >= endFrame) return List.of();
        List<Stage> best = plans.get(startFrame);
        if (best != null) return best;
        int hopAndSlack = startFrame - overlapFrames;
        int longestHop =
                Math.min(hopAndSlack - LEAST_SLACK_FRAMES * scale, hopAndSlack / 4 * 3) / GRAIN_FRAMES * GRAIN_FRAMES;
        int fittingBins = Math.max(LEAST_BINS * scale, Math.min(MOST_BINS, RealFft.powerOfTwo(longestHop)));
        best = List.of();
        for (int bins = Math.max(LEAST_BINS * scale, fittingBins / 4);
                bins <= Math.min(MOST_BINS, 2 * fittingBins);
                bins *= 2) {
            int hop = Math.min(longestHop, bins);
            int partitionFrames = 2 * bins - overlapFrames - hop;
            int partitionsToEnd = (endFrame - startFrame + partitionFrames - 1) / partitionFrames;
            best = cheaper(best, List.of(last(bins, longestHop, startFrame, partitionsToEnd)));
            for (int count = 1;
                    count < partitionsToEnd && count <= MOST_PARTITIONS && bins >= fittingBins && bins < MOST_BINS;
                    count++) {
                Stage stage = new Stage(bins, hop, partitionFrames, startFrame, startFrame + count * partitionFrames);
                best = cheaper(
                        best,
                        Stream.concat(Stream.of(stage), from(stage.endFrame()).stream())
                                .toList());
            }
        }
        plans.put(startFrame, best);
        return best;
    }

    /** Its partitions are no longer than they must be, which leaves more for the hop. */
    private Stage last(int bins, int longestHop, int startFrame, int partitions) {
        int grains = (endFrame - startFrame + partitions * GRAIN_FRAMES - 1) / (partitions * GRAIN_FRAMES);
        int hop = Math.min(longestHop, 2 * bins - overlapFrames - grains * GRAIN_FRAMES);
        return new Stage(bins, hop, 2 * bins - overlapFrames - hop, startFrame, endFrame);
    }

    private static List<Stage> cheaper(List<Stage> best, List<Stage> other) {
        return best.isEmpty() || cost(other) < cost(best) ? other : best;
    }

    private static double cost(List<Stage> stages) {
        double sum = 0;
        for (Stage stage : stages) {
            double transform = LEVEL_COST * Integer.numberOfTrailingZeros(stage.bins());
            sum += (stage.partitions() + transform) * stage.bins() / stage.hopFrames() + STAGE_COST;
        }
        return sum;
    }
}
