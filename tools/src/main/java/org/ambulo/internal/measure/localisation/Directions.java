package org.ambulo.internal.measure.localisation;

import java.util.List;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;

/** Finds responses by their direction. All methods are [control]. */
public final class Directions {
    private static final double SPHERE_SQUARE_DEG = 4 * 180 * 180 / Math.PI;

    private Directions() {}

    /** As unit vectors. */
    static List<Vec3> of(List<Hrir> hrirs) {
        return hrirs.stream().map(hrir -> hrir.position().unit()).toList();
    }

    /** Those of a set's directions that cover the sphere evenly, about every {@code stepDeg}. */
    public static List<Vec3> spread(Hrtf hrtf, double stepDeg) {
        return of(nearest(
                hrtf.farField(),
                SphereGrid.even((int) (SPHERE_SQUARE_DEG / (stepDeg * stepDeg))).directions()));
    }

    /** The nearest response to each direction, each once. */
    static List<Hrir> nearest(List<Hrir> hrirs, List<Vec3> directions) {
        List<Vec3> units = of(hrirs);
        return directions.stream()
                .map(direction -> hrirs.get(indexOfNearest(units, direction)))
                .distinct()
                .toList();
    }

    static Hrir nearest(List<Hrir> hrirs, Vec3 direction) {
        return hrirs.get(indexOfNearest(of(hrirs), direction));
    }

    /** Among unit vectors. */
    public static int indexOfNearest(List<Vec3> units, Vec3 direction) {
        int best = 0;
        double bestDot = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < units.size(); i++) {
            double dot = units.get(i).dot(direction);
            if (dot <= bestDot) continue;
            bestDot = dot;
            best = i;
        }
        return best;
    }

    /** The angle between two vectors. */
    public static double angleDeg(Vec3 a, Vec3 b) {
        return Math.toDegrees(Math.atan2(a.cross(b).length(), a.dot(b)));
    }
}
