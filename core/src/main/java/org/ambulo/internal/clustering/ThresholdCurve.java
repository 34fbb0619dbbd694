package org.ambulo.internal.clustering;

import java.util.List;

/**
 * The minimum audible angle. The paper prints no coefficients, so this is a reconstruction: a parabola through its means,
 * and a log-normal spread over listeners from its F statistic. One thread at a time.
 */
public final class ThresholdCurve {
    /** The angles from the focus at which the paper measured. */
    public static final List<Double> MEASURED_DEG = List.of(0.0, 30.0, 60.0);

    private static final double SPREAD = 0.346;
    private static final double LOG_MEDIAN = -0.060;
    private static final double STEP_DEG = 30;

    /** At each measured angle, the threshold over the population's mean. */
    private final double[] ratios = new double[MEASURED_DEG.size()];

    private double percentile = Double.NaN;
    private double deviate;

    /** [audio] {@code ownDeg} has a listener's thresholds at the measured angles, and NaN where the percentile's holds. */
    public void set(double wanted, double[] ownDeg) {
        if (wanted != percentile) {
            percentile = wanted;
            deviate = 0;
            for (int i = 0; i < 12; i++) deviate -= (normalBelow(deviate) - wanted / 100) / density(deviate);
        }
        for (int i = 0; i < ratios.length; i++)
            ratios[i] = Double.isNaN(ownDeg[i])
                    ? Math.exp(SPREAD * deviate + LOG_MEDIAN)
                    : ownDeg[i] / meanDeg(i * STEP_DEG);
    }

    /** [audio] The threshold at an angle from the focus. */
    double degreesAt(double angleDeg) {
        double at = Math.min(ratios.length - 1, angleDeg / STEP_DEG);
        int below = Math.min(ratios.length - 2, (int) at);
        return meanDeg(angleDeg) * (ratios[below] + (at - below) * (ratios[below + 1] - ratios[below]));
    }

    /** [audio] The percentile whose thresholds are this many times wider. */
    double percentileAt(double widening) {
        return widening == 1 ? percentile : 100 * normalBelow(Math.min(6, deviate + Math.log(widening) / SPREAD));
    }

    private static double meanDeg(double angleDeg) {
        return (0.0032944 * angleDeg + 0.1795) * angleDeg + 3.46;
    }

    private static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** The normal distribution, by its series {@code z + z^3 / 3 + z^5 / 15 + ...}. */
    private static double normalBelow(double z) {
        double sum = 0;
        double term = z;
        for (int n = 3; Math.abs(term) > 1e-15; n += 2) {
            sum += term;
            term *= z * z / n;
        }
        return 0.5 + density(z) * sum;
    }
}
