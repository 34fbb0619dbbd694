package org.ambulo.internal.personal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.personal.learning.Matrices;

/**
 * The mean ear, reshaped by a few patterns and then scaled in frequency, all in proportion to the measures. The right ear is the
 * left one's mirror image.
 *
 * @param tables {@code positions}; {@code common}, the spectrum that all directions share, which is not scaled; {@code ears},
 *     the mean and then the patterns, each with the left ear's spectra end to end; {@code ear slopes}, for each pattern its
 *     slope by sideless measure; {@code delays} and {@code delay slopes} likewise; {@code scale slopes}, for the log of size
 */
record ScalingPredictor(Map<String, float[][]> tables) implements Predictor {
    @Override
    public Field predict(double[] scores) {
        double[] features = Measure.sideless(scores);
        float[] ear = Warp.apply(mix("ears", "ear slopes", features), dot(table("scale slopes")[0], features));
        float[] delays = mix("delays", "delay slopes", features);
        float[] common = table("common")[0];
        List<Vec3> positions = Grids.ofTable(table("positions"));
        int[] mirrors = Grids.mirrors(positions);
        List<float[]> rows = new ArrayList<>();
        for (int p = 0; p < mirrors.length; p++) {
            float[] row = new float[Spectra.WIDTH];
            for (int k = 0; k < Spectra.BINS; k++) {
                row[k] = common[k] + ear[p * Spectra.BINS + k];
                row[Spectra.BINS + k] = common[k] + ear[mirrors[p] * Spectra.BINS + k];
            }
            row[Spectra.DELAY] = delays[p];
            rows.add(row);
        }
        return new Field(positions, rows);
    }

    static double dot(float[] slopes, double[] features) {
        return IntStream.range(0, features.length)
                .mapToDouble(i -> slopes[i] * features[i])
                .sum();
    }

    private float[] mix(String patterns, String slopes, double[] features) {
        return Matrices.mix(
                List.of(table(patterns)),
                DoubleStream.concat(
                                DoubleStream.of(1), Arrays.stream(table(slopes)).mapToDouble(row -> dot(row, features)))
                        .toArray());
    }

    private float[][] table(String name) {
        return Predictor.table(tables, name);
    }
}
