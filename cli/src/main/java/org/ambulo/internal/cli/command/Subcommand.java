package org.ambulo.internal.cli.command;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One verb of the command. Options are declared in code, since most come from the core's declarations. */
public interface Subcommand {
    /** Sets the name, the description and the arguments. */
    void declare(CommandSpec spec);

    void run(ParseResult arguments, Console console);

    /** The verbs under this one. A verb that has any only shows its help. */
    default List<Subcommand> children() {
        return List.of();
    }
}
