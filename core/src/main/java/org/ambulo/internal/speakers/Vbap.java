package org.ambulo.internal.speakers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;

/**
 * Vector-base amplitude panning (Pulkki, 1997): a direction is played by the three corners of its triangle, with the gains that
 * make their directions sum to it, scaled to unit energy. What falls to an imaginary corner is shared by that one's real
 * neighbours, at the level that restores the energy, times its gain. All methods are [control].
 */
final class Vbap {
    /** A direction on an edge must not fall between its two triangles. */
    private static final double EDGE = -1e-9;

    /** The main loudspeakers, and after them the imaginary ones. */
    final List<Loudspeaker> corners;

    final List<Hull.Face> faces;
    final int mains;

    /** For each face, the three rows of the inverse of its corners' directions. */
    private final Vec3[][] inverses;

    /** For each imaginary loudspeaker, the main ones that share its sound, as gains of unit energy. */
    private final double[][] neighbours;

    Vbap(Layout layout) {
        corners = Gaps.filled(layout);
        mains = layout.mains().size();
        List<Vec3> directions = corners.stream().map(Loudspeaker::direction).toList();
        faces = Hull.of(directions);
        inverses = faces.stream()
                .map(face -> inverse(directions.get(face.a()), directions.get(face.b()), directions.get(face.c())))
                .toArray(Vec3[][]::new);
        neighbours = IntStream.range(mains, corners.size())
                .mapToObj(this::neighboursOf)
                .toArray(double[][]::new);
    }

    /** A gain for each main loudspeaker. */
    double[] gains(Vec3 direction) {
        double[] all = cornerGains(direction);
        double[] gains = Arrays.copyOf(all, mains);
        double[] shared = new double[mains];
        double imaginarySum = 0;
        double keptSum = 0;
        for (int i = mains; i < all.length; i++) {
            for (int k = 0; k < mains; k++) shared[k] += all[i] * neighbours[i - mains][k];
            imaginarySum += all[i];
            keptSum += all[i] * corners.get(i).gain();
        }
        if (imaginarySum < 1e-12) return gains;
        // The positive root of |gains + level * shared|^2 = 1.
        double square = dot(shared, shared);
        double overlap = dot(gains, shared);
        double missing = Math.max(0, 1 - dot(gains, gains));
        double level = (Math.sqrt(overlap * overlap + square * missing) - overlap) / square;
        for (int k = 0; k < mains; k++) gains[k] += keptSum / imaginarySum * level * shared[k];
        return gains;
    }

    /** Whether a direction is played by main loudspeakers alone. */
    boolean covers(Vec3 direction) {
        double[] all = cornerGains(direction);
        return Arrays.stream(all, mains, all.length).sum() < 1e-6;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) sum += a[i] * b[i];
        return sum;
    }

    /** Where triangles overlap, each has an equal say. */
    private double[] cornerGains(Vec3 direction) {
        double[] gains = new double[corners.size()];
        for (int f = 0; f < inverses.length; f++) {
            double a = inverses[f][0].dot(direction);
            if (a < EDGE) continue;
            double b = inverses[f][1].dot(direction);
            double c = inverses[f][2].dot(direction);
            if (b < EDGE || c < EDGE) continue;
            gains[faces.get(f).a()] += Math.max(0, a);
            gains[faces.get(f).b()] += Math.max(0, b);
            gains[faces.get(f).c()] += Math.max(0, c);
        }
        double norm = Math.sqrt(dot(gains, gains));
        return Arrays.stream(gains).map(gain -> gain / norm).toArray();
    }

    /** One that has only imaginary neighbours goes to all the main loudspeakers. */
    private double[] neighboursOf(int imaginary) {
        double[] shares = new double[mains];
        faces.stream()
                .map(Hull.Face::corners)
                .filter(face -> face.contains(imaginary))
                .flatMap(List::stream)
                .filter(corner -> corner < mains)
                .forEach(corner -> shares[corner] = 1);
        if (dot(shares, shares) == 0) Arrays.fill(shares, 1);
        double norm = Math.sqrt(dot(shares, shares));
        return Arrays.stream(shares).map(share -> share / norm).toArray();
    }

    private static Vec3[] inverse(Vec3 a, Vec3 b, Vec3 c) {
        double scale = 1 / a.dot(b.cross(c));
        return new Vec3[] {
            b.cross(c).times(scale), c.cross(a).times(scale), a.cross(b).times(scale)
        };
    }
}
