package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;

/** Live, Room plays before all of its scene is there. Response n is a pulse of height n + 1, and the last can be held up. */
class EarlyStartTest {
    private final CountDownLatch released = new CountDownLatch(1);
    private final CountDownLatch stuck = new CountDownLatch(1);
    private final AtomicInteger readings = new AtomicInteger();
    private final AtomicInteger closings = new AtomicInteger();

    private Processor room() {
        Response slow = new Response("slow", 4, 1, Signals.RATE, () -> {
            // The first reading finds its onset.
            if (readings.incrementAndGet() == 2) {
                stuck.countDown();
                Udp.await("the release", () -> released.getCount() == 0);
            }
            return Signals.spread(new float[] {3}, 1, 0, 0, 0);
        });
        List<Node> nodes = List.of(pulse(0), new Node(Rooms.SOURCE, new Vec3(2, 0, 0), slow), pulse(1), pulse(3));
        Scene scene = new Scene(
                "line",
                ChannelFormat.AMBIX,
                List.of(new Scenario("only", nodes)),
                List.of(),
                closings::incrementAndGet);
        Processor room = new Room(
                1,
                (file, format) -> {
                    if (file.equals("broken")) throw new AmbuloException("It is broken.");
                    return scene;
                },
                KernelPath.best());
        room.set("x", 0);
        room.prepare(Setup.live(Signals.RATE).withChannels(4));
        Udp.await("the slow response", () -> stuck.getCount() == 0);
        return room;
    }

    private static Node pulse(int x) {
        return Rooms.at(x, 0, Signals.spread(new float[] {x + 1}, 1, 0, 0, 0));
    }

    private static float level(Processor room, double x) {
        room.set("x", x);
        float[][] output = new float[4][8192];
        room.process(new float[][] {Signals.of(8192, i -> 1)}, output, 0, 8192);
        return output[0][8191];
    }

    @Test
    void aListenerWhoOutrunsTheLoadKeepsTheLastPlaceUntilItCatchesUp() {
        try (Processor room = room()) {
            assertThat(level(room, 0)).isCloseTo(1, within(1e-5f));
            assertThat(room.status().loading()).isTrue();
            assertThat(level(room, 2.5)).isCloseTo(1, within(1e-5f));
            released.countDown();
            room.awaitReady();
            assertThat(level(room, 2.5)).isCloseTo(3.5f, within(1e-5f));
        }
        assertThat(closings).hasValue(1);
    }

    @Test
    void aLoadThatIsCutShortByOneThatFailsIsFinished() {
        try (Processor room = room()) {
            room.set("scene", "broken");
            released.countDown();
            assertThatThrownBy(room::awaitReady).hasMessage("It is broken.");
            assertThat(level(room, 3)).isCloseTo(4, within(1e-5f));
        }
    }
}
