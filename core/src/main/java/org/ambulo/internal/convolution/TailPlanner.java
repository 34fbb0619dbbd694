package org.ambulo.internal.convolution;

import static org.ambulo.internal.convolution.PartitionPlan.GRAIN_FRAMES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.RealFft;

/**
 * Finds the cheapest stages for a tail. A transform holds a hop, an overlap and a partition. A long hop reads the spectra less
 * often, but must fit into the stage's delay; the partitions take what is left of the transform.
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

    List<Stage> from(int startFrame) {
        if (startFrame >= endFrame) return List.of();
        List<Stage> best = plans.get(startFrame);
        if (best != null) return best;
        // A worker gets a third of a hop, or more.
        int room = startFrame - overlapFrames;
        int longestHop = Math.min(room - LEAST_SLACK_FRAMES * scale, room / 4 * 3) / GRAIN_FRAMES * GRAIN_FRAMES;
        int fitting = Math.max(LEAST_BINS * scale, Math.min(MOST_BINS, RealFft.powerOfTwo(longestHop)));
        best = List.of();
        for (int bins = Math.max(LEAST_BINS * scale, fitting / 4);
                bins <= Math.min(MOST_BINS, 2 * fitting);
                bins *= 2) {
            int hop = Math.min(longestHop, bins);
            int length = 2 * bins - overlapFrames - hop;
            int reaching = (endFrame - startFrame + length - 1) / length;
            best = cheaper(best, List.of(last(bins, longestHop, startFrame, reaching)));
            for (int count = 1;
                    count < reaching && count <= MOST_PARTITIONS && bins >= fitting && bins < MOST_BINS;
                    count++) {
                Stage stage = new Stage(bins, hop, length, startFrame, startFrame + count * length);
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
