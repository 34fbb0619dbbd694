package org.ambulo.api;

import java.util.List;
import java.util.Optional;

/** What a processor was doing when it was asked. Immutable. */
public interface Status {
    /** [any] Whether a file is being loaded or a filter designed. */
    boolean loading();

    /** [any] How far the load has come, from 0 to 1. */
    double progress();

    /** [any] Why the latest load or setting did not take effect. The earlier sound carries on. */
    Optional<String> problem();

    /** [any] What the user should know about the files in use. */
    List<String> warnings();

    /** [any] Pieces of reverberation left out because a worker thread was late, since the latest load. */
    long overruns();

    /** [any] How Foveate has merged its sources; empty for the other processors. */
    Optional<Clustering> clustering();
}
