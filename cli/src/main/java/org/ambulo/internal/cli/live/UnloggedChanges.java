package org.ambulo.internal.cli.live;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.live.PoseLog;

/** Notices the first change from afar that a pose log does not keep, since a replay will differ from then on. */
final class UnloggedChanges {
    private final Processor chain;
    private final Set<String> replayed = new HashSet<>(PoseLog.KEPT);
    private final Map<String, String> atStart;
    private boolean told;

    /** {@code path} plays again in a replay. */
    UnloggedChanges(Processor chain, List<Track> path) {
        this.chain = chain;
        path.forEach(track -> replayed.add(track.parameter().id()));
        atStart = chain.settings();
    }

    /** The warning, once. */
    Optional<String> look() {
        if (told) return Optional.empty();
        Optional<String> changed = chain.settings().entrySet().stream()
                .filter(now ->
                        !replayed.contains(now.getKey()) && !now.getValue().equals(atStart.get(now.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
        told = changed.isPresent();
        return changed.map(id -> id
                + " was set from afar, and the log keeps only poses and scenarios; a replay will differ from here on.");
    }
}
