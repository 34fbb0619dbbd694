package org.ambulo.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.testing.Outside;

class PartitionPlanTest {
    @Example
    void theManualDrawsTheRealPlan() {
        List<Stage> stages = PartitionPlan.of(153_600, 48_000, 256).stages();
        assertThat(Outside.ROOT.resolve("docs/convolver.md"))
                .content()
                .containsIgnoringWhitespaces(
                        "frame 0" + row(stages, Stage::endFrame),
                        row(stages, stage -> "|" + stage.partitions() + "x" + stage.partitionFrames()),
                        "N" + row(stages, stage -> 2 * stage.bins()),
                        "hop" + row(stages, Stage::hopFrames),
                        "overlap" + row(stages, Stage::overlapFrames),
                        "slack none" + row(stages.subList(1, stages.size()), Stage::slackFrames));
    }

    private static String row(List<Stage> stages, Function<Stage, Object> cell) {
        return stages.stream().map(cell).map(String::valueOf).collect(Collectors.joining(" "));
    }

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
