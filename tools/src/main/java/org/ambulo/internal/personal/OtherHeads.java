package org.ambulo.internal.personal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Shells;
import org.ambulo.internal.personal.learning.Matrices;

/** Fits the heads of other databases in with the subjects', for the network's pre-training. */
final class OtherHeads {
    private OtherHeads() {}

    /** The subjects' positions, and their farthest directions again at each nearer distance of a head that has several. */
    static List<Vec3> positions(Cohort cohort) {
        List<List<Integer>> own = shells(cohort.positions());
        List<Vec3> positions = new ArrayList<>(cohort.positions());
        double nearest = Grids.metres(cohort.positions().get(own.get(0).get(0)));
        for (Field other : cohort.others()) {
            List<List<Integer>> shells = shells(other.positions());
            for (int s = shells.size() - 2; s >= 0; s--) {
                double metres = other.positions().get(shells.get(s).get(0)).length();
                if (metres > nearest - 0.04) continue;
                own.get(own.size() - 1)
                        .forEach(p ->
                                positions.add(cohort.positions().get(p).unit().times(metres)));
                nearest = metres;
            }
        }
        return positions;
    }

    /**
     * Databases differ in their loudspeakers, their equalisation and whether they keep the gain of distance, which the network
     * would take for an effect of position. So a head's farthest positions get the subjects' mean spectrum, the others get the
     * same filter, and all distances get the same mean level at 0.5 kHz.
     */
    static Field equalised(Field field, float[] common) {
        int lowBin = 3;
        List<List<Integer>> shells = shells(field.positions());
        List<float[]> means = shells.stream()
                .map(shell ->
                        Matrices.mean(shell.stream().map(field.rows()::get).toList()))
                .toList();
        float[] far = means.get(means.size() - 1);
        List<float[]> rows = new ArrayList<>(field.rows());
        for (int s = 0; s < shells.size(); s++) {
            float[] change = Matrices.mix(List.of(common, far), 1, -1);
            for (int i = 0; i < Spectra.DELAY; i++) change[i] += far[lowBin] - means.get(s)[lowBin];
            change[Spectra.DELAY] = 0;
            for (int p : shells.get(s)) rows.set(p, Matrices.mix(List.of(rows.get(p), change), 1, 1));
        }
        return new Field(field.positions(), rows);
    }

    /** The indices of the positions, in groups of about equal distance, nearest first. */
    private static List<List<Integer>> shells(List<Vec3> positions) {
        return Shells.full(IntStream.range(0, positions.size()).boxed().toList(), positions::get);
    }
}
