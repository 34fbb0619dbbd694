package org.ambulo.internal.osc;

import java.io.IOException;
import java.net.BindException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.ambulo.internal.dsp.Threads;
import org.jspecify.annotations.Nullable;

/**
 * A UDP port that all receivers of a process share. While another program holds it, it is tried again each second. Its
 * thread works a quarter of the time at most, so a flood costs packets and never the audio. All methods are [control].
 */
final class Port {
    /** Called on the port's thread. */
    interface Receiver {
        /** {@code replies} takes the sender's port to answer on, and the answer. */
        void receive(List<Message> messages, Roster roster, BiConsumer<Integer, Message> replies);

        void fault(String reason);

        /** Empty if it has none. */
        String name();

        /** Where its processor would stand in a chain. */
        int step();
    }

    private static final Map<InetSocketAddress, Port> OPEN = new HashMap<>();

    private static final int MOST_PACKET_BYTES = 65_536;
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final InetSocketAddress address;
    private final List<Receiver> receivers = new CopyOnWriteArrayList<>();
    private final Packets packets = new Packets();
    private final Thread thread;
    private volatile @Nullable DatagramChannel channel;
    private volatile String problem = "";

    private Port(InetSocketAddress address) {
        this.address = address;
        thread = new Thread(this::run, "ambulo-osc-" + address.getPort());
        thread.setDaemon(true);
    }

    static Port join(InetSocketAddress address, Receiver receiver) {
        synchronized (OPEN) {
            Port port = OPEN.computeIfAbsent(address, Port::new);
            port.receivers.add(receiver);
            if (!port.thread.isAlive()) {
                port.bind();
                port.thread.start();
            }
            return port;
        }
    }

    /** The last to leave frees the port. The caller holds no lock that a receiver takes. */
    void leave(Receiver receiver) {
        synchronized (OPEN) {
            receivers.remove(receiver);
            if (!receivers.isEmpty()) return;
            OPEN.remove(address);
            thread.interrupt();
            Threads.wakeAndJoin(thread);
        }
    }

    InetSocketAddress address() {
        return address;
    }

    /** Why nothing can arrive; empty while the port is open. */
    String problem() {
        return problem;
    }

    private void bind() {
        try {
            DatagramChannel opened = address.getAddress() instanceof Inet4Address
                    ? DatagramChannel.open(StandardProtocolFamily.INET)
                    : DatagramChannel.open();
            channel = opened;
            opened.bind(address);
            problem = "";
        } catch (IOException | RuntimeException e) {
            unbind();
            String where = "OSC port " + address.getPort() + " on " + address.getHostString();
            // The JDK has one exception for every failure to bind, and only its text tells them apart.
            problem =
                    e instanceof BindException && String.valueOf(e.getMessage()).contains("in use")
                            ? where + " is held by another program; close that, or choose another port."
                            : where + " cannot be opened (" + e.getMessage()
                                    + "); choose another port, or an address of this computer.";
        }
    }

    private void unbind() {
        DatagramChannel open = channel;
        channel = null;
        try {
            if (open != null) open.close();
        } catch (IOException e) {
            problem = "OSC port " + address.getPort() + " did not close (" + e.getMessage() + ").";
        }
    }

    private void run() {
        ByteBuffer packet = ByteBuffer.allocate(MOST_PACKET_BYTES);
        WorkShare share = new WorkShare(System.nanoTime());
        while (!thread.isInterrupted()) {
            DatagramChannel open = channel;
            try {
                if (open == null) {
                    LockSupport.parkNanos(RETRY_NANOS);
                    bind();
                } else if (open.receive(packet.clear()) instanceof InetSocketAddress sender) {
                    long arrivalNanos = System.nanoTime();
                    deliver(packet.flip(), open, sender);
                    LockSupport.parkNanos(share.restNanos(arrivalNanos, System.nanoTime(), Threads.cpuNanos()));
                }
            } catch (IOException e) {
                unbind();
            }
        }
        unbind();
    }

    private void deliver(ByteBuffer packet, DatagramChannel open, InetSocketAddress sender) {
        try {
            List<Message> messages = packets.decode(packet, this::fault);
            Roster roster = new Roster(receivers);
            for (Receiver receiver : receivers)
                receiver.receive(
                        messages,
                        roster,
                        (port, reply) -> send(open, reply, new InetSocketAddress(sender.getAddress(), port)));
        } catch (RuntimeException | Error e) {
            fault("a packet met a fault in Ambulo (" + e + ")");
        }
    }

    private void send(DatagramChannel open, Message reply, InetSocketAddress to) {
        try {
            open.send(packets.encode(reply), to);
        } catch (IOException e) {
            fault("a query cannot be answered (" + e.getMessage() + ")");
        }
    }

    private void fault(String reason) {
        for (Receiver receiver : receivers) receiver.fault(reason);
    }
}
