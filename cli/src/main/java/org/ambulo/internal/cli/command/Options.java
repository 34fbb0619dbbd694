package org.ambulo.internal.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares a verb's arguments, and reads them. Names are given without their dashes. */
public final class Options {
    private Options() {}

    /** Declares the next positional argument. */
    public static void positional(CommandSpec spec, String label, boolean required, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(String.valueOf(spec.positionalParameters().size()))
                .arity(required ? "1" : "0..1")
                .required(required)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build());
    }

    /** Declares an option that takes one value. */
    public static void text(CommandSpec spec, String name, String label, String description) {
        spec.addOption(option(name, label, description).build());
    }

    /** Declares an option that may be given several times. */
    public static void repeated(CommandSpec spec, String name, String label, String description) {
        spec.addOption(option(name, label, description)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build());
    }

    /** Declares an option that takes no value. */
    public static void flag(CommandSpec spec, String name, String description) {
        spec.addOption(OptionSpec.builder("--" + name).description(description).build());
    }

    public static Optional<String> value(ParseResult arguments, String option) {
        return Optional.ofNullable(arguments.<@Nullable String>matchedOptionValue("--" + option, null));
    }

    public static Optional<Path> file(ParseResult arguments, String option) {
        return value(arguments, option).map(FileNames::of);
    }

    public static Optional<Integer> whole(ParseResult arguments, String option, int least, int most) {
        return value(arguments, option).map(text -> OptionValues.whole("--" + option, text, least, most));
    }

    /** Of an option that takes one value, the last counts; this warns of each other value that was given. */
    public static void warnOfRepeats(ParseResult arguments, Console console) {
        for (OptionSpec option : arguments.matchedOptionsSet()) {
            List<String> values = option.originalStringValues();
            if (option.isMultiValue() || values.stream().distinct().count() < 2) continue;
            console.warn(
                    option.longestName() + " is given " + values.size() + " times and takes one value; only the last, "
                            + Names.quote(values.get(values.size() - 1)) + ", counts.");
        }
    }

    /** A positional argument that was given. */
    public static Path path(ParseResult arguments, int position) {
        return optionalPath(arguments, position).orElseThrow();
    }

    public static Optional<Path> optionalPath(ParseResult arguments, int position) {
        return Optional.ofNullable(arguments.<@Nullable String>matchedPositionalValue(position, null))
                .map(FileNames::of);
    }

    /** An option with one value, for a caller that has more to say of it. */
    static OptionSpec.Builder option(String name, String label, String description) {
        return OptionSpec.builder("--" + name)
                .paramLabel(label)
                .type(String.class)
                .description(description);
    }
}
