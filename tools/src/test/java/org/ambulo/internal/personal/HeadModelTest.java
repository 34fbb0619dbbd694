package org.ambulo.internal.personal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.testing.Bodies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadModelTest {
    private static final HeadModel.Training SMALL = new HeadModel.Training(1, 40, 0, 24);

    private static Cohort cohort(int count, IntUnaryOperator whoseHead, Field... others) {
        List<Cohort.Subject> subjects = new ArrayList<>();
        for (int i = 0; i < count; i++)
            subjects.add(Cohort.Subject.of(
                    "s" + i,
                    Bodies.person(whoseHead.applyAsInt(i)),
                    Bodies.head(Bodies.person(whoseHead.applyAsInt(i)), 1),
                    subjects));
        return new Cohort(subjects, List.of(others));
    }

    private static HeadModel train(HeadModel.Method method, Cohort cohort, HeadModel.Training training) {
        return HeadModel.train(method, cohort, training, "", Progress.NONE);
    }

    private static Errors mean(Evaluation evaluation, String predictor) {
        return Errors.mean(
                Objects.requireNonNull(evaluation.results().get(predictor)).values());
    }

    private static Evaluation evaluate(HeadModel.Method method, List<Measure> given) {
        Evaluation evaluation = new Evaluation(cohort(24, i -> i), 6, given);
        evaluation.run(0, rest -> train(method, rest, SMALL));
        return evaluation;
    }

    @ParameterizedTest
    @CsvSource({"NETWORK, 40", "SCALING, 10"})
    void whereMeasuresDecideTheResponsesAModelBeatsTheMeanOnStrangers(HeadModel.Method method, double mostDelayMicros) {
        Evaluation evaluation = evaluate(method, Measure.ALL);
        assertThat(mean(evaluation, method.toString()).spectralDb())
                .isLessThan(0.8 * mean(evaluation, Evaluation.MEAN).spectralDb());
        assertThat(mean(evaluation, method.toString()).delayMicros()).isLessThan(mostDelayMicros);
    }

    @Test
    void aMeasureThatIsNotGivenIsNotUsed() {
        Evaluation evaluation = evaluate(HeadModel.Method.SCALING, Measure.named("head_width"));
        assertThat(mean(evaluation, "scaling").spectralDb())
                .isGreaterThan(0.9 * mean(evaluation, Evaluation.MEAN).spectralDb());
    }

    @Test
    void aTestedSubjectLeavesNoTraceInItsModelAndIsTestedOnce() {
        List<HeadModel> models = new ArrayList<>();
        for (int change : new int[] {0, 100}) {
            Evaluation evaluation = new Evaluation(cohort(8, i -> i % 4 == 1 ? i + change : i), 4, Measure.ALL);
            evaluation.run(1, rest -> {
                models.add(train(HeadModel.Method.SCALING, rest, SMALL));
                return models.get(models.size() - 1);
            });
            assertThat(evaluation.results().get("scaling")).containsOnlyKeys("s1", "s5");
        }
        models.get(0)
                .tables()
                .forEach((name, table) ->
                        assertThat(models.get(1).tables().get(name)).isDeepEqualTo(table));
    }

    @Test
    void theSeedDecidesTheNetwork() {
        Cohort cohort = cohort(4, i -> i);
        List<float[][]> weights = IntStream.of(1, 1, 2)
                .mapToObj(seed -> Predictor.table(
                        train(HeadModel.Method.NETWORK, cohort, new HeadModel.Training(seed, 2, 0.5, 8))
                                .tables(),
                        "head 0"))
                .toList();
        assertThat(weights.get(1)).isDeepEqualTo(weights.get(0));
        assertThat(Arrays.deepEquals(weights.get(0), weights.get(2))).isFalse();
    }

    @Test
    void theNearFieldComesFromTheNetworkIfItSawDistancesAndElseFromASphere() {
        Cohort cohort = cohort(4, i -> i, Field.of(Bodies.head(Bodies.person(0), 0.4, 1)));
        // The made-up heads have 12 dB at 1 m and 30 dB at 0.4 m, where a rigid sphere adds about 4 dB.
        assertThat(levelDifferenceDb(
                        train(HeadModel.Method.NETWORK, cohort, new HeadModel.Training(1, 150, 0, 24)), 0.4))
                .isCloseTo(30, within(4.0));
        HeadModel scaling = train(HeadModel.Method.SCALING, cohort, SMALL);
        assertThat(levelDifferenceDb(scaling, 1)).isCloseTo(12, within(1.0));
        assertThat(levelDifferenceDb(scaling, 0.4) - levelDifferenceDb(scaling, 1))
                .isBetween(2.5, 5.0);
    }

    @Test
    void aSubjectOnAnotherGridIsInterpolated() {
        Hrtf head = Bodies.head(Bodies.person(0), 1);
        Vec3 between = Vec3.polar(37, 11, 1);
        float[] row = Field.of(head, List.of(between)).rows().get(0);
        assertThat((double) row[Spectra.DELAY]).isCloseTo(between.y() * 0.145 / 343 * 1e6, within(20.0));
    }

    private static double levelDifferenceDb(HeadModel model, double metres) {
        float[] row = Field.of(
                        new Responses(model.predict(Bodies.person(0)), Spectra.RATE_HZ),
                        List.of(new Vec3(0, metres, 0)))
                .rows()
                .get(0);
        return row[3] - row[Spectra.BINS + 3];
    }
}
