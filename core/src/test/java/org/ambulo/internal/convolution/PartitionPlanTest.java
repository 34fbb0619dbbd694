package org.ambulo.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PartitionPlanTest {
    @Property(tries = 200, seed = "7")
    void coversTheResponseAndLeavesWorkersTime(
            @ForAll @IntRange(min = 1, max = 3_000_000) int frames,
            @ForAll @IntRange(min = 8000, max = 384_000) int rateHz,
            @ForAll @IntRange(min = 1, max = 4096) int block) {
        PartitionPlan plan = PartitionPlan.of(frames, rateHz, block);
        int covered = 0;
        for (Stage stage : plan.stages()) {
            assertThat(stage.startFrame()).isEqualTo(covered);
            covered = stage.endFrame();
        }
        assertThat(covered).isGreaterThanOrEqualTo(frames);
        for (Stage stage : plan.tail()) {
            assertThat(stage.startFrame()).isGreaterThanOrEqualTo(rateHz / 10);
            assertThat(stage.slackFrames()).isGreaterThanOrEqualTo(Math.max(rateHz / 40, stage.hopFrames() / 3));
            assertThat(stage.overlapFrames()).isBetween(rateHz / 60, stage.hopFrames());
            assertThat(stage.slackFrames() % PartitionPlan.GRAIN_FRAMES
                            + stage.hopFrames() % PartitionPlan.GRAIN_FRAMES)
                    .isZero();
        }
        assertThat(plan.tail()).isEqualTo(PartitionPlan.of(frames, rateHz, 256).tail());
    }
}
