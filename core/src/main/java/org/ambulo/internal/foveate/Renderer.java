package org.ambulo.internal.foveate;

import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.free.Staging;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.Reporting;
import org.ambulo.internal.scene.Extent;
import org.jspecify.annotations.Nullable;

/** Takes the clusters' signals to one of Foveate's outputs. Its own methods are [audio]. */
interface Renderer extends Reporting {
    /** At each tick, before any {@link #aim}. */
    default void readControls() {}

    /** At each tick for every voice in use, and {@code atOnce} at any frame for one that starts. */
    void aim(int voice, Bearings centres, boolean atOnce);

    /** Overwrites the output. {@code phase} runs from 0 to 1 between ticks, as a raised cosine unless it {@link #glides}. */
    void process(VoiceSet voices, float[] phase, float[][] output, int frames, int framesAhead);

    default void reset() {}

    /** [any] Whether its phase is straight, and the sources' gains follow a spline, so that steady motion makes no side tones. */
    default boolean glides() {
        return false;
    }

    /** [any] As {@link Engine#fadesAtInput}. */
    default boolean fadesAtInput() {
        return false;
    }

    /** [any] Only a free field has one, and takes a second signal for each voice. */
    default @Nullable Staging staging() {
        return null;
    }

    /** [any] What the listener's {@code across} and {@code along} span, where there is no staging. */
    default Extent listenerExtent() {
        return Extent.OPEN_AIR;
    }

    /** [any] The same for a source. */
    default Extent sourceExtent() {
        return Extent.OPEN_AIR;
    }

    /** [any] A source's distance while it is unset. */
    default double sourceMetres() {
        return 1;
    }
}
