package org.ambulo.internal.osc;

import java.util.List;
import java.util.Optional;

/** The sources of a host that plays them itself, as messages work them. One thread at a time. */
public interface Transport {
    /** What a message can ask; each is the last part of an address. */
    enum Action {
        PLAY,
        STOP,
        SEEK
    }

    /** For each source, its name as it stands in an address; empty for one that has none. */
    List<String> names();

    /**
     * Notes an action for the next {@link #commit}, or returns why it cannot be done.
     *
     * @param source counted from 1
     * @param seconds where a seek goes
     * @param named whether the message is for this listener alone
     */
    Optional<String> request(int source, Action action, double seconds, boolean named);

    /** Ends a packet. Its actions take hold in the same frame. */
    void commit();
}
