package org.ambulo.internal.osc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ambulo.internal.text.Names;

/**
 * A port's receivers while one packet is delivered. It tells a message for a neighbour from one for nobody. One
 * thread at a time.
 */
final class Roster {
    private final List<Port.Receiver> receivers;
    /** By the name in an address, so that many receivers cost one search; empty for a name that someone has. */
    private final Map<String, String> complaints = new HashMap<>();

    Roster(List<Port.Receiver> receivers) {
        this.receivers = receivers;
    }

    /** Refuses a part of an address that means none of the receivers. */
    void require(String part) {
        String complaint = complaints.computeIfAbsent(part, this::complaint);
        if (!complaint.isEmpty()) throw new Refusal(complaint);
    }

    /** Whether a message also reaches a processor that stands earlier in a chain; {@code part} is its name, or empty for all. */
    boolean reachesBefore(int step, String part) {
        return receivers.stream()
                .filter(receiver -> receiver.step() < step)
                .anyMatch(receiver -> part.isEmpty()
                        || !Message.select(part, List.of(receiver.name())).isEmpty());
    }

    private String complaint(String part) {
        List<String> known = receivers.stream()
                .map(Port.Receiver::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (!Message.select(part, known).isEmpty()) return "";
        return "nobody on this port is called " + Names.quote(part) + "; "
                + (known.isEmpty()
                        ? "set " + OscSettings.NAME + ", or leave the name out"
                        : Names.suggest(part, known, "choose from " + String.join(", ", known)));
    }
}
