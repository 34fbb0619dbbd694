package org.ambulo.internal.cli.personal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.personal.Grids;
import org.ambulo.internal.personal.HeadModel;
import org.ambulo.internal.personal.Measure;
import org.ambulo.internal.personal.files.CohortFiles;
import org.ambulo.internal.personal.files.MeasuresFile;
import org.ambulo.internal.personal.files.ModelFile;
import org.ambulo.internal.personal.files.PersonalSofa;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo personalise}. */
public final class PersonaliseCommand implements Subcommand {
    private static final int USUAL_RATE_HZ = 48_000;

    @Override
    public void declare(CommandSpec spec) {
        spec.name("personalise")
                .aliases("personalize")
                .usageMessage()
                .description(
                        "Predict your own HRTF from a few measures of head, body and ears, and write it as SOFA. Start with: ambulo personalise --template me.csv");
        Options.positional(spec, "MEASURES.csv", false, "Lines of name and value, or a table with one row.");
        Options.positional(spec, "OUT.sofa", false, "The file to write.");
        Options.flag(spec, "template", "Writes a form to fill in, to MEASURES.csv or else to standard output.");
        Options.flag(spec, "dense", "19,800 positions from 0.2 to 1.2 m, instead of one sphere.");
        Options.text(spec, "like", "GRID.sofa", "Takes the positions and the sample rate of this HRTF.");
        Options.text(spec, "rate", "HZ", "The sample rate. Default: " + USUAL_RATE_HZ + ".");
        Options.text(spec, "plot", "FILE.png", "Also draws the result beside the average head.");
        Options.text(spec, "subject", "NAME", "Chooses a row, if the table has several.");
        Options.text(spec, "model", "FILE", "A model from `ambulo train`, instead of the built-in one.");
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        if (arguments.hasMatchedOption("--template")) {
            writeForm(arguments, console);
            return;
        }
        if (!arguments.hasMatchedPositional(1))
            throw new AmbuloException(
                    "Name the measures and the file to write, as in `ambulo personalise me.csv me.sofa`; `ambulo personalise --template me.csv` writes a form.");
        Path table = Options.path(arguments, 0);
        Path output = Options.path(arguments, 1);
        Optional<Path> like = Options.file(arguments, "like");
        Optional<Path> plot = Options.file(arguments, "plot");
        Optional<Path> modelFile = Options.file(arguments, "model");
        boolean dense = arguments.hasMatchedOption("--dense");
        if (dense && like.isPresent())
            throw new AmbuloException("--dense and --like both choose the positions; give one of them.");
        List<Path> inputs = Stream.of(Optional.of(table), like, modelFile)
                .flatMap(Optional::stream)
                .toList();
        OutputFile.checkApart(output, inputs);
        plot.ifPresent(picture -> OutputFile.checkApart(
                picture, Stream.concat(inputs.stream(), Stream.of(output)).toList()));

        double[] person = choose(table, MeasuresFile.read(table, console::warn), Options.value(arguments, "subject"));
        HeadModel model = modelFile.map(ModelFile::read).orElseGet(ModelFile::builtIn);
        model.population().question(person, table + ": ", console::warn);
        Optional<Hrtf> grid = like.map(SofaHrtf::read);
        double rateHz = Options.whole(arguments, "rate", 8_000, 384_000)
                .map(Integer::doubleValue)
                .or(() -> grid.map(Hrtf::sampleRateHz))
                .orElse((double) USUAL_RATE_HZ);
        Hrtf head = model.predict(person);
        List<Vec3> positions = grid.map(
                        other -> other.hrirs().stream().map(Hrir::position).toList())
                .orElseGet(() -> dense
                        ? Grids.dense()
                        : Grids.sphere(Math.max(
                                1,
                                Math.rint(100
                                                * head.farField()
                                                        .get(0)
                                                        .position()
                                                        .length())
                                        / 100)));
        try (OutputFile picture = plot.map(OutputFile::new).orElse(null)) {
            if (picture != null)
                OutputFile.write(picture.draft(), new PersonalPlot(head, model.predict(Measure.unknown())).png());
            PersonalSofa.write(output, model, person, head, positions, rateHz);
            if (picture != null) picture.commit();
        }
        nameEstimates(model, person, console);
        console.result("Wrote " + output + ": " + Names.count(positions.size(), "position") + " at "
                + Numbers.exact(rateHz) + " Hz. Give it to `ambulo render` with --hrtf, or load it in Binaural.");
    }

    private static void writeForm(ParseResult arguments, Console console) {
        if (!arguments.hasMatchedPositional(0)) {
            console.result(MeasuresForm.text().strip());
            return;
        }
        Path form = Options.path(arguments, 0);
        if (arguments.hasMatchedPositional(1))
            throw new AmbuloException(
                    "--template writes only the form; name one file, or leave --template out to make the HRTF.");
        if (Files.exists(form))
            throw new AmbuloException(form + " exists, and may hold measures; give the form another name.");
        OutputFile.write(form, MeasuresForm.text().getBytes(UTF_8));
        console.result("Wrote " + form + ". Fill in what you can, from the top, and run: ambulo personalise " + form
                + " me.sofa");
    }

    private static double[] choose(Path table, Map<String, double[]> people, Optional<String> subject) {
        List<double[]> chosen = people.entrySet().stream()
                .filter(row -> subject.map(name -> CohortFiles.isSameSubject(name, row.getKey()))
                        .orElse(true))
                .map(Map.Entry::getValue)
                .toList();
        if (chosen.size() > 1)
            throw new AmbuloException(
                    table + " has " + chosen.size() + " people; choose one with --subject, or keep only one row.");
        if (chosen.isEmpty() && subject.isPresent())
            throw new AmbuloException(
                    table + " has no subject " + Names.quote(subject.get()) + "; check the column subject.");
        if (chosen.isEmpty() || Arrays.stream(chosen.get(0)).allMatch(Double::isNaN))
            throw new AmbuloException(table + " has no values"
                    + subject.map(name -> " for " + Names.quote(name)).orElse("")
                    + "; fill in at least one, such as height_cm.");
        return chosen.get(0);
    }

    private static void nameEstimates(HeadModel model, double[] person, Console console) {
        double[] complete = model.population().complete(person);
        List<String> estimates = Measure.ALL.stream()
                .filter(measure -> Double.isNaN(person[measure.index()])
                        && model.population().knows(measure))
                .map(measure ->
                        measure.name() + "_" + measure.unit() + " " + Numbers.rounded(complete[measure.index()], 1))
                .toList();
        if (!estimates.isEmpty())
            console.note("Estimated " + Names.count(estimates.size(), "missing measure") + " from the rest: "
                    + String.join(", ", estimates) + ".");
    }
}
