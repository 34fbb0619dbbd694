package org.ambulo.internal.hrtf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;

/**
 * The directions that a decoder is fitted at. Each measurement weighs as much as the area nearest to it. A hole in the
 * grid is filled with stand-ins that repeat the nearest measurement at a small weight: that regularises the fit at every
 * order, and leaves the hole with a plausible level where a plain penalty would leave it silent.
 */
final class FitGrid {
    private static final double HOLE_DEG = 12;
    private static final double HOLE_COS = Math.cos(Math.toRadians(HOLE_DEG));
    private static final double HOLE_WEIGHT = 0.05;
    private static final SphereGrid FILLERS = SphereGrid.even(600);
    /** A denser set is thinned to about this many directions. */
    private static final int MOST_ROWS = 3000;

    /** Kept, since making it leaves tens of megabytes of garbage. */
    private static final SphereGrid AREA_PROBES = SphereGrid.even(12_000);

    record Row(Vec3 direction, Hrir hrir, double weight) {}

    private final List<Row> rows = new ArrayList<>();
    private final double[] units;
    private final double coverage;
    private final int measuredRows;

    FitGrid(List<Hrir> hrirs) {
        units = hrirs.stream()
                .map(hrir -> hrir.position().unit())
                .flatMapToDouble(u -> DoubleStream.of(u.x(), u.y(), u.z()))
                .toArray();
        double[] areas = new double[hrirs.size()];
        SphereGrid probes = hrirs.size() > MOST_ROWS ? SphereGrid.even(MOST_ROWS) : AREA_PROBES;
        int[] belt = {};
        for (int p = 0; p < probes.areas().size(); p++) {
            Vec3 probe = probes.directions().get(p);
            if (p == 0 || probe.z() != probes.directions().get(p - 1).z()) belt = belt(probe.elevationDeg());
            int nearest = nearest(probe, belt);
            if (cos(nearest, probe) >= HOLE_COS)
                areas[nearest] += probes.areas().get(p);
        }
        coverage = Arrays.stream(areas).sum();
        for (int i = 0; i < areas.length; i++) {
            if (areas[i] > 0) rows.add(new Row(hrirs.get(i).position().unit(), hrirs.get(i), areas[i]));
        }
        measuredRows = rows.size();
        int[] all = IntStream.range(0, hrirs.size()).toArray();
        for (int p = 0; p < FILLERS.areas().size(); p++) {
            Vec3 filler = FILLERS.directions().get(p);
            int nearest = nearest(filler, all);
            if (cos(nearest, filler) < HOLE_COS)
                rows.add(new Row(
                        filler,
                        hrirs.get(nearest),
                        HOLE_WEIGHT * FILLERS.areas().get(p)));
        }
    }

    List<Row> rows() {
        return rows;
    }

    Row nearestMeasured(Vec3 direction) {
        return Collections.max(
                rows.subList(0, measuredRows),
                Comparator.comparingDouble(row -> row.direction().dot(direction)));
    }

    /** These come first, before the stand-ins. */
    int measuredRows() {
        return measuredRows;
    }

    /** The part of the sphere within 12 degrees of a measurement. */
    double coverage() {
        return coverage;
    }

    /** The measurements that can be near enough to a probe at this elevation. */
    private int[] belt(double elevationDeg) {
        double low = Math.sin(Math.toRadians(Math.max(-90, elevationDeg - HOLE_DEG - 1)));
        double high = Math.sin(Math.toRadians(Math.min(90, elevationDeg + HOLE_DEG + 1)));
        return IntStream.range(0, units.length / 3)
                .filter(i -> units[3 * i + 2] >= low - 1e-9 && units[3 * i + 2] <= high + 1e-9)
                .toArray();
    }

    private int nearest(Vec3 direction, int[] among) {
        int best = 0;
        double bestCos = -2;
        for (int i : among) {
            double cos = cos(i, direction);
            if (cos > bestCos) {
                bestCos = cos;
                best = i;
            }
        }
        return best;
    }

    private double cos(int index, Vec3 direction) {
        return units[3 * index] * direction.x()
                + units[3 * index + 1] * direction.y()
                + units[3 * index + 2] * direction.z();
    }
}
