package org.ambulo.internal.bridge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/** The settings that only a plug-in has: its group, its sources' names, and how it finds its sources. [control] unless marked. */
final class OwnSettings {
    static final String GROUP = "group";
    static final String FIND_SOURCES = SourceFinder.SWITCH.id();
    static final String SOURCES_HEARD = "sources-heard";

    private static final Pattern NAME = Pattern.compile("source([1-9]\\d?)\\.name");
    private static final int LONGEST_NAME = 64;

    final SourceNames names = new SourceNames();
    private final Rig rig;
    private final Runnable onGroupChange;
    private String group = "";
    private boolean overridden;
    private volatile Group.@Nullable Member member;

    /** {@code onGroupChange} hears, on any thread, that another member of the group has changed a setting. */
    OwnSettings(Rig rig, Runnable onGroupChange) {
        this.rig = rig;
        this.onGroupChange = onGroupChange;
    }

    boolean has(String id) {
        if (id.equals(GROUP)) return rig.has("yaw");
        Matcher name = NAME.matcher(id);
        if (name.matches()) return rig.has("source" + name.group(1) + ".x");
        return rig.finder != null && (id.equals(FIND_SOURCES) || id.equals(SOURCES_HEARD));
    }

    /** Refuses a value that a setting cannot take. */
    static void check(String id, String value) {
        if (id.equals(FIND_SOURCES) && !List.of("on", "off").contains(value))
            throw new AmbuloException(id + " cannot be " + Names.quote(value) + "; use off or on.");
        if (id.equals(SOURCES_HEARD) && !value.matches("[1-9]\\d?"))
            throw new AmbuloException(id + " cannot be " + Names.quote(value) + "; use the number of an input.");
        if (value.length() > LONGEST_NAME)
            throw new AmbuloException(
                    "That name has " + value.length() + " characters; use at most " + LONGEST_NAME + ".");
    }

    void set(String id, String text) {
        String value = Names.trim(text);
        check(id, value);
        Matcher name = NAME.matcher(id);
        SourceFinder finder = rig.finder;
        if (name.matches()) {
            names.set(Integer.parseInt(name.group(1)), value);
        } else if (id.equals(GROUP)) {
            join(value);
        } else if (finder != null) {
            if (id.equals(FIND_SOURCES)) finder.setOn(value.equals("on"));
            finder.setHeard(id.equals(SOURCES_HEARD) ? Integer.parseInt(value) : 1);
        }
    }

    /** Those that are set. A state without {@link #FIND_SOURCES} has that off, as it was before there was such a setting. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        if (!group.isEmpty()) settings.put(GROUP, group);
        SourceFinder finder = rig.finder;
        if (finder != null && finder.isOn()) {
            settings.put(FIND_SOURCES, "on");
            if (finder.heard() > 1) settings.put(SOURCES_HEARD, String.valueOf(finder.heard()));
        }
        new TreeMap<>(names.given()).forEach((source, name) -> settings.put("source" + source + ".name", name));
        return settings;
    }

    /** Before a state is restored, so that a group which that state is not in hears nothing of it. */
    void leaveUnlessIn(Map<String, String> stored) {
        if (!Names.key(stored.getOrDefault(GROUP, "")).equals(Names.key(group))) join("");
    }

    /**
     * Replaces them all, after the processor's settings have been restored. A member that stays in its group, as in an undo, gives
     * those to the others.
     */
    void restore(Map<String, String> stored) {
        names.given().keySet().forEach(source -> names.set(source, ""));
        if (rig.finder != null) set(FIND_SOURCES, stored.getOrDefault(FIND_SOURCES, "off"));
        stored.forEach((id, value) -> {
            if (!id.equals(GROUP) && !id.equals(FIND_SOURCES)) set(id, value);
        });
        Group.Member before = member;
        Map<String, String> room = Group.roomOf(rig);
        join(stored.getOrDefault(GROUP, ""));
        if (before != null && before.equals(member)) before.shareAll();
        overridden = !room.equals(Group.roomOf(rig));
    }

    /** Says so if the restored state's room has given way to its group's. */
    Optional<String> notice() {
        if (!overridden) return Optional.empty();
        return Optional.of(
                "The group " + Names.quote(group)
                        + " already had another room, which plays in place of the saved one; if that is another project's group, close both without saving, and open this one alone.");
    }

    /** [any] As {@link Group.Member#share}. */
    void share(boolean wait) {
        Group.Member now = member;
        if (now != null) now.share(wait);
    }

    /** The rest of its group. */
    List<Group.Member> others() {
        Group.Member now = member;
        return now == null ? List.of() : now.others();
    }

    /** No name is no group. */
    void join(String name) {
        boolean same = Names.key(name).equals(Names.key(group));
        group = name;
        if (same) return;
        overridden = false;
        Group.Member before = member;
        member = null;
        if (before != null) before.leave();
        if (!name.isEmpty()) member = Group.join(name, rig, names, onGroupChange);
    }
}
