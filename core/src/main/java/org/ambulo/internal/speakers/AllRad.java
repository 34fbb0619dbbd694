package org.ambulo.internal.speakers;

import java.util.Arrays;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;

/**
 * All-round Ambisonic decoding (Zotter and Frank, "All-Round Ambisonic Panning and Decoding", JAES 60, 2012). Ambisonics is
 * easy to decode for very many evenly spread loudspeakers: each gets the harmonics of its own direction. AllRAD does that for
 * virtual ones, and pans each of them to the real layout by {@link Vbap}. The two steps multiply out to one matrix.
 */
final class AllRad {
    private static final SphereGrid VIRTUAL = SphereGrid.even(20_000);

    private AllRad() {}

    /** [control] */
    static DecoderMatrix design(Vbap panner, int order) {
        double[][] rows = new double[panner.mains][Harmonics.channels(order)];
        for (int v = 0; v < VIRTUAL.directions().size(); v++) {
            Vec3 direction = VIRTUAL.directions().get(v);
            double[] harmonics = n3d(order, direction);
            double[] gains = panner.gains(direction);
            for (int k = 0; k < rows.length; k++) {
                double share = gains[k] * VIRTUAL.areas().get(v);
                for (int c = 0; share != 0 && c < harmonics.length; c++) rows[k][c] += share * harmonics[c];
            }
        }
        double loudest = panner.corners.subList(0, panner.mains).stream()
                .mapToDouble(main -> energy(rows, n3d(order, main.direction())))
                .max()
                .orElseThrow();
        for (double[] row : rows) Arrays.setAll(row, c -> row[c] / Math.sqrt(loudest));
        return new DecoderMatrix(rows, Weighting.MAX_RE);
    }

    private static double energy(double[][] rows, double[] harmonics) {
        return Arrays.stream(rows)
                .mapToDouble(row -> Math.pow(Vbap.dot(row, harmonics), 2))
                .sum();
    }

    private static double[] n3d(int order, Vec3 direction) {
        double[] harmonics = Harmonics.of(order, direction);
        for (int c = 0; c < harmonics.length; c++) harmonics[c] *= Math.sqrt(2 * Harmonics.degree(c) + 1);
        return harmonics;
    }
}
