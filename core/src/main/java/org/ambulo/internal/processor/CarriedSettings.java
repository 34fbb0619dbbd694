package org.ambulo.internal.processor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a saved state that this release cannot apply: unknown settings, and unknown values of known ones. They go
 * into the next save, each in its old place, because of two forms of one thing the later counts. A value is given up once
 * the user sets its parameter. All methods are [control], from any thread.
 */
public final class CarriedSettings {
    private static final int MOST_NAMED = 3;

    /**
     * One line of the state.
     *
     * @param inForce the setting's value just after the restore, if it had one
     */
    private record Line(
            String id,
            String value,
            boolean carried,
            @Nullable String inForce) {}

    private final List<Line> lines = new ArrayList<>();

    /** Notes the next line of a state, which has been applied. */
    public synchronized void applied(String id, String value) {
        forget(id);
        lines.add(new Line(id, value, false, value));
    }

    /** Keeps the next line of a state. {@code inForce} is what has been set in its stead, if anything. */
    public synchronized void carry(String id, String value, @Nullable String inForce) {
        forget(id);
        lines.add(new Line(id, value, true, inForce));
    }

    public synchronized void forget(String id) {
        lines.removeIf(line -> line.id().equals(id));
    }

    public synchronized void forgetAll() {
        lines.clear();
    }

    /** Whether nothing is carried. */
    public synchronized boolean isEmpty() {
        return lines.stream().noneMatch(Line::carried);
    }

    /** The present settings, in their order, with the carried ones among them. */
    public synchronized Map<String, String> among(Map<String, String> present) {
        dropOverridden(present);
        Map<String, String> all = new LinkedHashMap<>();
        List<String> ids = lines.stream().map(Line::id).toList();
        int next = 0;
        for (Map.Entry<String, String> setting : present.entrySet()) {
            int place = ids.indexOf(setting.getKey());
            if (place >= 0 && lines.get(place).carried()) continue;
            // What has been set since the restore comes after all of it.
            boolean restored = place >= 0 && lines.get(place).value().equals(setting.getValue());
            next = addCarried(all, next, restored ? place : lines.size());
            all.put(setting.getKey(), setting.getValue());
        }
        addCarried(all, next, lines.size());
        return all;
    }

    /** Says what is carried, if anything is. */
    public synchronized Optional<String> notice(Map<String, String> present) {
        dropOverridden(present);
        List<Line> carried = lines.stream().filter(Line::carried).toList();
        if (carried.isEmpty()) return Optional.empty();
        String named = carried.stream()
                .limit(MOST_NAMED)
                .map(line -> Names.quote(line.id() + " = " + line.value()))
                .collect(Collectors.joining(", "));
        return Optional.of("This release does not know the saved " + named
                + (carried.size() > MOST_NAMED ? " and " + (carried.size() - MOST_NAMED) + " more" : "")
                + ". The rest is applied, and saving keeps all; update Ambulo to hear it as it was saved.");
    }

    private void dropOverridden(Map<String, String> present) {
        lines.removeIf(line -> line.carried() && !Objects.equals(present.get(line.id()), line.inForce()));
    }

    /** Returns where the next call goes on. */
    private int addCarried(Map<String, String> all, int from, int to) {
        for (int i = from; i < to; i++) {
            if (lines.get(i).carried()) all.put(lines.get(i).id(), lines.get(i).value());
        }
        return Math.max(from, to);
    }
}
