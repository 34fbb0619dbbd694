package org.ambulo.internal.io.settings;

import java.util.Optional;

/**
 * What the user says about a path that the file cannot say. Immutable.
 *
 * @param profile a tracker profile's name or file
 * @param timeUnit of the time column, as in {@code ms}
 * @param startSeconds the path's time at which the sound starts, which may be {@link #FIRST_ROW}
 */
public record PathFormat(Optional<String> profile, Optional<String> timeUnit, Optional<Double> startSeconds) {
    public static final double FIRST_ROW = Double.NEGATIVE_INFINITY;
    public static final PathFormat UNSTATED = new PathFormat(Optional.empty(), Optional.empty(), Optional.empty());
}
