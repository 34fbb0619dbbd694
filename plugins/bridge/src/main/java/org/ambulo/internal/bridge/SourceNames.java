package org.ambulo.internal.bridge;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a plug-in's sources are called, in its own editor and in those of its group. [control], from any thread. */
final class SourceNames {
    private final Map<Integer, String> given = new ConcurrentHashMap<>();
    private volatile String track = "";

    void setTrack(String name) {
        track = name;
    }

    /** An empty name takes the given one back. */
    void set(int source, String name) {
        if (name.isEmpty()) given.remove(source);
        else given.put(source, name);
    }

    /** By source, from 1. */
    Map<Integer, String> given() {
        return Map.copyOf(given);
    }

    /** One that has no name of its own is called after the track, if the host tells that. */
    String of(int source, int sources) {
        String usual =
                track.isEmpty() ? "Source " + source : sources == 1 && source == 1 ? track : track + " " + source;
        return given.getOrDefault(source, usual);
    }
}
