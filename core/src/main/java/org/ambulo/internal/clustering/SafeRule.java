package org.ambulo.internal.clustering;

import org.ambulo.internal.geometry.Angles;
import org.ambulo.internal.geometry.Propagation;

/**
 * Goes by the true angle between a source and its cluster, so that left and right, front and back, and elevations stay
 * apart. A source's threshold is that of its lateral angle, the angle from the median plane, and holds its 60-degree
 * value beyond, where nothing was measured.
 */
final class SafeRule implements Rule {
    // Parts of a source's threshold: how far from a cluster it may be before joining and after, and how far a newcomer
    // may push those who are there. It must leave at the whole threshold.
    private static final double REACH = 0.95;
    private static final double JOIN = 0.65;
    private static final double PUSH = 0.85;
    /** How much members may differ in 1 / r under a metre, where distance changes the cues at the ears. */
    private static final double NEARNESS_PER_METRE = 1;

    private static final double WIDEST_LATERAL_DEG = 60;

    private final Clusters clusters;
    private final ThresholdCurve curve;
    /** Each threshold as the square of its chord. */
    private final double[] limits;

    private final double[] centre = new double[3];
    private double nearnessLimit;

    SafeRule(Clusters clusters, ThresholdCurve curve) {
        this.clusters = clusters;
        this.curve = curve;
        limits = new double[clusters.powers.length];
    }

    @Override
    public void measure(int source, double[] focus, double widening) {
        double lateralDeg = Math.abs(90 - Math.toDegrees(Angles.acos(clusters.sources.along(source, focus, 3))));
        double rad = Math.toRadians(widening * curve.degreesAt(Math.min(WIDEST_LATERAL_DEG, lateralDeg)));
        // A little under the true chord; past half a turn it grows on, so that any budget can be met.
        double chord = rad * (1 - Math.min(rad * rad, Math.PI * Math.PI) / 24);
        limits[source] = chord * chord;
        nearnessLimit = NEARNESS_PER_METRE * widening;
    }

    /** Once round the head, from the focus. */
    @Override
    public double rank(int source, double[] focus) {
        return Math.atan2(-clusters.sources.along(source, focus, 3), -clusters.sources.along(source, focus, 0));
    }

    @Override
    public int misfit(int cluster) {
        clusters.settle(cluster);
        int worst = Clusters.NONE;
        double most = 1;
        for (int source = clusters.firstMember(cluster);
                source != Clusters.NONE;
                source = clusters.nextMember(source)) {
            double strain = Math.max(
                    strain(source, clusters.centres.directions, 3 * cluster), nearnessStrain(source, cluster) * JOIN);
            if (strain <= most) continue;
            most = strain;
            worst = source;
        }
        return worst;
    }

    @Override
    public int home(int source, int except) {
        clusters.settle();
        int nearest = Clusters.NONE;
        double closest = 1 - REACH * REACH * limits[source] / 2;
        for (int i = 0; i < clusters.count(); i++) {
            int cluster = clusters.live(i);
            double cos = clusters.sources.along(source, clusters.centres.directions, 3 * cluster);
            if (cos < closest || cluster == except || nearnessStrain(source, cluster) > 1) continue;
            closest = cos;
            nearest = cluster;
        }
        return nearest != Clusters.NONE && admits(nearest, source) ? nearest : Clusters.NONE;
    }

    private boolean admits(int cluster, int newcomer) {
        clusters.centreWith(cluster, newcomer, centre);
        if (strain(newcomer, centre, 0) > JOIN * JOIN) return false;
        for (int source = clusters.firstMember(cluster);
                source != Clusters.NONE;
                source = clusters.nextMember(source)) {
            double after = strain(source, centre, 0);
            if (after > PUSH * PUSH && after > strain(source, clusters.centres.directions, 3 * cluster)) return false;
        }
        return true;
    }

    /** The square of how far a source is from a direction, in its thresholds. */
    private double strain(int source, double[] directions, int offset) {
        return (2 - 2 * clusters.sources.along(source, directions, offset)) / limits[source];
    }

    private double nearnessStrain(int source, int cluster) {
        return Math.abs(nearness(clusters.sources.metres[source]) - nearness(clusters.centres.metres[cluster]))
                / nearnessLimit;
    }

    private static double nearness(double metres) {
        return metres >= 1 ? 1 : 1 / Math.max(Propagation.NEAREST_METRES, metres);
    }
}
