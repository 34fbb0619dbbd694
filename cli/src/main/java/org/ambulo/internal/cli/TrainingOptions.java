package org.ambulo.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.format.CohortFiles;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.personal.Cohort;
import org.ambulo.internal.personal.HeadModel;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that {@code train} and {@code evaluate} share. */
record TrainingOptions(CohortFiles files, HeadModel.Method method, HeadModel.Training training) {
    static void declare(CommandSpec spec) {
        HeadModel.Training usual = HeadModel.Training.DEFAULT;
        Subcommand.positional(spec, "MEASURES.csv", true, "A column subject, and a column for each measure.");
        Subcommand.positional(spec, "FOLDER", true, "A SOFA file for each subject, with the subject in its name.");
        spec.addOption(Subcommand.option(
                        "method",
                        "NAME",
                        "network (Lu and Qi's, the default), or scaling (as the built-in model, and better with few subjects).")
                .build());
        spec.addOption(Subcommand.option(
                        "also",
                        "PATH",
                        "A SOFA file, or a folder of them, of other heads to pre-train the network on. May be repeated.")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build());
        spec.addOption(
                Subcommand.option("seed", "N", "For the network's random numbers. Default: " + usual.seed() + ".")
                        .build());
        spec.addOption(Subcommand.option(
                        "epochs",
                        "N",
                        "Passes over the data in each of the network's stages. Default: " + usual.epochs() + ".")
                .build());
        spec.addOption(Subcommand.option(
                        "dropout", "SHARE", "Of the position network's units. Default: " + usual.dropout() + ".")
                .build());
        spec.addOption(Subcommand.option(
                        "width", "N", "Units in each of the network's hidden layers. Default: " + usual.width() + ".")
                .build());
    }

    static TrainingOptions read(ParseResult arguments, Console console) {
        String name = Subcommand.value(arguments, "method").orElse("network");
        HeadModel.Method method = Stream.of(HeadModel.Method.values())
                .filter(known -> known.toString().equals(Names.key(name)))
                .findFirst()
                .orElseThrow(() -> new AmbuloException(
                        "There is no method " + Names.quote(name) + "; choose network or scaling."));
        HeadModel.Training usual = HeadModel.Training.DEFAULT;
        double dropout =
                Subcommand.value(arguments, "dropout").map(Numbers::parse).orElse(usual.dropout());
        if (!(dropout >= 0 && dropout <= 0.9)) throw new AmbuloException("--dropout takes a share from 0 to 0.9.");
        HeadModel.Training training = new HeadModel.Training(
                whole(arguments, "seed", 0, Integer.MAX_VALUE, (int) usual.seed()),
                whole(arguments, "epochs", 1, 10_000, usual.epochs()),
                dropout,
                whole(arguments, "width", 1, 1024, usual.width()));
        List<String> others = arguments.matchedOptionValue("--also", List.<String>of());
        if (method == HeadModel.Method.SCALING) {
            Stream.of("--also", "--epochs", "--dropout", "--width")
                    .filter(arguments::hasMatchedOption)
                    .forEach(option -> console.warn(option + " has no effect on the scaling method."));
            others = List.of();
        }
        return new TrainingOptions(
                CohortFiles.find(
                        Subcommand.path(arguments, 0, ""),
                        Subcommand.path(arguments, 1, ""),
                        others.stream().map(FileNames::of).toList()),
                method,
                training);
    }

    /** An option's value as a whole number in a range. */
    static int whole(ParseResult arguments, String option, int least, int most, int otherwise) {
        Optional<String> text = Subcommand.value(arguments, option);
        if (text.isEmpty()) return otherwise;
        double value = Numbers.parse(text.get());
        if (value >= least && value <= most && value == Math.rint(value)) return (int) value;
        throw new AmbuloException("--" + option + " is " + Names.quote(text.get()) + "; give a whole number from "
                + least + " to " + most + ".");
    }

    Cohort cohort(Console console) {
        Cohort cohort = files.read(console::warn, console.progress("Reading"));
        console.note(Names.count(cohort.subjects().size(), "subject") + ", "
                + cohort.measured().size() + " with measures, and "
                + Names.count(cohort.others().size(), "other head") + ".");
        return cohort;
    }
}
