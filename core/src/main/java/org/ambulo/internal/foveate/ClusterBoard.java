package org.ambulo.internal.foveate;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.ambulo.api.Clustering;
import org.ambulo.internal.clustering.Clusterer;
import org.ambulo.internal.clustering.Clusters;
import org.ambulo.internal.geometry.Vec3;

/** Shows the audio thread's clusters to other threads. The writer never waits; a reader that was overtaken reads again. */
final class ClusterBoard {
    private record Entry(
            int number, List<Integer> sources, double azimuthDeg, double elevationDeg, double distanceMetres)
            implements Clustering.Cluster {}

    private record Snapshot(List<Clustering.Cluster> clusters, double percentile) implements Clustering {}

    /** Odd while being written. */
    private final AtomicLong edition = new AtomicLong();

    private final int[] clusterOf;
    private final double[] directions;
    private final double[] metres;
    private double percentile;

    ClusterBoard(int sources, int slots) {
        clusterOf = new int[sources];
        Arrays.fill(clusterOf, Clusters.NONE);
        directions = new double[3 * slots];
        metres = new double[slots];
    }

    /** [audio] */
    void post(Clusterer clusterer) {
        edition.incrementAndGet();
        for (int source = 0; source < clusterOf.length; source++) clusterOf[source] = clusterer.clusters.of(source);
        System.arraycopy(clusterer.clusters.centres.directions, 0, directions, 0, directions.length);
        System.arraycopy(clusterer.clusters.centres.metres, 0, metres, 0, metres.length);
        percentile = clusterer.percentile();
        edition.incrementAndGet();
    }

    /** [control] */
    Clustering read() {
        while (true) {
            long before = edition.get();
            int[] members = clusterOf.clone();
            double[] units = directions.clone();
            double[] distances = metres.clone();
            double inForce = percentile;
            VarHandle.acquireFence();
            if (before % 2 == 0 && edition.get() == before)
                return new Snapshot(entries(members, units, distances), inForce);
            Thread.onSpinWait();
        }
    }

    private static List<Clustering.Cluster> entries(int[] clusterOf, double[] directions, double[] metres) {
        Map<Integer, List<Integer>> members = new TreeMap<>();
        for (int source = 0; source < clusterOf.length; source++) {
            if (clusterOf[source] != Clusters.NONE)
                members.computeIfAbsent(clusterOf[source], unused -> new ArrayList<>())
                        .add(source + 1);
        }
        return members.entrySet().stream()
                .<Clustering.Cluster>map(cluster -> {
                    int slot = cluster.getKey();
                    Vec3 direction = new Vec3(directions[3 * slot], directions[3 * slot + 1], directions[3 * slot + 2]);
                    return new Entry(
                            slot + 1,
                            List.copyOf(cluster.getValue()),
                            direction.azimuthDeg(),
                            direction.elevationDeg(),
                            metres[slot]);
                })
                .toList();
    }
}
