package org.ambulo.internal.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.text.Names;

/**
 * Scenarios whose responses have not been read yet. Its methods are [control].
 *
 * @param format what the files hold; {@link Response#read} has already converted it
 * @param release closes whatever the responses are read from
 * @param model the room from which the responses are computed, if they are not recordings
 */
public record Scene(
        String name,
        ChannelFormat format,
        List<Scenario> scenarios,
        List<String> warnings,
        Runnable release,
        Optional<Outline> outline,
        Optional<Model> model)
        implements AutoCloseable {
    /** The most responses that a scene's file may list. */
    public static final int MOST_RESPONSES = 16_384;

    /** A room that can be computed for any positions. */
    public interface Model {}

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

    /** Recordings with no outline. */
    public Scene(String name, ChannelFormat format, List<Scenario> scenarios, List<String> warnings, Runnable release) {
        this(name, format, scenarios, warnings, release, Optional.empty(), Optional.empty());
    }

    /** A scene that holds no file open. */
    public Scene(String name, ChannelFormat format, List<Scenario> scenarios) {
        this(name, format, scenarios, List.of(), () -> {});
    }

    public Scene withOutline(Outline walls) {
        return new Scene(name, format, scenarios, warnings, release, Optional.of(walls), model);
    }

    /** Whether it is binaural, with responses that a turn of the head chooses among. */
    public boolean followsHead() {
        return scenarios.stream().anyMatch(scenario -> scenario.turnsHead() || scenario.circlesHead());
    }

    /** Whether it is a binaural set that follows the head, or that has a set-up of loudspeakers. */
    public boolean isBinaural() {
        return followsHead() || scenarios.stream().anyMatch(Scenario::loudspeakers);
    }

    /** For a renderer that cannot follow the head. Closing either scene closes both. */
    public Scene facingFront() {
        if (!followsHead()) return this;
        return new Scene(
                name,
                format,
                scenarios.stream().map(Scenario::facingFront).toList(),
                Stream.concat(
                                warnings.stream(),
                                Stream.of(
                                        name
                                                + " is binaural, and is played for a head that faces front; use Room to follow the head."))
                        .toList(),
                release,
                outline,
                model);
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
