package org.ambulo.internal.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Every socket here is the test's own, on loopback. */
class PortTest {
    private final Udp udp = new Udp();
    private final int port = Udp.freePort();

    @AfterEach
    void closeSocket() {
        udp.close();
    }

    private Rig listening(Processor processor, String name) {
        return new Rig(processor, "osc-reply-port", "" + udp.port(), "osc-name", name, "osc-port", "" + port);
    }

    @Test
    void libloIsUnderstoodInEveryNumberType() {
        String oscsend = Outside.program("oscsend");
        try (Rig rig = listening(Ambulo.chain("room,rotate", 2), "")) {
            for (String line : List.of(
                    "/ambulo/xyz ifd 1 2 3",
                    "/adm/obj/*/mute T",
                    "/ambulo/panning S nearest",
                    "/ambulo/gain h -6",
                    "/SceneRotator/yaw i 45"))
                assertThat(Outside.run(Stream.concat(
                                                Stream.of(oscsend, "127.0.0.1", "" + port),
                                                Stream.of(line.split(" ", -1)))
                                        .toArray())
                                .status())
                        .isZero();
            Udp.await("five messages", () -> rig.remote.activity().understood() == 5);
            assertThat(rig.get("x", "y", "z", "source2.mute", "panning", "gain", "yaw"))
                    .containsExactly(new double[] {1, 2, 3, 1, 0, -6, -45}, within(1e-9));
        }
    }

    @Test
    void instancesShareAPortAndTheLastFreesIt() throws IOException {
        try (Rig room = listening(Ambulo.room(1), "")) {
            try (Rig north = listening(Ambulo.rotate(), "north");
                    Rig south = listening(Ambulo.rotate(), "south")) {
                udp.send(
                        port,
                        Udp.bundle(
                                Udp.message("/ambulo/x", 1),
                                Udp.bundle(Udp.message("/ambulo/pitch", 5)),
                                Udp.message("/ambulo/south/yaw", 20)));
                Udp.await("the bundle", () -> south.get("yaw")[0] == 20);
                assertThat(north.get("yaw", "pitch")).containsExactly(0, 5);
                assertThat(north.remote.activity().refused()).isZero();
            }
            udp.send(port, Udp.message("/ambulo/x"));
            assertThat(udp.receive()).isEqualTo(Udp.message("/ambulo/x", 1f));
            assertThat(room.remote.isLoopback()).isTrue();
        }
        new DatagramSocket(port, InetAddress.getLoopbackAddress()).close();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("ambulo-osc-" + port));
    }

    @Test
    void aMessageForNobodyIsReported() {
        try (Rig north = listening(Ambulo.rotate(), "north");
                Rig south = listening(Ambulo.rotate(), "south")) {
            udp.send(
                    port,
                    Udp.bundle(
                            Udp.message("/ambulo/s*/roll", 1),
                            Udp.message("/south/SceneRotator/yaw", 1),
                            Udp.message("/ambulo/soutj/yaw", 20)));
            Udp.await("the slip", () -> south.remote.activity().refused() == 1);
            assertThat(north.remote.activity().refused()).isOne();
            assertThat(north.remote.activity().refusal())
                    .contains("nobody on this port is called", "did you mean south?");
            udp.send(port, Udp.message("/violet/adm/lis/ypr", 1, 2, 3));
            Udp.await("the stranger", () -> south.remote.activity().refused() == 2);
            assertThat(south.remote.activity().refusal()).contains("violet", "choose from north, south");
        }
    }

    @Test
    void aHeldPortIsReportedAndTakenOnceFree() {
        Udp holder = new Udp();
        int held = holder.port();
        try (Rig rig = Rig.chain("osc-port", "" + held)) {
            assertThat(rig.remote.activity().summary()).contains("port " + held, "held by another program");
            holder.close();
            Udp.await("the port", () -> rig.remote.activity().problem().isEmpty());
            udp.send(held, Udp.message("/ambulo/gain", -1));
            Udp.await("the gain", () -> rig.get("gain")[0] == -1);
        }
    }

    @Test
    void aSilentTrackerHoldsItsPose() {
        try (Rig rig = listening(Ambulo.chain("room,rotate", 1), "")) {
            assertThat(rig.remote.activity().summary()).contains("nothing has arrived");
            udp.send(port, opentrack(10, 20, 30, 40).array());
            Udp.await("silence", () -> rig.remote.activity().isSilent());
            assertThat(rig.remote.activity().summary()).contains("holding its last pose");
            assertThat(rig.get("x", "y", "z", "yaw")).containsExactly(new double[] {-0.3, 0.1, 0.2, -40}, within(1e-9));
        }
    }

    @Property(seed = "3", tries = 300)
    void opentrackIsKnownEvenWhenItStartsLikeAnAddress(
            @ForAll @DoubleRange(min = -500, max = 500, maxIncluded = false) double x) {
        ByteBuffer packet = opentrack(x, 0, 1, 2).put(0, (byte) '/').clear();
        assertThat(new Packets().decode(packet, fault -> {}))
                .singleElement()
                .extracting(Message::address)
                .isEqualTo("/opentrack");
    }

    @Test
    void aMessageOfOpentracksLengthIsOsc() {
        byte[] packet = Udp.message("/xyzquat", 0f, 0f, 0f, 0f, 0f, 0f, 0f);
        byte[] same = Udp.message("/ambulo/visitor-1/quat", 0f, 0f, 0f, 0f);
        assertThat(same).hasSize(48);
        assertThat(new Packets()
                        .decode(ByteBuffer.wrap(same), fault -> {})
                        .get(0)
                        .address())
                .endsWith("quat");
        assertThat(new Packets().decode(ByteBuffer.wrap(Udp.bundle(new byte[] {1, 2, 3, 4}, packet)), fault -> {}))
                .hasSize(1);
    }

    @Test
    void noDamagedPacketMeetsAFaultOrSpoilsTheSound() {
        List<byte[]> seeds = seeds();
        SplittableRandom random = new SplittableRandom(1);
        Packets packets = new Packets();
        try (Rig rig = Rig.rotate("osc-profile", "sparta");
                Rig sources = Rig.chain("osc-name", "north")) {
            for (int i = 0; i < 20_000 * Integer.getInteger("ambulo.fuzz", 1); i++) {
                for (Message message : packets.decode(ByteBuffer.wrap(damaged(seeds, random)), fault -> {})) {
                    rig.remote.receive(message, packets::encode);
                    sources.remote.receive(message, packets::encode);
                }
                if (i % 100 == 0) assertThat(DoubleStream.of(rig.heard())).allMatch(Double::isFinite);
            }
            assertThat(sources.remote.activity().understood()).isGreaterThan(1000);
            assertThat(sources.remote.activity().refused()).isGreaterThan(1000);
            assertThat(sources.processor.settings()).doesNotContainKeys("scene", "hrtf", "headphones");
        }
    }

    @Test
    void receptionAndControlOutliveAFlood() throws InterruptedException {
        List<byte[]> seeds = seeds();
        byte[] nested = Udp.message("/ambulo/yaw", 1);
        for (int depth = 0; depth < 3000; depth++) nested = Udp.bundle(nested);
        byte[] deep = nested;
        byte[] heavy = Udp.bundle(Collections.nCopies(1500, Udp.message("/adm/obj/*/aed", 1, 2, 3))
                .toArray(byte[][]::new));
        try (Rig rig = listening(Host.ready(Ambulo.rotate(), Host.OFFLINE.withChannels(4)), "");
                Rig crowd = listening(Ambulo.foveate(300), "")) {
            Thread flood = new Thread(() -> {
                SplittableRandom random = new SplittableRandom(2);
                for (int i = 0; i < 30_000; i++)
                    udp.send(port, i % 1000 == 0 ? deep : i % 1000 == 1 ? heavy : damaged(seeds, random));
            });
            flood.start();
            // A rotation keeps the level, whatever the flood does to the pose.
            while (flood.isAlive()) {
                float[][] field = Signals.spread(Signals.of(256, i -> 1), 1, 0, 0, 1);
                rig.processor.process(field, field, 0, 256);
                assertThat(Signals.energy(field[1]) + Signals.energy(field[2]) + Signals.energy(field[3]))
                        .isCloseTo(256, within(1.0));
            }
            flood.join();
            Udp.await("reception", () -> {
                udp.send(port, Udp.message("/ambulo/source/300/gain", -7));
                return crowd.get("source300.gain")[0] == -7;
            });
        }
    }

    @Test
    void wrongSettingsAreRefusedAndAMissingProfileIsKept() {
        try (Rig rig = Rig.chain("osc-scale", "2")) {
            for (String[] wrong : new String[][] {
                {"osc-port", "70000"}, {"osc-host", "tracker"}, {"osc-name", "a/b"}, {"osc-profile", "sparte"}
            })
                assertThatThrownBy(() -> rig.remote.set(wrong[0], wrong[1]))
                        .isInstanceOf(AmbuloException.class)
                        .hasMessageContaining(wrong[1]);
            assertThat(rig.remote.settings()).isEqualTo(Map.of("osc-scale", "2"));
            Map<String, String> stored = Map.of("osc-port", "" + port, "osc-profile", "gone.txt");
            rig.remote.restore(stored);
            assertThat(rig.remote.settings()).isEqualTo(stored);
            assertThat(rig.remote.activity().port()).isEqualTo(port);
            assertThat(rig.remote.activity().problem()).contains("gone.txt");
        }
    }

    private static ByteBuffer opentrack(double x, double y, double z, double yawDeg) {
        return ByteBuffer.allocate(48)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(x)
                .putDouble(y)
                .putDouble(z)
                .putDouble(yawDeg);
    }

    private static List<byte[]> seeds() {
        List<byte[]> messages = List.of(
                Udp.message("/ambulo/quat", 1f, 0f, 3e38f, 0f),
                Udp.message("/ambulo/north/source/{1,2}/aed", 1, 2, 3),
                Udp.message("/adm/obj/[1-3]/x?", 0.5f, 1f),
                Udp.message("/adm/*/ypr"),
                Udp.message("/adm/obj/*/*"),
                Udp.message("/adm/obj/1/name", "drums"),
                Udp.message("/ambulo/hrtf", "head.sofa"),
                Udp.message("/ambulo/source1.gain", 1),
                Udp.message("/ambulo/calibrate", "down"),
                Udp.message("/SceneRotator/q[!w]", 1f),
                Udp.message("/MultiEncoder/solo1", 1),
                Udp.message("/xyzypr", 1, 2, 3, 4, 5, 6),
                opentrack(1, 2, 3, 4).array());
        return Stream.concat(messages.stream(), Stream.of(Udp.bundle(messages.get(0), Udp.bundle(messages.get(1)))))
                .toList();
    }

    private static byte[] damaged(List<byte[]> seeds, SplittableRandom random) {
        byte[] seed = seeds.get(random.nextInt(seeds.size()));
        byte[] packet = Arrays.copyOf(seed, random.nextInt(5) == 0 ? random.nextInt(1, seed.length + 9) : seed.length);
        String telling = "\0/,*?[]{}!-#bfisTN\u007f";
        for (int edits = random.nextInt(3); edits > 0; edits--)
            packet[random.nextInt(packet.length)] = (byte)
                    (random.nextBoolean() ? random.nextInt(256) : telling.charAt(random.nextInt(telling.length())));
        return packet;
    }
}
