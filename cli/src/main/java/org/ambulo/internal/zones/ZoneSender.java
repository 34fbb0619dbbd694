package org.ambulo.internal.zones;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.osc.Packets;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Sends entering and leaving as OSC, for the zones that name a receiver. Every entry gets its leaving, also if the zone or the
 * visitor is taken out of the installation, or the show ends; so no light stays on. All methods are [control], on one thread.
 */
public final class ZoneSender implements AutoCloseable {
    /** One visitor and one zone. */
    private static final class Watch {
        final String visitor;
        Zone zone;
        long toldCrossings;

        Watch(String visitor, Zone zone, long toldCrossings) {
            this.visitor = visitor;
            this.zone = zone;
            this.toldCrossings = toldCrossings;
        }

        boolean isInside() {
            return toldCrossings % 2 == 1;
        }
    }

    private final Consumer<String> notices;
    private final Packets packets = new Packets();
    private final Map<Occupancy, Watch> watches = new LinkedHashMap<>();
    /** Opened for the first message. */
    private @Nullable DatagramChannel channel;

    private String problem = "";

    public ZoneSender(Consumer<String> notices) {
        this.notices = notices;
    }

    /** At the start, and after each change. A receiver that is new hears of those who are inside already. */
    public void follow(List<Zone> zones, Map<String, Presence> visitors) {
        look();
        Map<Occupancy, Watch> wanted = new LinkedHashMap<>();
        for (Zone zone : zones) {
            if (zone.receiver().isEmpty()) continue;
            visitors.forEach((name, presence) -> {
                Occupancy occupancy = presence.in(zone.key());
                wanted.put(occupancy, new Watch(name, zone, occupancy.crossings() / 2 * 2));
            });
        }
        for (Map.Entry<Occupancy, Watch> known : watches.entrySet()) {
            Watch watch = known.getValue();
            Watch next = wanted.get(known.getKey());
            if (next != null && next.zone.receiver().equals(watch.zone.receiver())) {
                watch.zone = next.zone;
                wanted.put(known.getKey(), watch);
            } else if (watch.isInside()) tell(watch);
        }
        watches.clear();
        watches.putAll(wanted);
    }

    /** To be called many times a second. Of a step from one zone into another, the leaving is sent first. */
    public void look() {
        watches.forEach((occupancy, watch) -> {
            if (watch.isInside() && watch.toldCrossings < occupancy.crossings()) tell(watch);
        });
        watches.forEach((occupancy, watch) -> {
            while (watch.toldCrossings < occupancy.crossings()) tell(watch);
        });
    }

    @Override
    public void close() {
        follow(List.of(), Map.of());
        try {
            if (channel != null) channel.close();
        } catch (IOException e) {
            // All has been sent.
        }
    }

    /** Sends the next crossing. */
    private void tell(Watch watch) {
        watch.toldCrossings++;
        Zone zone = watch.zone;
        int inside = (int) watches.values().stream()
                .filter(other -> other.isInside() && other.zone.key().equals(zone.key()))
                .count();
        Zone.Event event = watch.isInside() ? Zone.Event.ENTER : Zone.Event.LEAVE;
        if (zone.messages().isEmpty())
            send(zone, Message.of("/ambulo/zone/" + zone.key() + "/" + Names.key(event.name()), watch.visitor, inside));
        send(zone, zone.messages().get(event));
        if (inside == 0) send(zone, zone.messages().get(Zone.Event.EMPTY));
        else if (inside == 1 && watch.isInside()) send(zone, zone.messages().get(Zone.Event.OCCUPIED));
    }

    private void send(Zone zone, @Nullable Message message) {
        if (message == null) return;
        InetSocketAddress to = zone.receiver().orElseThrow();
        String failure = "";
        try {
            if (channel == null) channel = DatagramChannel.open();
            channel.configureBlocking(false);
            if (channel.send(packets.encode(message), to) == 0) failure = "the network is busy";
        } catch (IOException | IllegalArgumentException e) {
            failure = String.valueOf(e.getMessage());
        }
        if (!failure.isEmpty() && !failure.equals(problem))
            notices.accept("The zone " + zone.name() + " cannot send to " + to.getHostString() + ":" + to.getPort()
                    + " (" + failure + "); check the network and send-to. The sound goes on.");
        problem = failure;
    }
}
