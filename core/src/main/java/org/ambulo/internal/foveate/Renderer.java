package org.ambulo.internal.foveate;

import java.util.List;
import java.util.Optional;
import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.geometry.Vec3;

/** Takes the clusters' signals to one of Foveate's outputs. [audio] unless marked. */
interface Renderer extends AutoCloseable {
    /** At each tick, before any {@link #aim}. */
    default void readControls() {}

    /** At each tick for every voice in use, and {@code atOnce} at any frame for one that starts. */
    void aim(int voice, Bearings centres, boolean atOnce);

    /** Overwrites the output. {@code phase} is the raised cosine from the last tick to the next. */
    void process(VoiceSet voices, float[] phase, float[][] output, int frames, int framesAhead);

    default void reset() {}

    /** [any] */
    int outputChannels();

    /** The listener's place while it is unset, and the origin of polar positions. */
    default Vec3 listenerHome() {
        return Vec3.ZERO;
    }

    /** A source's distance while it is unset. */
    default double sourceMetres() {
        return 1;
    }

    /** [any] */
    default int latencyFrames() {
        return 0;
    }

    /** [any] */
    default int tailFrames() {
        return 0;
    }

    /** [any] */
    default long overruns() {
        return 0;
    }

    /** [control] */
    default List<String> warnings() {
        return List.of();
    }

    /** [control] */
    default Optional<String> problem() {
        return Optional.empty();
    }

    /** [control] */
    @Override
    default void close() {}
}
