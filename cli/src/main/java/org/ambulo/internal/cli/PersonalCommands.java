package org.ambulo.internal.cli;

import java.util.List;

/** The verbs that make personal HRTFs. */
final class PersonalCommands {
    private PersonalCommands() {}

    static List<Subcommand> all() {
        return List.of(new PersonaliseCommand(), new TrainCommand(), new EvaluateCommand());
    }
}
