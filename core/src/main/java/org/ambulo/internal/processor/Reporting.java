package org.ambulo.internal.processor;

import java.util.List;
import java.util.Optional;
import org.ambulo.internal.geometry.Vec3;

/** What an engine, or the part of one that makes its sound, tells about itself. */
public interface Reporting extends AutoCloseable {
    /** [any] */
    int outputChannels();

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

    /** [any] The listener's place while it is unset, and the origin of polar positions. */
    default Vec3 listenerHome() {
        return Vec3.ZERO;
    }

    /** [control] */
    default List<String> warnings() {
        return List.of();
    }

    /** [control] Why a control has no effect with what is loaded. */
    default Optional<Problem> problem() {
        return Optional.empty();
    }

    /** [control] */
    @Override
    default void close() {}
}
