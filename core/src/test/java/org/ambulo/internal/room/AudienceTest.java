package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Listeners who share a room, against a Room each, which other tests hold to direct convolution. */
class AudienceTest {
    private static final int LISTENERS = 4;
    private static final int FRAMES = 60_000;

    private static Scene scene() {
        return Rooms.scene(IntStream.range(0, 9)
                .mapToObj(i -> Rooms.at(i % 3, Math.floorDiv(i, 3), Rooms.response(4, 30_000, i)))
                .toArray(Node[]::new));
    }

    /** They start apart, cross each other's cells, and the last leaves the grid. */
    private static void walk(Processor room, int listener, int frame) {
        double angle = listener * Math.PI / 2 + (listener + 1) * frame / 30_000.0;
        room.set("x", 1 + (listener == LISTENERS - 1 ? 1.4 : 0.9) * Math.cos(angle));
        room.set("y", 1 + 0.9 * Math.sin(angle));
    }

    private static String[] settings(int listener) {
        return new String[] {
            "panning",
            listener == 1 ? "nearest" : "barycentric",
            "outside",
            "fade",
            "source2.gain",
            String.valueOf(-3 * listener)
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 64, 37})
    void eachHearsWhatARoomOfTheirOwnGives(int blockFrames) {
        Setup setup = Host.OFFLINE.withChannels(4).withBlockFrames(blockFrames);
        float[][] input = Signals.noise(2, FRAMES, 1);
        Audience audience = new Audience(LISTENERS, 2, (file, format) -> scene(), KernelPath.best());
        List<Chain> chains = IntStream.range(0, LISTENERS)
                .mapToObj(l -> new Chain(List.of(audience.room(l))))
                .toList();
        List<Processor> apart = new ArrayList<>();
        for (int l = 0; l < LISTENERS; l++) {
            Host.ready(chains.get(l), setup, settings(l));
            apart.add(Rooms.room(scene(), 2, KernelPath.best(), setup, settings(l)));
        }
        float[][][] shared = new float[LISTENERS][4][FRAMES];
        float[][][] expected = new float[LISTENERS][4][FRAMES];
        for (int frame = 0; frame < FRAMES; ) {
            int count = Math.min(Math.min(blockFrames, FRAMES - frame), 256 - frame % 256);
            for (int l = 0; l < LISTENERS; l++) {
                walk(chains.get(l), l, frame);
                walk(apart.get(l), l, frame);
                chains.get(l).takeControls();
            }
            for (int l = 0; l < LISTENERS; l++) {
                chains.get(l).process(input, shared[l], frame, count);
                apart.get(l).process(input, expected[l], frame, count);
            }
            frame += count;
        }
        for (int l = 0; l < LISTENERS; l++)
            assertThat(Signals.errorDb(shared[l], expected[l]))
                    .as("listener %d", l)
                    .isLessThan(-100);

        chains.get(1).set("order", 1);
        assertThatThrownBy(chains.get(1)::awaitReady).hasMessageContaining("share one loaded room");
        for (int l = LISTENERS - 1; l >= 0; l--) {
            chains.get(l).close();
            apart.get(l).close();
        }
    }
}
