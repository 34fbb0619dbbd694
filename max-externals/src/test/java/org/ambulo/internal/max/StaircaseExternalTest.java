package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.Mxj;
import org.junit.jupiter.api.Test;

class StaircaseExternalTest extends InMax {
    @Test
    void measuresAnObserverAndHandsTheThresholdsToFoveate() throws IOException {
        Mxj staircase = max.create("mxj ambulo.staircase 0 -60 @seed 5").send("start");
        Mxj foveate = max.create("mxj~ ambulo.foveate");
        staircase.cords = (outlet, message) -> {
            if (outlet == 1) foveate.send(message);
        };

        while (staircase.all("done").isEmpty()) staircase.send(answer(staircase.last("list")));
        staircase.send("write me.txt").await("write");

        assertThat(foveate.get("threshold-0").number(0)).isCloseTo(5, within(1.5));
        assertThat(foveate.get("threshold-60").number(0)).isCloseTo(15, within(1.5));
        assertThat(foveate.get("threshold-30")).hasToString("threshold-30 auto");
        Mxj other = max.create("mxj~ ambulo.foveate").send("read me.txt").await("read");
        assertThat(other.get("threshold-60")).isEqualTo(foveate.get("threshold-60"));
        staircase.send("left");
        assertThat(takeError()).contains("The session is over");
    }

    @Test
    void aSessionGoesOnAfterThePatchIsSavedAndOpened() {
        Mxj first = max.create("mxj ambulo.staircase").send("left");
        assertThat(takeError()).contains("send start first");
        first.send("start");
        for (int trial = 0; trial < 9; trial++) first.send(answer(first.last("list")));

        Mxj second = max.create("mxj ambulo.staircase");
        first.save().forEach(second::send);
        second.send("bang");

        assertThat(second.sent).containsExactly(first.last("trial"), first.last("list"));
        assertThat(second.last("trial").number(1)).isEqualTo(10);
    }

    /** An observer who is right above 5 degrees in front and 15 at the side, and wrong below. */
    static String answer(Message trial) {
        double moved = trial.number(1) - trial.number(0);
        double thresholdDeg = Math.abs(trial.number(0) + trial.number(1)) < 1 ? 5 : 15;
        return (moved > 0) == (Math.abs(moved) > thresholdDeg) ? "left" : "right";
    }
}
