package org.ambulo.internal.measure.localisation;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The four scores of Crawford, Audfray and Jot, which they call MOS-1 to MOS-4. Less is better in each.
 *
 * @param centroidDeg from the intended direction to the centroid of the elastic net's weights
 * @param spreadDeg the RMS angle of those weights round their centroid
 * @param nearestDeg from the intended direction to the one at the least Jensen-Shannon distance
 * @param diffuseness the mean over the reference's directions of their similarity, 1 for the nearest and 0 for the farthest,
 *     times their angle from the intended direction in half turns
 */
public record SpectralScore(double centroidDeg, double spreadDeg, double nearestDeg, double diffuseness) {
    /** [any] MOS-1 to MOS-4. */
    public double[] values() {
        return new double[] {centroidDeg, spreadDeg, nearestDeg, diffuseness};
    }

    /** [control] Of each score. */
    public static SpectralScore mean(List<SpectralScore> scores) {
        IntToDoubleFunction mean = i -> scores.stream()
                .mapToDouble(score -> score.values()[i])
                .average()
                .orElseThrow();
        return new SpectralScore(
                mean.applyAsDouble(0), mean.applyAsDouble(1), mean.applyAsDouble(2), mean.applyAsDouble(3));
    }
}
