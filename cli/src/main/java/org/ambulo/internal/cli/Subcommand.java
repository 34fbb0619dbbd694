package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ambulo.internal.format.FileNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One verb of the command. Options are declared in code, since most come from the core's declarations. */
interface Subcommand {
    /** Sets the name, the description and the arguments. */
    void declare(CommandSpec spec);

    void run(ParseResult arguments, Console console);

    /** The verbs under this one. A verb that has any only shows its help. */
    default List<Subcommand> children() {
        return List.of();
    }

    /** Declares the next positional argument. */
    static void positional(CommandSpec spec, String label, boolean required, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(String.valueOf(spec.positionalParameters().size()))
                .arity(required ? "1" : "0..1")
                .required(required)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build());
    }

    /** An option that takes one value as text. */
    static OptionSpec.Builder option(String name, String label, String description) {
        return OptionSpec.builder("--" + name)
                .paramLabel(label)
                .type(String.class)
                .description(description);
    }

    static Optional<String> value(ParseResult arguments, String option) {
        return Optional.ofNullable(arguments.<@Nullable String>matchedOptionValue("--" + option, null));
    }

    static Path path(ParseResult arguments, int position, String otherwise) {
        return FileNames.of(arguments.matchedPositionalValue(position, otherwise));
    }
}
