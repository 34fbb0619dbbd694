package org.ambulo.internal.playback;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * When a source sounds, and for whom. Immutable; all methods are [any].
 *
 * @param zone the key of the zone in which it is heard; empty for everywhere
 * @param inStep whether all visitors hear the same moment of it; otherwise each starts it from its beginning
 * @param finishes whether one who leaves hears it to its end, or to the end of the loop's round
 * @param autoplay whether it starts by itself, and not only when told
 * @param fadeInSeconds empty for what suits each case
 */
public record Playback(
        Optional<String> zone,
        boolean loops,
        boolean inStep,
        boolean finishes,
        boolean autoplay,
        OptionalDouble fadeInSeconds,
        OptionalDouble fadeOutSeconds) {
    /** Round and round, for everyone. */
    public static final Playback ENDLESS =
            new Playback(Optional.empty(), true, true, false, true, OptionalDouble.empty(), OptionalDouble.empty());

    /** Whether two visitors may hear it differently. */
    public boolean isPersonal() {
        return zone.isPresent() || !inStep;
    }
}
