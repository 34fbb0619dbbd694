package org.ambulo.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A socket of the test's own on loopback, with an OSC writer that owes nothing to the code under test. */
public final class Udp implements AutoCloseable {
    private final DatagramSocket socket;

    public Udp() {
        try {
            socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
            socket.setSoTimeout(20_000);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A port that was free a moment ago. */
    public static int freePort() {
        try (Udp probe = new Udp()) {
            return probe.port();
        }
    }

    /** Arguments are floats, integers and strings. */
    public static byte[] message(String address, Object... arguments) {
        ByteBuffer bytes = ByteBuffer.allocate(2048);
        StringBuilder tags = new StringBuilder(",");
        for (Object argument : arguments)
            tags.append(argument instanceof Integer ? 'i' : argument instanceof Number ? 'f' : 's');
        putText(putText(bytes, address), tags.toString());
        for (Object argument : arguments) {
            if (argument instanceof Integer whole) bytes.putInt(whole);
            else if (argument instanceof Number number) bytes.putFloat(number.floatValue());
            else putText(bytes, argument.toString());
        }
        return written(bytes);
    }

    /** Its time tag is in 2036. */
    public static byte[] bundle(byte[]... elements) {
        ByteBuffer bytes = putText(ByteBuffer.allocate(65_000), "#bundle").putLong(-1);
        for (byte[] element : elements) bytes.putInt(element.length).put(element);
        return written(bytes);
    }

    /** Fails if the condition does not come true in a minute. */
    public static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > 60e9) throw new AssertionError("Waited in vain for " + what);
            LockSupport.parkNanos(5_000_000);
        }
    }

    public int port() {
        return socket.getLocalPort();
    }

    public void send(int port, byte[] packet) {
        try {
            socket.send(new DatagramPacket(packet, packet.length, InetAddress.getLoopbackAddress(), port));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] receive() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
        socket.receive(packet);
        return Arrays.copyOf(packet.getData(), packet.getLength());
    }

    @Override
    public void close() {
        socket.close();
    }

    private static ByteBuffer putText(ByteBuffer bytes, String text) {
        bytes.put(text.getBytes(UTF_8));
        return bytes.position((bytes.position() + 4) & ~3);
    }

    private static byte[] written(ByteBuffer bytes) {
        byte[] packet = new byte[bytes.position()];
        bytes.get(0, packet);
        return packet;
    }
}
