package org.ambulo.internal.speakers;

import java.util.Arrays;
import org.ambulo.internal.ambisonics.Harmonics;

/**
 * A decoder as it is stored: for N3D harmonics, and with its weights kept apart, so that it can also play a lower order.
 * Its methods are [control].
 *
 * @param rows one for each loudspeaker, in ACN order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record DecoderMatrix(double[][] rows, Weighting weighting) {
    public int order() {
        return Harmonics.orderWithin(rows[0].length);
    }

    /**
     * The gains from AmbiX to each loudspeaker, with the weights, at this order or a lower one. What the weights and the missing
     * degrees take from the level is partly made up, by the factor that IEM's decoders were measured to have: the fourth root of
     * the number of stored degrees over the sum of the weights.
     */
    public double[][] gains(int order) {
        double[] weights = weighting.byDegree(order);
        double level = Math.pow((order() + 1) / Arrays.stream(weights).sum(), 0.25);
        double[][] gains = new double[rows.length][Harmonics.channels(order)];
        for (int row = 0; row < rows.length; row++) {
            double[] stored = rows[row];
            Arrays.setAll(gains[row], c -> {
                int degree = Harmonics.degree(c);
                return level * stored[c] * Math.sqrt(2 * degree + 1) * weights[degree];
            });
        }
        return gains;
    }
}
