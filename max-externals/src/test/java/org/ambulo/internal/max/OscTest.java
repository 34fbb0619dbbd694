package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;

class OscTest extends InMax {
    @Test
    void messagesFromUdpreceiveAreTakenInEveryDialect() {
        Mxj foveate = max.create("mxj~ ambulo.foveate 1 2 @osc-profile unity @osc-origin-x 10");

        foveate.send("/position 1 2 3, /ambulo/source/2/gain -6, /MultiEncoder/azimuth0 40., /adm/lis/ypr 20 0 0");

        assertThat(foveate.get("position")).hasToString("position 13.0 -1.0 2.0");
        assertThat(foveate.get("source2.gain").number(0)).isEqualTo(-6);
        assertThat(foveate.get("source1.azimuth").number(0)).isEqualTo(40);
        assertThat(foveate.send("/ambulo/yaw").last("/ambulo/yaw").number(0)).isCloseTo(20, within(1e-4));
        assertThat(foveate.await("osc").last("osc").values()).startsWith(0, 5, 0);
    }

    @Test
    void aStreamOfWrongAddressesGivesOneLineWithTheRemedy() {
        Mxj rotate = max.create("mxj~ ambulo.rotate 1");

        for (int i = 0; i < 100; i++) rotate.send("/ypr " + i + " 0 0");
        rotate.await("osc");

        assertThat(takeError()).contains("/ypr", "set osc-profile to sparta");
        assertThat(rotate.last("osc")).hasToString("osc 0 0 100 0");
    }

    @Test
    void objectsShareAPortThatIsSavedWithThePatchAndFreedWithTheLast() throws IOException {
        int port = Udp.freePort();
        Files.writeString(folder.resolve("mine.txt"), "/head = x -yaw\n");
        Mxj typed = max.create("mxj~ ambulo.rotate 1 @osc-port " + port + " @osc-profile mine.txt");
        List<Message> saved = typed.save();
        max.delete(typed);
        assertThat(saved)
                .map(Message::toString)
                .endsWith("restore 1 osc-profile=mine.txt", "restore 1 osc-port=" + port);

        List<Mxj> objects = Stream.of("rotate", "foveate")
                .map(name -> max.create("mxj~ ambulo." + name + " 1"))
                .toList();
        objects.forEach(object -> saved.forEach(object::send));
        max.await(() -> objects.stream().noneMatch(object -> object.all("osc").isEmpty()));
        try (Udp tracker = new Udp()) {
            tracker.send(port, Udp.message("/head", 2f, 30f));
            max.await(
                    () -> objects.stream().allMatch(object -> object.last("osc").number(1) == 1));
        }

        assertThat(objects.get(0).last("osc").number(0)).isEqualTo(port);
        assertThat(objects.get(0).get("yaw").number(0)).isCloseTo(-30, within(1e-4));
        assertThat(objects.get(1).get("x").number(0)).isEqualTo(2);
        objects.get(0).send("clear osc-port");
        max.delete(objects.get(1));
        max.await(() -> isFree(port));
    }

    @Test
    void aPortThatIsHeldIsNamedAndKept() {
        try (Udp other = new Udp()) {
            Mxj rotate =
                    max.create("mxj~ ambulo.rotate 1 @osc-port " + other.port()).await("problem");

            assertThat(takeError()).contains("OSC port " + other.port(), "held by another program");
            assertThat(rotate.get("osc-port").values()).containsExactly(other.port());
        }
    }

    private static boolean isFree(int port) {
        try (DatagramSocket socket = new DatagramSocket(port, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
