package org.ambulo.internal.bridge;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.text.Names;

/**
 * The plug-ins of one process that have the same group name, and so one listener, one head and one room. No member leads. Each
 * remembers the shared values as the group last agreed on them, and passes on whatever has come to differ.
 */
final class Group {
    /** Each row is passed on whole, so that no block hears half of it. */
    private static final String[][] NUMBERS = Stream.of(
                    "x",
                    "y",
                    "z",
                    "across",
                    "along",
                    "yaw pitch roll",
                    "qw qx qy qz",
                    "centre-yaw centre-pitch centre-roll",
                    "rendering",
                    "room-length",
                    "room-width",
                    "room-height",
                    "reverb-time",
                    "panning",
                    "neighbours",
                    "exponent",
                    "outside",
                    "fade-distance",
                    "crossfade",
                    "align",
                    "scene-channels",
                    "scene-mirror")
            .map(row -> row.split(" ", -1))
            .toArray(String[][]::new);

    private static final String[] TEXTS = {"scene", "scenario", "hrtf", "headphones"};
    private static final Set<String> SHARED = Set.of(Stream.concat(Stream.of(NUMBERS), Stream.<String[]>of(TEXTS))
            .flatMap(Stream::of)
            .toArray(String[]::new));

    private static final Map<String, Group> BY_NAME = new HashMap<>();

    private final String key;
    /** Held by whichever thread is passing values on. */
    private final AtomicBoolean busy = new AtomicBoolean();
    /** Replaced whole, so that the audio thread reads it freely. */
    private volatile Member[] members = {};

    private Group(String key) {
        this.key = key;
    }

    /**
     * [control] A newcomer takes over the settings of those who are there. {@code onChange} hears, on any thread, that another
     * member has changed one.
     */
    static Member join(String name, Rig rig, SourceNames names, Runnable onChange) {
        synchronized (BY_NAME) {
            Group group = BY_NAME.computeIfAbsent(Names.key(name), Group::new);
            Member newcomer = group.new Member(rig, names, onChange);
            group.acquire();
            try {
                for (Member member : group.members) newcomer.copy(member);
                newcomer.agree();
                group.members = Stream.concat(Stream.of(group.members), Stream.of(newcomer))
                        .toArray(Member[]::new);
            } finally {
                group.busy.set(false);
            }
            return newcomer;
        }
    }

    /** [control] A plug-in's shared settings, less those of the listener, who may be anywhere when a project is saved. */
    static Map<String, String> roomOf(Rig rig) {
        Map<String, String> room = new HashMap<>(rig.settings());
        room.keySet()
                .removeIf(id -> !SHARED.contains(id) || Room.isOrientation(id) || id.matches("[xyz]|across|along"));
        return room;
    }

    private void acquire() {
        while (!busy.compareAndSet(false, true)) LockSupport.parkNanos(20_000);
    }

    /** One plug-in's place in a group. */
    final class Member {
        final Rig rig;
        final SourceNames names;
        private final Runnable onChange;
        private final double[][] agreed =
                Stream.of(NUMBERS).map(row -> new double[row.length]).toArray(double[][]::new);
        private final String[] agreedTexts = new String[TEXTS.length];

        private Member(Rig rig, SourceNames names, Runnable onChange) {
            this.rig = rig;
            this.names = names;
            this.onChange = onChange;
            Arrays.fill(agreedTexts, "");
        }

        /**
         * [any] Passes on what has changed here. A caller that may not wait passes on no file, and leaves it all for the next call
         * while another is at it.
         */
        void share(boolean wait) {
            if (wait) acquire();
            else if (!busy.compareAndSet(false, true)) return;
            try {
                boolean turned = false;
                for (Member member : members) turned |= member.rig.turnsHead();
                rig.turnedByGroup(turned);
                for (int row = 0; row < NUMBERS.length; row++) {
                    if (noteNumbers(row)) shareNumbers(row);
                }
                for (int i = 0; i < TEXTS.length; i++) {
                    if ((wait || TEXTS[i].equals("scenario")) && noteText(i)) shareText(i);
                }
            } finally {
                busy.set(false);
            }
        }

        /** [control] Gives the others all the shared settings, in the order in which they were made here. */
        void shareAll() {
            acquire();
            try {
                agree();
                for (Member other : others()) {
                    other.copy(this);
                    other.agree();
                    other.onChange.run();
                }
            } finally {
                busy.set(false);
            }
        }

        /** [control] */
        List<Member> others() {
            return Stream.of(members).filter(member -> member != this).toList();
        }

        /** [control] It keeps the settings that it has. */
        void leave() {
            synchronized (BY_NAME) {
                // No member may still be telling this one of a change once it has gone.
                acquire();
                members = others().toArray(Member[]::new);
                busy.set(false);
                if (members.length == 0) BY_NAME.remove(key);
            }
            rig.turnedByGroup(false);
        }

        private void shareNumbers(int row) {
            String[] ids = NUMBERS[row];
            for (Member other : members) {
                if (other == this || !other.rig.has(ids[0])) continue;
                if (Double.isNaN(agreed[row][0])) other.rig.processor.clear(ids[0]);
                else other.rig.processor.set(ids, agreed[row]);
                other.noteNumbers(row);
                other.onChange.run();
            }
        }

        private void shareText(int index) {
            String id = TEXTS[index];
            for (Member other : members) {
                if (other == this || !other.rig.has(id)) continue;
                if (agreedTexts[index].isEmpty()) other.rig.ownerOf(id).clear(id);
                else other.rig.ownerOf(id).set(id, agreedTexts[index]);
                other.noteText(index);
                other.onChange.run();
            }
        }

        /** Returns whether any is new. */
        private boolean noteNumbers(int row) {
            if (!rig.has(NUMBERS[row][0])) return false;
            boolean differs = false;
            for (int i = 0; i < agreed[row].length; i++) {
                double now = rig.processor.get(NUMBERS[row][i]);
                differs |= Double.compare(now, agreed[row][i]) != 0;
                agreed[row][i] = now;
            }
            return differs;
        }

        private boolean noteText(int index) {
            String id = TEXTS[index];
            String before = agreedTexts[index];
            if (rig.has(id)) agreedTexts[index] = rig.ownerOf(id).text(id);
            return !before.equals(agreedTexts[index]);
        }

        private void agree() {
            for (int row = 0; row < NUMBERS.length; row++) noteNumbers(row);
            for (int i = 0; i < TEXTS.length; i++) noteText(i);
        }

        private void copy(Member from) {
            Map<String, String> settings = from.rig.settings();
            for (String id : SHARED) {
                if (rig.has(id) && from.rig.has(id) && !settings.containsKey(id))
                    rig.ownerOf(id).clear(id);
            }
            settings.forEach((id, value) -> {
                if (!SHARED.contains(id) || !rig.has(id)) return;
                EngineProcessor owner = rig.ownerOf(id);
                // Setting the same file would load it again.
                if (!value.equals(owner.text(id))) owner.set(id, value);
            });
        }
    }
}
