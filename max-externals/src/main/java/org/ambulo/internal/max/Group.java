package org.ambulo.internal.max;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.text.Names;

/** Parameters that are set together from one list, so that no block hears only some of them. All methods are [any]. */
enum Group {
    POSITION("x y [z]", 2, "x", "y", "z"),
    POLAR("azimuth [elevation [distance]]", 1, "azimuth", "elevation", "distance"),
    ANGLES("yaw pitch roll", 3, "yaw", "pitch", "roll"),
    QUATERNION("w x y z", 4, "qw", "qx", "qy", "qz");

    final String usage;
    final int leastValues;
    private final String ids;

    Group(String usage, int leastValues, String... ids) {
        this.usage = usage;
        this.leastValues = leastValues;
        this.ids = String.join(" ", ids);
    }

    /** The list's name in messages. */
    String word() {
        return Names.key(name());
    }

    /** The members' ids; {@code prefix} is empty, or names a source, as in {@code source3.}. */
    List<String> ids(String prefix) {
        return Stream.of(ids.split(" ")).map(id -> prefix + id).toList();
    }
}
