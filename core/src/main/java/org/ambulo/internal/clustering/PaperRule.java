package org.ambulo.internal.clustering;

import java.util.Arrays;
import org.ambulo.internal.geometry.Angles;

/**
 * The paper's figure 6. Sources are taken in order of their unsigned angle from the focus; the first without a cluster
 * opens a window one threshold wide, and all within it join. Later the windows stay where they are, with a margin.
 */
final class PaperRule implements Rule {
    /** In widths of the window: how far outside it a source may join once it is there, and stay. */
    private static final double JOIN_MARGIN = 0.2;

    private static final double STAY_MARGIN = 0.4;

    private final Clusters clusters;
    private final ThresholdCurve curve;
    private final double[] anglesDeg;
    private final double[] startsDeg;
    /** Whether a window was opened in this round, and so has no margin. */
    private final boolean[] fresh;

    private double widening = 1;

    PaperRule(Clusters clusters, ThresholdCurve curve) {
        this.clusters = clusters;
        this.curve = curve;
        anglesDeg = new double[clusters.powers.length];
        startsDeg = new double[clusters.slots()];
        fresh = new boolean[clusters.slots()];
    }

    @Override
    public void measure(int source, double[] focus, double factor) {
        anglesDeg[source] = Math.toDegrees(Angles.acos(clusters.sources.along(source, focus, 0)));
        widening = factor;
    }

    @Override
    public double rank(int source, double[] focus) {
        return anglesDeg[source];
    }

    @Override
    public int misfit(int cluster) {
        double widthDeg = widthDeg(cluster);
        for (int source = clusters.firstMember(cluster);
                source != Clusters.NONE;
                source = clusters.nextMember(source)) {
            if (outside(source, cluster, widthDeg) > STAY_MARGIN) return source;
        }
        return Clusters.NONE;
    }

    @Override
    public int home(int source, int except) {
        int best = Clusters.NONE;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < clusters.count(); i++) {
            int cluster = clusters.live(i);
            double outside = outside(source, cluster, widthDeg(cluster));
            if (cluster == except
                    || outside >= least
                    || outside > (fresh[cluster] || except != Clusters.NONE ? 0 : JOIN_MARGIN)) continue;
            least = outside;
            best = cluster;
        }
        return best;
    }

    @Override
    public void beginPlacing() {
        Arrays.fill(fresh, false);
    }

    @Override
    public void opened(int cluster, int source) {
        startsDeg[cluster] = anglesDeg[source];
        fresh[cluster] = true;
    }

    private double widthDeg(int cluster) {
        return widening * curve.degreesAt(startsDeg[cluster]);
    }

    /** In widths; zero or less inside. */
    private double outside(int source, int cluster, double widthDeg) {
        double at = (anglesDeg[source] - startsDeg[cluster]) / widthDeg;
        return Math.max(-at, at - 1);
    }
}
