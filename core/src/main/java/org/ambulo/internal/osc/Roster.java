package org.ambulo.internal.osc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ambulo.internal.text.Names;

/**
 * The names of a port's receivers while one packet is delivered. It tells a message for a neighbour from one for nobody. One
 * thread at a time.
 */
final class Roster {
    private final Supplier<List<String>> names;
    /** By the name in an address, so that many receivers cost one search; empty for a name that someone has. */
    private final Map<String, String> complaints = new HashMap<>();

    Roster(Supplier<List<String>> names) {
        this.names = names;
    }

    /** Refuses a part of an address that means none of the receivers. */
    void require(String part) {
        String complaint = complaints.computeIfAbsent(part, this::complaint);
        if (!complaint.isEmpty()) throw new Refusal(complaint);
    }

    private String complaint(String part) {
        List<String> known =
                names.get().stream().filter(name -> !name.isEmpty()).distinct().toList();
        if (!Message.select(part, known).isEmpty()) return "";
        return "nobody on this port is called " + Names.quote(part) + "; "
                + (known.isEmpty()
                        ? "set " + OscSettings.NAME + ", or leave the name out"
                        : Names.suggest(part, known, "choose from " + String.join(", ", known)));
    }
}
