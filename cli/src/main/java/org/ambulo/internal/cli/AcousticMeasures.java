package org.ambulo.internal.cli;

import java.util.List;

/** The measures of sounds and rooms. */
final class AcousticMeasures {
    private AcousticMeasures() {}

    static List<Subcommand> all() {
        return List.of(new LoudnessCommand(), new AudibilityCommand(), new SnrCommand(), new RoomCommand());
    }
}
