package org.ambulo.internal.cli.personal;

import java.nio.file.Path;
import java.util.List;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.personal.HeadModel;
import org.ambulo.internal.personal.files.ModelFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo train}. */
public final class TrainCommand implements Subcommand {
    @Override
    public void declare(CommandSpec spec) {
        spec.name("train").usageMessage().description("Train a model for `ambulo personalise` on measured heads.");
        TrainingOptions.declare(spec);
        Options.positional(spec, "OUT.model", true, "The file to write.");
        Options.text(
                spec,
                "credit",
                "TEXT",
                "The data's makers and terms, which go into every HRTF made with the model. Default: what the SOFA files say.");
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        TrainingOptions options = TrainingOptions.read(arguments, console);
        Path output = Options.path(arguments, 2);
        OutputFile.checkApart(output, options.files().heads());
        OutputFile.checkApart(output, List.of(options.files().table()));
        String credit = Options.value(arguments, "credit").orElseGet(options.files()::credit);
        if (credit.length() > ModelFile.MOST_CREDIT_CHARS)
            throw new AmbuloException("The credit for the data has " + credit.length()
                    + " characters; give one of at most " + ModelFile.MOST_CREDIT_CHARS + " with --credit.");
        try (OutputFile file = new OutputFile(output)) {
            ModelFile.write(
                    file,
                    HeadModel.train(
                            options.method(),
                            options.cohort(console),
                            options.training(),
                            credit,
                            console.progress("Training")));
        }
        console.result("Wrote " + output + "; give it to `ambulo personalise` with --model.");
    }
}
