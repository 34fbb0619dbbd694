package org.ambulo.internal.zones;

import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.text.Names;

/**
 * A named part of the floor, at any height. Immutable; all methods are [control].
 *
 * @param hysteresisMetres a visitor enters at the edge, and has left only when this far beyond it
 * @param receiver where its events are sent, if anywhere
 * @param messages the owner's own; if there are none, entering and leaving are sent under Ambulo's addresses
 */
public record Zone(
        String name,
        Shape shape,
        double hysteresisMetres,
        Optional<InetSocketAddress> receiver,
        Map<Event, Message> messages) {
    /** What can be sent out. */
    public enum Event {
        /** Any visitor has entered. */
        ENTER,
        /** Any visitor has left. */
        LEAVE,
        /** The first has entered. */
        OCCUPIED,
        /** The last has left. */
        EMPTY
    }

    /** The name as it is compared, and as it stands in an address. */
    public String key() {
        return Names.key(name);
    }
}
