package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Places given as shares of the floor, against the same places worked out in metres. */
class AcrossAlongTest {
    private static final String ROOM =
            "rendering free scene anechoic room-length 20 room-width 10 room-height 4 align off ";

    private static float[][] heard(Processor processor, String settings) {
        try (Processor ready = Host.ready(processor, Host.OFFLINE.withChannels(4), settings.split(" ", -1))) {
            return Host.run(ready, Signals.impulse(4000, 0, 1));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "across 0.2 along 0.25, y 8 x 5",
        "source1.across 1 source1.along 0.9, source1.y 0 source1.x 18",
        "x 3 y 3 along 0.5, x 10 y 3",
        "across 0.1 along 0.1 y 4, x 2 y 4",
        "x 3 along 0.5 along auto, x 3",
        "source1.along 0.1 source1.azimuth 90 source1.distance 2, source1.azimuth 90 source1.distance 2",
        "source1.x 4 source1.y 2 source1.across 0.3, source1.x 4 source1.y 7"
    })
    void theyAreSharesOfTheRoomAndWhatWasSetLastCounts(String shares, String metres) {
        float[][] expected = heard(Ambulo.room(1), ROOM + metres);
        assertThat(Signals.errorDb(heard(Ambulo.room(1), ROOM + shares), expected))
                .isLessThan(-100);
        assertThat(Signals.errorDb(heard(Ambulo.room(1), ROOM.strip()), expected))
                .as("a place that differs from the default")
                .isGreaterThan(-10);
    }

    /** Each corner answers on a channel of its own, so the output is the weights. */
    @ParameterizedTest
    @CsvSource({"0,0,1", "1,0,0", "0,1,3", "1,1,2"})
    void inGridRenderingTheySpanTheGrid(String across, String along, int corner) {
        double[][] corners = {{1, -2}, {1, 2}, {3, -2}, {3, 2}};
        Stream<Node> nodes = Stream.of(0, 1, 2, 3).map(i -> {
            double[] gains = new double[4];
            gains[i] = 1;
            return Rooms.at(corners[i][0], corners[i][1], Signals.spread(new float[] {1}, gains));
        });
        try (Processor room =
                Rooms.room(Rooms.scene(nodes.toArray(Node[]::new)), "align", "off", "across", across, "along", along)) {
            float[][] weights = Host.run(room, new float[] {1});
            for (int c = 0; c < 4; c++) assertThat(weights[c][0]).isCloseTo(c == corner ? 1 : 0, within(1e-5f));
        }
    }

    /** The source is at 5, 0, so the points span x from 1 to 5, and y from -2 to 2. */
    @Test
    void inFreeRenderingOfResponsesTheySpanAllPointsForTheDirectSoundAndTheWeightsAlike() {
        Scene scene = Rooms.scene(
                Rooms.at(1, -2, Rooms.response(4, 3000, 1)),
                Rooms.at(1, 2, Rooms.response(4, 3000, 2)),
                Rooms.at(3, 0, Rooms.response(4, 3000, 3)));
        float[] click = Signals.impulse(4000, 0, 1);
        try (Processor shares = Rooms.room(scene, "rendering", "free", "along", "0.375", "across", "0.45");
                Processor metres = Rooms.room(scene, "rendering", "free", "x", "2.5", "y", "0.2")) {
            assertThat(Signals.errorDb(Host.run(shares, click), Host.run(metres, click)))
                    .isLessThan(-100);
        }
    }

    @Test
    void withoutARoomFoveateSpansTwentyMetres() {
        assertThat(Signals.errorDb(
                        heard(Ambulo.foveate(1), "source1.across 0.25 source1.along 0.6 along 0.45"),
                        heard(Ambulo.foveate(1), "source1.y 5 source1.x 2 x -1")))
                .isLessThan(-100);
    }
}
