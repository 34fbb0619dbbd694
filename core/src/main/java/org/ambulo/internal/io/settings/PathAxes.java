package org.ambulo.internal.io.settings;

import java.util.Map;

/**
 * How a tracker's log names and measures a pose. Immutable.
 *
 * @param name the tracker profile's
 * @param axes by column: {@code x y z}, {@code qw qx qy qz}, {@code yaw pitch roll}, and {@code rx ry rz} for the angles about the
 *     log's own axes
 */
public record PathAxes(String name, Map<String, Axis> axes) {
    /** The parameter {@code id} is {@code factor * value + offset}. */
    public record Axis(String id, double factor, double offset) {
        /** [control] For a column whose heading has a unit of its own, and which so takes only the sign. */
        Axis unscaled() {
            return new Axis(id, Math.signum(factor), 0);
        }
    }
}
