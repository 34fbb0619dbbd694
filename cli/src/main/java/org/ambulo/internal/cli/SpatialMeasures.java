package org.ambulo.internal.cli;

import java.util.List;

/** The measures of where a renderer puts a sound. */
final class SpatialMeasures {
    private SpatialMeasures() {}

    static List<Subcommand> all() {
        return List.of(new DoaCommand(), new ItdCommand(), new SpectralCommand());
    }
}
