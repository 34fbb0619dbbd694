package org.ambulo.internal.personal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.personal.learning.Gaussian;
import org.ambulo.internal.text.Numbers;

/** The measures of the people that a model was trained on, against which a new person is completed and judged. */
public record Population(Gaussian spread) {
    /** In deviations from the mean. A model is not asked about anything further out. */
    private static final double USUAL = 3.5;

    private static final double POSSIBLE = 9;
    private static final Map<String, Double> CM_PER_UNIT =
            new TreeMap<>(Map.of("mm", 0.1, "inches", 2.54, "metres", 100.0));

    /** Each person also counts mirrored. A measure that nobody has is 0, and so has no effect. */
    static Population of(List<double[]> people) {
        List<double[]> both = new ArrayList<>(people);
        people.forEach(person -> both.add(Measure.mirrored(person)));
        double[] lacking = Measure.ALL.stream()
                .mapToDouble(measure ->
                        both.stream().allMatch(person -> Double.isNaN(person[measure.index()])) ? 0 : Double.NaN)
                .toArray();
        if (Arrays.stream(lacking).anyMatch(value -> value == 0)) both.add(lacking);
        return new Population(Gaussian.fit(both));
    }

    /** Whether the people differed in this measure, so that a model could learn from it. */
    public boolean knows(Measure measure) {
        return spread.deviation(measure.index()) > 2 * Gaussian.LEAST_DEVIATION;
    }

    /** Brings unusual values in to the edge of the usual, and estimates the missing ones from the rest. */
    public double[] complete(double[] person) {
        return spread.complete(Measure.ALL.stream()
                .mapToDouble(measure -> knows(measure)
                        ? Math.max(edge(measure, -1), Math.min(edge(measure, 1), person[measure.index()]))
                        : Double.NaN)
                .toArray());
    }

    /** The completed person, in deviations from the mean. */
    double[] scores(double[] person) {
        return spread.scores(complete(person));
    }

    /** Warns of each unusual value, and refuses one that no person has. {@code place} starts the messages. */
    public void question(double[] person, String place, Consumer<String> warnings) {
        double[] scores = spread.scores(person);
        List<String> doubts = new ArrayList<>();
        for (Measure measure : Measure.ALL) {
            double value = person[measure.index()];
            double score = scores[measure.index()];
            boolean impossible = Math.abs(score) > POSSIBLE || (value <= 0 && !measure.isSigned());
            if (!knows(measure) || !(impossible || Math.abs(score) > USUAL)) continue;
            String doubt = place + measure.name() + " is " + amount(measure, value) + ", where people have "
                    + Numbers.rounded(Math.max(measure.isSigned() ? -360 : 0.1, edge(measure, -1)), 1) + " to "
                    + amount(measure, edge(measure, 1));
            if (impossible) throw new AmbuloException(doubt + "; " + remedy(measure, value));
            doubts.add(doubt + ", so it counts as " + amount(measure, edge(measure, Math.signum(score))) + "; "
                    + remedy(measure, value));
        }
        doubts.forEach(warnings);
    }

    private String remedy(Measure measure, double value) {
        return CM_PER_UNIT.entrySet().stream()
                .filter(unit -> !measure.isAngle()
                        && value > 0
                        && value * unit.getValue() > edge(measure, -1)
                        && value * unit.getValue() < edge(measure, 1))
                .map(unit -> "is it in " + unit.getKey() + "?")
                .findFirst()
                .orElse("measure it again and check its unit, or leave it out.");
    }

    private double edge(Measure measure, double side) {
        return spread.mean(measure.index()) + side * USUAL * spread.deviation(measure.index());
    }

    private static String amount(Measure measure, double value) {
        return Numbers.rounded(value, Math.abs(value) < 3 ? 2 : 1) + " " + measure.unit();
    }
}
