package org.ambulo.internal.personal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.personal.learning.Matrices;
import org.ambulo.internal.personal.learning.Ridge;

/**
 * Cross-validation by subject. The completely measured subjects are dealt into folds in turn. Everything that predicts a fold,
 * down to the means and deviations, is fitted to a cohort from which its subjects were removed.
 */
public final class Evaluation {
    /** The name of the baseline to beat. */
    public static final String MEAN = "population mean";

    private final Cohort cohort;
    private final int folds;
    private final List<Measure> given;

    private final Map<String, Map<String, Errors>> results = new LinkedHashMap<>();

    /** Of a tested subject, the predictions know only the {@code given} measures. */
    public Evaluation(Cohort cohort, int folds, List<Measure> given) {
        this.cohort = cohort;
        this.folds = folds;
        this.given = given;
    }

    /** By predictor and then by subject, for the folds run so far. */
    public Map<String, Map<String, Errors>> results() {
        return results;
    }

    /** Folds count from 0. A model is judged by the impulse responses that a user would get. */
    public void run(int fold, Function<Cohort, HeadModel> trainer) {
        List<Cohort.Subject> complete = cohort.complete();
        List<Cohort.Subject> tested = IntStream.range(0, complete.size())
                .filter(i -> i % folds == fold)
                .mapToObj(complete::get)
                .toList();
        Cohort rest = new Cohort(
                cohort.subjects().stream()
                        .filter(subject -> !tested.contains(subject))
                        .toList(),
                cohort.others());
        List<Vec3> positions = cohort.positions();
        Field mean = Field.ofFlat(positions, Matrices.mean(flat(rest.subjects())));
        Field measuredMean = Field.ofFlat(positions, Matrices.mean(flat(rest.measured())));
        Population population = rest.population();
        Ridge ridge = new Ridge(
                rest.measured().stream()
                        .map(subject -> population.scores(subject.person()))
                        .toArray(double[][]::new),
                flat(rest.measured()));
        HeadModel model = trainer.apply(rest);
        for (Cohort.Subject subject : tested) {
            double[] person = Measure.unknown();
            given.forEach(
                    measure -> person[measure.index()] = subject.measures().get(measure.index()));
            Function<Field, Errors> errors = field -> Errors.between(field, subject.field());
            keep(
                    "random subject",
                    subject,
                    Errors.mean(rest.subjects().stream()
                            .map(Cohort.Subject::field)
                            .map(errors)
                            .toList()));
            keep("mean of the measured", subject, errors.apply(measuredMean));
            keep(MEAN, subject, errors.apply(mean));
            keep(
                    "ridge regression",
                    subject,
                    errors.apply(Field.ofFlat(positions, ridge.predict(population.scores(person)))));
            keep(
                    model.method().toString(),
                    subject,
                    errors.apply(Field.of(new Responses(model.predict(person), Spectra.RATE_HZ), positions)));
        }
    }

    private void keep(String predictor, Cohort.Subject subject, Errors errors) {
        results.computeIfAbsent(predictor, name -> new TreeMap<>()).put(subject.name(), errors);
    }

    private static List<float[]> flat(List<Cohort.Subject> subjects) {
        return subjects.stream().map(subject -> subject.field().flat()).toList();
    }
}
