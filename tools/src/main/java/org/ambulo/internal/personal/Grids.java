package org.ambulo.internal.personal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Shells;

/** Sets of source positions. */
public final class Grids {
    private static final int STEP_DEG = 5;

    private Grids() {}

    /** The whole sphere, about every 5 degrees, with front, back, both sides and both poles. */
    public static List<Vec3> sphere(double metres) {
        List<Vec3> positions = new ArrayList<>();
        for (int elevation = -90; elevation <= 90; elevation += STEP_DEG) {
            long count = Math.max(1, 4 * Math.round(90.0 / STEP_DEG * Math.cos(Math.toRadians(elevation))));
            for (int i = 0; i < count; i++) positions.add(Vec3.polar(360.0 * i / count, elevation, metres));
        }
        return positions;
    }

    /** Lu and Qi's 19,800 positions: every 10 cm from 0.2 to 1.2 m, and every 5 degrees from 30 below the horizon upward. */
    public static List<Vec3> dense() {
        List<Vec3> positions = new ArrayList<>();
        for (int decimetres = 2; decimetres <= 12; decimetres++) {
            for (int elevation = -30; elevation <= 90; elevation += STEP_DEG) {
                for (int azimuth = 0; azimuth < 360; azimuth += STEP_DEG)
                    positions.add(Vec3.polar(azimuth, elevation, decimetres / 10.0));
            }
        }
        return positions;
    }

    /** Infinite for the far field. */
    static double metres(Vec3 position) {
        return Shells.metres(position.length());
    }

    /** Equal for positions that are the same but for rounding. The odd offset keeps round numbers off the cells' edges. */
    static Vec3 key(Vec3 position) {
        Vec3 scaled = position.times(Double.isInfinite(metres(position)) ? 1000 / position.length() : 1000);
        return new Vec3(Math.floor(scaled.x() + 0.377), Math.floor(scaled.y() + 0.377), Math.floor(scaled.z() + 0.377));
    }

    /** At most {@code most} of the positions, evenly through the list, and the mirror image of each, none twice. */
    static List<Vec3> symmetric(List<Vec3> positions, int most) {
        Map<Vec3, Vec3> kept = new LinkedHashMap<>();
        List<Vec3> thinned = IntStream.range(0, Math.min(most, positions.size()))
                .mapToObj(i -> positions.get((int) ((long) i * positions.size() / Math.min(most, positions.size()))))
                .toList();
        Stream.concat(thinned.stream(), thinned.stream().map(Grids::mirrored))
                .forEach(position -> kept.putIfAbsent(key(position), position));
        return List.copyOf(kept.values());
    }

    /** For each position, the index of the one nearest to its mirror image. */
    static int[] mirrors(List<Vec3> positions) {
        return positions.stream()
                .map(Grids::mirrored)
                .mapToInt(image -> {
                    int nearest = 0;
                    for (int i = 1; i < positions.size(); i++) {
                        if (positions.get(i).distanceTo(image)
                                < positions.get(nearest).distanceTo(image)) nearest = i;
                    }
                    return nearest;
                })
                .toArray();
    }

    static float[][] toTable(List<Vec3> positions) {
        return positions.stream()
                .map(p -> new float[] {(float) p.x(), (float) p.y(), (float) p.z()})
                .toArray(float[][]::new);
    }

    static List<Vec3> ofTable(float[][] table) {
        return Arrays.stream(table).map(row -> new Vec3(row[0], row[1], row[2])).toList();
    }

    private static Vec3 mirrored(Vec3 position) {
        return new Vec3(position.x(), -position.y(), position.z());
    }
}
