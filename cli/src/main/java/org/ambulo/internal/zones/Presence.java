package org.ambulo.internal.zones;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Whether a visitor is in the show, and in which zones. It lasts for as long as the installation has their name. */
public final class Presence {
    private final Map<String, Occupancy> byZone = new ConcurrentHashMap<>();
    private volatile boolean requestedAway;
    private volatile boolean away;
    private volatile boolean simulated;

    /** [any] Takes hold with the next piece of sound. */
    public void setAway(boolean isAway) {
        requestedAway = isAway;
    }

    /** [audio] Fixes the state for a piece. */
    public void latch() {
        away = requestedAway;
    }

    /** [any] One who is away hears nothing, and is in no zone. */
    public boolean isAway() {
        return away;
    }

    /** [any] */
    public void setSimulated(boolean isSimulated) {
        simulated = isSimulated;
    }

    /** [any] Whether Ambulo itself walks them. */
    public boolean isSimulated() {
        return simulated;
    }

    /** [control] For a zone's {@link Zone#key}. */
    public Occupancy in(String zone) {
        return byZone.computeIfAbsent(zone, unused -> new Occupancy());
    }

    /** [control] Forgets all other zones. */
    public void keep(Collection<String> zones) {
        byZone.keySet().retainAll(zones);
    }
}
