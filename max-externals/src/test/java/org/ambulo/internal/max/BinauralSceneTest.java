package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.internal.maxhost.Series;
import org.ambulo.testing.Measured;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

class BinauralSceneTest extends InMax {
    private static final int FRAMES = 6400;

    @Test
    void roomFollowsTheHeadInEveryForm() {
        Measured.headTurns(folder.resolve("brs.wav"), 36, 0, 400);
        Mxj room = max.create("mxj~ ambulo.room 1 1 @scene brs.wav @align off @offline 1");
        Series patch = new Series(room).dsp(48_000, 64);

        room.send("yaw 90");
        assertFrom(patch, -90);
        room.send("quaternion 0.8660254037844387 0 0 -0.5");
        assertFrom(patch, 60);
        room.send("recentre, /ambulo/ypr -30 10 0");
        assertFrom(patch, -30);
    }

    @Test
    void aPresetTurnsTheHeadOnlyInABinauralScene() throws IOException {
        Measured.headTurns(folder.resolve("brs.wav"), 36, 0, 400);
        Files.writeString(folder.resolve("hall.txt"), "yaw = 20\n");
        Files.writeString(folder.resolve("ears.txt"), "scene = brs.wav\nyaw = 30\n");
        Mxj room = max.create("mxj~ ambulo.room 1");

        room.send("read hall.txt").await("read");
        assertThat(room.get("yaw").number(0)).isZero();
        room.sent.clear();
        room.send("read ears.txt").await("read");
        assertThat(room.get("yaw").number(0)).isEqualTo(30);
    }

    /** The click comes after the crossfade. */
    private static void assertFrom(Series patch, double azimuthDeg) {
        float[][] heard = patch.play(new float[][] {Signals.impulse(FRAMES, FRAMES - 400, 1)});
        float[][] ears = Arrays.stream(heard, 0, 2)
                .map(ear -> Arrays.copyOfRange(ear, FRAMES - 400, FRAMES))
                .toArray(float[][]::new);
        assertThat(Signals.errorDb(ears, Measured.ears(azimuthDeg, 400))).isLessThan(-80);
    }
}
