package org.ambulo.internal.hrtf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ambulo.internal.geometry.Vec3;

/** Groups sources by their distance from the head. All methods are [control]. */
public final class Shells {
    private static final double LEAST_SENSIBLE_METRES = 0.1;

    private Shells() {}

    /** A file that gives no sensible distance is a far-field one, at infinity. */
    public static double metres(double statedMetres) {
        return statedMetres < LEAST_SENSIBLE_METRES ? Double.POSITIVE_INFINITY : statedMetres;
    }

    /** Groups of about equal distance, nearest first. */
    static <T> List<List<T>> all(List<T> sources, Function<T, Vec3> position) {
        ToDoubleFunction<T> distance = source -> position.apply(source).length();
        List<List<T>> shells = new ArrayList<>();
        double previous = Double.NEGATIVE_INFINITY;
        for (T source : sources.stream()
                .sorted(Comparator.comparingDouble(each -> Math.rint(100 * distance.applyAsDouble(each))))
                .toList()) {
            double metres = distance.applyAsDouble(source);
            if (metres - previous > Math.max(0.02, 0.03 * metres)) shells.add(new ArrayList<>());
            shells.get(shells.size() - 1).add(source);
            previous = metres;
        }
        return shells;
    }

    /** Those groups that have at least half as many sources as the fullest. */
    public static <T> List<List<T>> full(List<T> sources, Function<T, Vec3> position) {
        List<List<T>> shells = all(sources, position);
        int fullest = shells.stream().mapToInt(List::size).max().orElseThrow();
        return shells.stream().filter(shell -> 2 * shell.size() >= fullest).toList();
    }
}
