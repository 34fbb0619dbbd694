package org.ambulo.internal.clustering;

import java.util.Arrays;
import org.ambulo.internal.geometry.Propagation;

/** Which source is in which cluster, and where each cluster sits. A cluster keeps its slot while it has members. Audio thread only. */
public final class Clusters {
    public static final int NONE = -1;

    public final Bearings sources;
    /** Each source's power at the listener; zero leaves it out. */
    public final double[] powers;
    /** Of the clusters: up to date after {@link #settle}, and kept when one empties. */
    public final Bearings centres;

    private final int[] clusterOf;
    private final int[] next;
    private final int[] first;
    private final int[] sizes;
    /** For each cluster, the sum of power times direction. */
    private final double[] sums;

    private final boolean[] unsettled;
    /** The slots in use, in no order. */
    private final int[] live;

    private int count;

    Clusters(int sourceCount, int slots) {
        sources = new Bearings(sourceCount);
        powers = new double[sourceCount];
        centres = new Bearings(slots);
        clusterOf = new int[sourceCount];
        next = new int[sourceCount];
        first = new int[slots];
        sizes = new int[slots];
        sums = new double[3 * slots];
        unsettled = new boolean[slots];
        live = new int[slots];
        clear();
    }

    /** [audio] */
    public int of(int source) {
        return clusterOf[source];
    }

    /** [audio] */
    int count() {
        return count;
    }

    /** [any] */
    int slots() {
        return sizes.length;
    }

    /** [audio] */
    public int size(int cluster) {
        return sizes[cluster];
    }

    int live(int index) {
        return live[index];
    }

    int firstMember(int cluster) {
        return first[cluster];
    }

    int nextMember(int source) {
        return next[source];
    }

    void clear() {
        Arrays.fill(clusterOf, NONE);
        Arrays.fill(first, NONE);
        Arrays.fill(sizes, 0);
        count = 0;
    }

    /** Takes a source out of its cluster, if any, and puts it into another, or {@link #NONE}. */
    void move(int source, int to) {
        if (clusterOf[source] != NONE) remove(source, clusterOf[source]);
        clusterOf[source] = to;
        if (to == NONE) return;
        if (sizes[to]++ == 0) live[count++] = to;
        next[source] = first[to];
        first[to] = source;
        unsettled[to] = true;
    }

    /** After the sources have moved. */
    void unsettle() {
        Arrays.fill(unsettled, true);
    }

    /** Puts each cluster at the power-weighted mean of its members' directions, and of their inverse distances. */
    void settle() {
        for (int i = 0; i < count; i++) {
            if (unsettled[live[i]]) settle(live[i]);
        }
    }

    /** The direction that a settled cluster would have with one more member. */
    void centreWith(int cluster, int source, double[] direction) {
        double squares = 1e-300;
        for (int axis = 0; axis < 3; axis++) {
            direction[axis] = sums[3 * cluster + axis] + powers[source] * sources.directions[3 * source + axis];
            squares += direction[axis] * direction[axis];
        }
        for (int axis = 0; axis < 3; axis++) direction[axis] /= Math.sqrt(squares);
    }

    void settle(int cluster) {
        double x = 0;
        double y = 0;
        double z = 0;
        double power = 0;
        double nearness = 0;
        for (int source = first[cluster]; source != NONE; source = next[source]) {
            x += powers[source] * sources.directions[3 * source];
            y += powers[source] * sources.directions[3 * source + 1];
            z += powers[source] * sources.directions[3 * source + 2];
            power += powers[source];
            nearness += powers[source] / Math.max(Propagation.NEAREST_METRES, sources.metres[source]);
        }
        sums[3 * cluster] = x;
        sums[3 * cluster + 1] = y;
        sums[3 * cluster + 2] = z;

        // Members that cancel, as left and right can in the paper's model, leave the direction of one of them.
        System.arraycopy(sources.directions, 3 * first[cluster], centres.directions, 3 * cluster, 3);
        centres.point(cluster, x / power, y / power, z / power);
        centres.metres[cluster] = power / nearness;
        unsettled[cluster] = false;
    }

    private void remove(int source, int from) {
        if (first[from] == source) {
            first[from] = next[source];
        } else {
            int before = first[from];
            while (next[before] != source) before = next[before];
            next[before] = next[source];
        }
        unsettled[from] = true;
        if (--sizes[from] > 0) return;
        int index = 0;
        while (live[index] != from) index++;
        live[index] = live[--count];
    }
}
