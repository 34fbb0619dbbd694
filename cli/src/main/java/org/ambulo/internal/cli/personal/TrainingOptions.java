package org.ambulo.internal.cli.personal;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.NumberOption;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.personal.Cohort;
import org.ambulo.internal.personal.HeadModel;
import org.ambulo.internal.personal.files.CohortFiles;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that {@code train} and {@code evaluate} share. */
record TrainingOptions(CohortFiles files, HeadModel.Method method, HeadModel.Training training) {
    private static final NumberOption DROPOUT = new NumberOption("dropout", "SHARE", "", 0, 0.9);

    static void declare(CommandSpec spec) {
        HeadModel.Training usual = HeadModel.Training.DEFAULT;
        Options.positional(spec, "MEASURES.csv", true, "A column subject, and a column for each measure.");
        Options.positional(spec, "FOLDER", true, "A SOFA file for each subject, with the subject in its name.");
        Options.text(
                spec,
                "method",
                "NAME",
                "network (Lu and Qi's, the default), or scaling (as the built-in model, and better with few subjects).");
        Options.repeated(
                spec,
                "also",
                "PATH",
                "A SOFA file, or a folder of them, of other heads to pre-train the network on. May be repeated.");
        Options.text(spec, "seed", "N", "For the network's random numbers. Default: " + usual.seed() + ".");
        Options.text(
                spec,
                "epochs",
                "N",
                "Passes over the data in each of the network's stages. Default: " + usual.epochs() + ".");
        DROPOUT.declare(spec, "Of the position network's units. Default: " + usual.dropout() + ".");
        Options.text(
                spec, "width", "N", "Units in each of the network's hidden layers. Default: " + usual.width() + ".");
    }

    static TrainingOptions read(ParseResult arguments, Console console) {
        String name = Options.value(arguments, "method").orElse("network");
        HeadModel.Method method = Stream.of(HeadModel.Method.values())
                .filter(known -> known.toString().equals(Names.key(name)))
                .findFirst()
                .orElseThrow(() -> new AmbuloException(
                        "There is no method " + Names.quote(name) + "; choose network or scaling."));
        HeadModel.Training usual = HeadModel.Training.DEFAULT;
        HeadModel.Training training = new HeadModel.Training(
                Options.whole(arguments, "seed", 0, Integer.MAX_VALUE).orElse((int) usual.seed()),
                Options.whole(arguments, "epochs", 1, 10_000).orElse(usual.epochs()),
                DROPOUT.value(arguments).orElse(usual.dropout()),
                Options.whole(arguments, "width", 1, 1024).orElse(usual.width()));
        List<String> others = arguments.matchedOptionValue("--also", List.<String>of());
        if (method == HeadModel.Method.SCALING) {
            Stream.of("--also", "--epochs", "--dropout", "--width")
                    .filter(arguments::hasMatchedOption)
                    .forEach(option -> console.warn(option + " has no effect on the scaling method."));
            others = List.of();
        }
        return new TrainingOptions(
                CohortFiles.find(
                        Options.path(arguments, 0),
                        Options.path(arguments, 1),
                        others.stream().map(FileNames::of).toList()),
                method,
                training);
    }

    Cohort cohort(Console console) {
        Cohort cohort = files.read(console::warn, console.progress("Reading"));
        console.note(Names.count(cohort.subjects().size(), "subject") + ", "
                + cohort.measured().size() + " with measures, and "
                + Names.count(cohort.others().size(), "other head") + ".");
        return cohort;
    }
}
