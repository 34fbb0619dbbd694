package org.ambulo.internal.speakers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ambulo.internal.geometry.Vec3;

/**
 * Adds the imaginary loudspeakers that a layout lacks. Panning needs triangles all round the listener, so a dome gets one
 * below, a ring one at each pole, and a layout that is open at a side, such as stereo, one in the middle of each opening.
 *
 * <p>Their sound goes to their neighbours, so that none is lost. The exception is the one under a dome, which is dropped:
 * spreading it over the lowest ring makes the horizon louder than the rest.
 */
final class Gaps {
    /** A pole is filled unless a loudspeaker is this high, or this low. A tetrahedron just needs none. */
    private static final double POLE_SINE = Math.sin(Math.toRadians(19));

    /** A gap is filled from a radius of 85 degrees, where a pair of loudspeakers is almost opposite. */
    private static final double WIDEST_COSINE = Math.cos(Math.toRadians(85));

    private static final double TIE = 1e-6;
    private static final Vec3 UP = new Vec3(0, 0, 1);

    private Gaps() {}

    /** [control] The main loudspeakers, then the layout's own imaginary ones, and then those that are added. */
    static List<Loudspeaker> filled(Layout layout) {
        List<Loudspeaker> all = new ArrayList<>(layout.mains());
        all.addAll(layout.imaginary());
        boolean openAbove = isOpen(all, UP);
        if (isOpen(all, UP.times(-1))) all.add(Loudspeaker.imaginary(new Vec3(0, 0, -1), openAbove ? 1 : 0));
        if (openAbove) fill(all, UP);
        // A hull needs three corners. These two are one high and one low, so the front is free.
        if (all.size() == 2) fill(all, new Vec3(1, 0, 0));
        for (List<Vec3> gaps = widest(all); !gaps.isEmpty(); gaps = widest(all)) {
            for (Vec3 middle : gaps) {
                if (all.stream().noneMatch(each -> each.direction().dot(middle) > 0.9)) fill(all, middle);
            }
        }
        return all;
    }

    private static boolean isOpen(List<Loudspeaker> all, Vec3 pole) {
        return all.stream().noneMatch(each -> each.direction().dot(pole) > POLE_SINE);
    }

    private static void fill(List<Loudspeaker> all, Vec3 direction) {
        all.add(Loudspeaker.imaginary(direction, 1));
    }

    /** The middle of the widest gap, if it is too wide, and of all that are as wide, so that a symmetry is kept. */
    private static List<Vec3> widest(List<Loudspeaker> all) {
        List<Hull.Face> faces = Hull.of(all.stream().map(Loudspeaker::direction).toList());
        double least = faces.stream()
                .min(Comparator.comparingDouble(Hull.Face::distance))
                .orElseThrow()
                .distance();
        return faces.stream()
                .filter(face -> least < WIDEST_COSINE && face.distance() < least + TIE)
                .map(Hull.Face::normal)
                .toList();
    }
}
