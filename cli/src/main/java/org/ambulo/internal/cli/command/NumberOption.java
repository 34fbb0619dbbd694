package org.ambulo.internal.cli.command;

import java.util.Optional;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** An option whose value is a number within a range. */
public record NumberOption(String name, String label, String unit, double least, double most) {
    public static final NumberOption FULL_SCALE = new NumberOption("full-scale-db", "DB", "dB", 0, 200);

    public void declare(CommandSpec spec, String description) {
        Options.text(spec, name, label, description);
    }

    /** Empty if the option was not given. */
    public Optional<Double> value(ParseResult arguments) {
        return Options.value(arguments, name).map(text -> {
            double value = Numbers.parse(text, unit);
            if (value >= least && value <= most) return value;
            throw OptionValues.refusal("--" + name, text, "use " + Numbers.exact(least) + " to " + Numbers.exact(most));
        });
    }
}
