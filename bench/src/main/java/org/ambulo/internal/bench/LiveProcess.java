package org.ambulo.internal.bench;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.osc.Packets;

/** {@code ambulo live} as users start it, with a tracker's socket aimed at its port on loopback. */
final class LiveProcess implements AutoCloseable {
    static final Path LOG = Path.of("bench/target/live.log");

    final Process process;

    private final DatagramChannel tracker = DatagramChannel.open(StandardProtocolFamily.INET);
    private final InetSocketAddress address;
    private final Packets packets = new Packets();

    /** Returns once it plays. */
    LiveProcess(Object... options) throws IOException {
        try (DatagramSocket probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            address = new InetSocketAddress(InetAddress.getLoopbackAddress(), probe.getLocalPort());
        }
        process = new ProcessBuilder(Stream.concat(
                                Stream.of("./ambulo", "live", "--osc-port", address.getPort()), Stream.of(options))
                        .map(String::valueOf)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        while (!Files.readString(LOG).contains("Playing")) {
            if (!process.isAlive()) throw new IOException(Files.readString(LOG));
            LockSupport.parkNanos(10_000_000);
        }
    }

    void send(String path, Object... arguments) throws IOException {
        tracker.send(packets.encode(Message.of(path, arguments)), address);
    }

    @Override
    public void close() throws IOException {
        tracker.close();
        process.destroy();
        process.onExit().join();
    }
}
