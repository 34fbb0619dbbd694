package org.ambulo.internal.io.settings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.internal.io.CsvTable.Column;
import org.jspecify.annotations.Nullable;

/** The usual names of a tracker log's columns, however their words are joined: {@code PosX}, {@code pos_x}, {@code position.x}. */
final class Headings {
    private static final String TIME_UNIT =
            "s|secs?|seconds|ms|msec|millis|milliseconds|us|usec|micros|microseconds|ns|nanos|nanoseconds|min|minutes";
    private static final Pattern TIME = Pattern.compile(
            "(?:elapsed|unix|epoch|utc|system|host|local|rel|relative|abs|absolute|capture|sample|sensor|device|game|real|unscaled|date|time)?"
                    + "(?:t|time|timestamp|timecode|clock|elapsed|epoch)(?:since[a-z]+|elapsed)?(?:in)?(" + TIME_UNIT
                    + ")?"
                    + "|(?=\\w\\w)(" + TIME_UNIT + ")(?<!min)(?:elapsed)?");

    private static final String WHOSE =
            "(?:head|hmd|camera|cam|listener|player|user|tracker|centereye|transform|pose|local|world)*";
    private static final String UNIT = "(m|cm|mm|meters|metres|deg|degrees|rad|radians)?";
    private static final Pattern POSITION =
            pose("(?:pos|position|loc|location|translation|t|p)?([xyz])(?:pos|position)?");
    private static final Pattern QUATERNION = pose("(?:q|quat|quaternion)([wxyz])");
    private static final Pattern EULER = pose("(?:euler|eulerangles?|angle)([xyz])");
    private static final Pattern ROTATION = pose("(?:r|rot|rotation|ori|orientation)([wxyz])");
    private static final Pattern ANGLE = pose("(?:rot|rotation|orientation|euler)?(yaw|pitch|roll)");
    private static final Pattern TRACKED = pose("(?:is)?(tracked|valid|tracking|posevalid)");
    private static final Pattern LAST_WORD = Pattern.compile("(.+)-(m|cm|mm|deg|degrees|rad|radians|db|s|ms)");

    private Headings() {}

    /** The column as {@code time}, with any unit that ends its name. */
    static Optional<Column> time(Column column) {
        Matcher parts = TIME.matcher(joined(column));
        if (!parts.matches()) return Optional.empty();
        return Optional.of(renamed(column, "time", parts.group(parts.group(1) == null ? 2 : 1)));
    }

    /**
     * The column under a name that {@link PathAxes} knows, or as {@code tracked}.
     *
     * @param hasW whether the table has a {@link #isRotationW w}, without which {@code RotX} is an angle
     */
    static Optional<Column> pose(Column column, boolean hasW) {
        return match(column, POSITION, "")
                .or(() -> match(column, QUATERNION, "q"))
                .or(() -> match(column, EULER, "r"))
                .or(() -> match(column, ROTATION, hasW ? "q" : "r"))
                .or(() -> match(column, ANGLE, ""))
                .or(() -> match(column, TRACKED, "").map(found -> new Column("tracked", "")));
    }

    static boolean isRotationW(Column column) {
        return match(column, ROTATION, "")
                .filter(found -> found.name().equals("w"))
                .isPresent();
    }

    /** {@code gain_db} as {@code gain (db)}. */
    static Optional<Column> withoutUnit(Column column) {
        Matcher parts = LAST_WORD.matcher(column.name());
        return parts.matches() ? Optional.of(renamed(column, parts.group(1), parts.group(2))) : Optional.empty();
    }

    private static Optional<Column> match(Column column, Pattern pattern, String prefix) {
        Matcher parts = pattern.matcher(joined(column));
        return parts.matches()
                ? Optional.of(renamed(column, prefix + parts.group(1), parts.group(2)))
                : Optional.empty();
    }

    private static Column renamed(Column column, String name, @Nullable String unit) {
        return new Column(name, column.unit().isEmpty() && unit != null ? unit : column.unit());
    }

    private static String joined(Column column) {
        return column.name().length() > 64 ? "" : column.name().replaceAll("[-./:]", "");
    }

    private static Pattern pose(String field) {
        return Pattern.compile(WHOSE + field + UNIT);
    }
}
