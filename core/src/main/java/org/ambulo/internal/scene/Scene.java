package org.ambulo.internal.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.text.Names;

/**
 * Scenarios whose responses have not been read yet. Its methods are [control].
 *
 * @param format what the files hold; {@link Response#read} has already converted it
 * @param release closes whatever the responses are read from
 */
public record Scene(
        String name, ChannelFormat format, List<Scenario> scenarios, List<String> warnings, Runnable release)
        implements AutoCloseable {
    /** Refuses scenarios that cannot be played. */
    public Scene {
        if (scenarios.isEmpty())
            throw new AmbuloException(name + " has no scenario; add one with at least one response.");
        Set<String> names = new HashSet<>();
        for (Scenario scenario : scenarios) {
            scenario.check(name);
            if (!names.add(Names.key(scenario.name()))) {
                throw new AmbuloException(
                        name + " has two scenarios named " + Names.quote(scenario.name()) + "; rename one.");
            }
        }
    }

    /** A scene that holds no file open. */
    public Scene(String name, ChannelFormat format, List<Scenario> scenarios) {
        this(name, format, scenarios, List.of(), () -> {});
    }

    /** Each recording once. */
    public List<Response> responses() {
        return scenarios.stream()
                .flatMap(scenario -> scenario.nodes().stream())
                .map(Node::response)
                .distinct()
                .toList();
    }

    /** The most that any response has. */
    public int channels() {
        return responses().stream().mapToInt(Response::channels).max().orElseThrow();
    }

    @Override
    public void close() {
        release.run();
    }
}
