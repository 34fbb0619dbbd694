package org.ambulo.internal.cli.personal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.personal.Cohort;
import org.ambulo.internal.personal.Errors;
import org.ambulo.internal.personal.Evaluation;
import org.ambulo.internal.personal.HeadModel;
import org.ambulo.internal.personal.Measure;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo evaluate}. */
public final class EvaluateCommand implements Subcommand {
    private static final int USUAL_FOLDS = 7;

    /** The gains are over the population mean, each with its standard error across subjects. */
    private record Summary(Errors mean, Gain spectralGainDb, Gain delayGainMicros, Map<String, Errors> subjects) {}

    private record Gain(double mean, double standardError) {
        static Gain of(Map<String, Errors> errors, Map<String, Errors> baseline, ToDoubleFunction<Errors> part) {
            double[] gains = errors.entrySet().stream()
                    .mapToDouble(subject -> part.applyAsDouble(Objects.requireNonNull(baseline.get(subject.getKey())))
                            - part.applyAsDouble(subject.getValue()))
                    .toArray();
            double mean = Arrays.stream(gains).average().orElseThrow();
            return new Gain(
                    mean,
                    Math.sqrt(Arrays.stream(gains)
                                    .map(gain -> (gain - mean) * (gain - mean))
                                    .sum()
                            / (gains.length - 1)
                            / gains.length));
        }
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.name("evaluate")
                .usageMessage()
                .description(
                        "Test a method of `ambulo train` on subjects that it was not trained on, beside simpler predictions.");
        TrainingOptions.declare(spec);
        Options.text(
                spec,
                "folds",
                "N",
                "Groups that the fully measured subjects are dealt into. Default: " + USUAL_FOLDS + ".");
        Options.text(spec, "fold", "N", "Tests only this group, counting from 1.");
        Options.text(spec, "given", "A,B,...", "Predicts from these measures alone.");
        Json.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        TrainingOptions options = TrainingOptions.read(arguments, console);
        List<Measure> given =
                Options.value(arguments, "given").map(EvaluateCommand::measures).orElse(Measure.ALL);
        Cohort cohort = options.cohort(console);
        int complete = cohort.complete().size();
        int folds = Options.whole(arguments, "folds", 2, Math.max(2, complete))
                .orElse(Math.max(2, Math.min(USUAL_FOLDS, complete)));
        if (folds > complete || cohort.measured().size() - (complete + folds - 1) / folds < Cohort.FEWEST_MEASURED)
            throw new AmbuloException(options.files().table() + " leaves fewer than " + Cohort.FEWEST_MEASURED
                    + " measured subjects to train on; add subjects, or raise --folds.");
        int only = Options.whole(arguments, "fold", 1, folds).orElse(0);
        Evaluation evaluation = new Evaluation(cohort, folds, given);
        for (int fold = 1; fold <= folds; fold++) {
            if (only != 0 && fold != only) continue;
            String label = "Fold " + fold + " of " + folds;
            console.note(label);
            evaluation.run(
                    fold - 1,
                    rest -> HeadModel.train(
                            options.method(), rest, options.training(), "", console.progress(label + ": training")));
        }
        Map<String, Errors> baseline =
                Objects.requireNonNull(evaluation.results().get(Evaluation.MEAN));
        Map<String, Summary> summaries = new LinkedHashMap<>();
        evaluation
                .results()
                .forEach((name, errors) -> summaries.put(
                        name,
                        new Summary(
                                Errors.mean(errors.values()),
                                Gain.of(errors, baseline, Errors::spectralDb),
                                Gain.of(errors, baseline, Errors::delayMicros),
                                errors)));
        console.result(Json.wanted(arguments) ? Json.text(summaries) : table(summaries, baseline.size()));
    }

    private static List<Measure> measures(String list) {
        return Stream.of(list.split(",", -1))
                .flatMap(name -> {
                    List<Measure> found = Measure.named(name.replaceFirst("_(cm|deg)$", ""));
                    if (found.isEmpty())
                        throw new AmbuloException("--given: there is no measure " + Names.quote(name)
                                + "; `ambulo personalise --template` lists them.");
                    return found.stream();
                })
                .toList();
    }

    private static String table(Map<String, Summary> summaries, int subjects) {
        List<String> lines = new ArrayList<>(List.of(String.format(
                Locale.ROOT,
                "%-21s %11s %11s %15s %9s %12s %13s",
                Names.count(subjects, "subject"),
                "spectrum dB",
                "under 8 kHz",
                "gain dB",
                "delay us",
                "its size us",
                "gain us")));
        summaries.forEach((name, row) -> lines.add(String.format(
                Locale.ROOT,
                "%-21s %11.3f %11.3f %6.3f +- %5.3f %9.1f %12.1f %6.1f +- %3.1f",
                name,
                row.mean().spectralDb(),
                row.mean().lowSpectralDb(),
                row.spectralGainDb().mean(),
                row.spectralGainDb().standardError(),
                row.mean().delayMicros(),
                row.mean().delaySizeMicros(),
                row.delayGainMicros().mean(),
                row.delayGainMicros().standardError())));
        lines.add(
                "Errors on subjects left out of training. A gain is over the population mean, with its standard error.");
        return String.join("\n", lines);
    }
}
