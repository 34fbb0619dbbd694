package org.ambulo.api;

import java.util.List;

/** The one declaration of a parameter, from which every host builds its controls. Immutable. */
public interface Parameter {
    /** What values a parameter takes. Later releases may add kinds. */
    enum Kind {
        /** A real number, held to its range. */
        NUMBER,
        /** Degrees on a circle, wrapped into -180 to 180. */
        ANGLE,
        /** A whole number. */
        INTEGER,
        /** An index into {@link Parameter#choices()}; a switch has the choices off and on. */
        CHOICE,
        /** Acts each time that it is set to 1, and holds no state. */
        TRIGGER,
        /** A name. */
        TEXT,
        /** A file's path; empty for none. */
        FILE
    }

    /** [any] The stable name used in options, paths and presets, such as {@code yaw} or {@code source3.gain}. */
    String id();

    /** [any] The name to show. */
    String name();

    /** [any] One sentence of help. */
    String description();

    /** [any] */
    Kind kind();

    /** [any] {@code m}, {@code deg}, {@code s}, {@code dB}, {@code Hz}, or empty. */
    String unit();

    /** [any] */
    double minimum();

    /** [any] */
    double maximum();

    /** [any] NaN where the processor chooses until a value is set, which reads {@code auto} as text. */
    double defaultValue();

    /** [any] Empty unless the kind is {@link Kind#CHOICE}. */
    List<String> choices();

    /** [any] False where a change starts a load or a filter design. */
    boolean automatable();
}
