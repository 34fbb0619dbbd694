package org.ambulo.internal.cli;

import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** An option whose value is a number within a range. */
record NumberOption(String name, String label, String unit, double least, double most) {
    static final NumberOption FULL_SCALE = new NumberOption("full-scale-db", "DB", "dB", 0, 200);

    void declare(CommandSpec spec, String description) {
        spec.addOption(Subcommand.option(name, label, description).build());
    }

    /** Empty if the option was not given. */
    Optional<Double> value(ParseResult arguments) {
        return Subcommand.value(arguments, name).map(text -> {
            double value = Numbers.parse(text, unit);
            if (value >= least && value <= most) return value;
            throw new AmbuloException("--" + name + " cannot be " + Names.quote(text) + "; use " + Numbers.exact(least)
                    + " to " + Numbers.exact(most) + ".");
        });
    }
}
