package org.ambulo.internal.personal;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;

/**
 * What a model learns from.
 *
 * @param subjects of one database, all at the same symmetric positions
 * @param others heads of other databases, at their own positions and with no measures
 */
public record Cohort(List<Subject> subjects, List<Field> others) {
    /** The fewest subjects with measures that a model can be trained on. */
    public static final int FEWEST_MEASURED = 4;

    private static final int MOST_POSITIONS = 2000;

    /** The measures are by {@link Measure#index}, and NaN where missing. */
    public record Subject(String name, List<Double> measures, Field field) {
        /** The subject takes the positions of the first in {@code earlier}, if there is one. */
        public static Subject of(String name, double[] person, Hrtf hrtf, List<Subject> earlier) {
            List<Vec3> positions = earlier.isEmpty()
                    ? Grids.symmetric(hrtf.hrirs().stream().map(Hrir::position).toList(), MOST_POSITIONS)
                    : earlier.get(0).field().positions();
            return new Subject(name, Arrays.stream(person).boxed().toList(), Field.of(hrtf, positions));
        }

        double[] person() {
            return measures.stream().mapToDouble(Double::doubleValue).toArray();
        }

        long measureCount() {
            return measures.stream().filter(Double::isFinite).count();
        }
    }

    /** Those who have more than half as many measures as the best measured. */
    public List<Subject> measured() {
        return subjects.stream()
                .filter(subject -> 2 * subject.measureCount() > mostMeasures())
                .toList();
    }

    /** Those who have as many measures as anyone. */
    public List<Subject> complete() {
        return measured().stream()
                .filter(subject -> subject.measureCount() == mostMeasures())
                .toList();
    }

    Population population() {
        return Population.of(measured().stream().map(Subject::person).toList());
    }

    List<Vec3> positions() {
        return subjects.get(0).field().positions();
    }

    private long mostMeasures() {
        return subjects.stream().mapToLong(Subject::measureCount).max().orElse(0);
    }
}
