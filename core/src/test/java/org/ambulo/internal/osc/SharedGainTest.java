package org.ambulo.internal.osc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;

/** Plug-ins in a row listen on one port, and one message must not turn each of them down. */
class SharedGainTest {
    private final int port = Udp.freePort();

    private Rig listening(Processor processor, String name) {
        return new Rig(processor, "osc-name", name, "osc-port", String.valueOf(port));
    }

    @Test
    void aMessageSetsTheGainOfTheFirstProcessorThatItReaches() {
        try (Udp udp = new Udp();
                Rig binaural = listening(Ambulo.binaural(), "ears");
                Rig rotate = listening(Ambulo.rotate(), "ears");
                Rig last = listening(Ambulo.binaural(), "other")) {
            try (Rig room = listening(Ambulo.room(1), "hall")) {
                udp.send(port, Udp.message("/ambulo/gain", -6));
                Udp.await("the room's gain", () -> room.get("gain")[0] == -6);
                assertThat(gains(rotate, binaural, last)).containsExactly(0, 0, 0);
                udp.send(port, Udp.message("/ambulo/ears/gain", -3));
                udp.send(port, Udp.message("/ambulo/other/gain", -1));
                Udp.await("the named gains", () -> last.get("gain")[0] == -1);
                assertThat(gains(room, rotate, binaural)).containsExactly(-6, -3, 0);
            }
            udp.send(port, Udp.message("/ambulo/gain", -9));
            Udp.await("the gain without a room", () -> rotate.get("gain")[0] == -9);
            assertThat(gains(binaural)).containsExactly(0);
        }
    }

    private static double[] gains(Rig... rigs) {
        return Stream.of(rigs).mapToDouble(rig -> rig.get("gain")[0]).toArray();
    }
}
