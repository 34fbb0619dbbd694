package org.ambulo.internal.clustering;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Keeps sources in clusters as they move. A source stays until its rule puts it out, and a cluster of some age dissolves
 * if all its members can join others. Audio thread only, once built.
 */
public final class Clusterer {
    // In updates, which come about a hundred times a second.
    private static final int YOUNGEST_TO_DISSOLVE = 16;
    private static final int CALM_BEFORE_NARROWING = 50;
    private static final int DISSOLVE_TRIES = 16;
    private static final double WIDENING_STEP = 1.03;

    public final Clusters clusters;
    public final ThresholdCurve curve = new ThresholdCurve();
    /** The focus's front and left axes, in the room's frame. */
    public final double[] focus = {1, 0, 0, 0, 1, 0};

    private final Rule safe;
    private final Rule paper;
    private final IntPredicate slotIsQuiet;
    private final int[] queue;
    private final double[] ranks;
    private final int[] moved;
    private final long[] openedAt;
    private Rule rule;
    private boolean merging = true;
    private int budget;
    private double widening = 1;
    private long updates;
    private long widenedAt;
    private int cursor;

    /** [setup] {@code slotIsQuiet} says whether an empty slot has faded out, and so is best for a new cluster. */
    public Clusterer(int sources, int slots, IntPredicate slotIsQuiet) {
        this.slotIsQuiet = slotIsQuiet;
        clusters = new Clusters(sources, slots);
        safe = new SafeRule(clusters, curve);
        paper = new PaperRule(clusters, curve);
        rule = safe;
        queue = new int[sources];
        ranks = new double[sources];
        moved = new int[sources];
        openedAt = new long[slots];
        budget = slots;
    }

    /** [audio] Without merging there is no budget, unless the slots are too few for that. */
    public void configure(boolean merge, Model model, int mostClusters) {
        boolean mustMerge = merge || clusters.slots() < queue.length;
        Rule wanted = model == Model.SAFE ? safe : paper;
        if (wanted != rule || mustMerge != merging) {
            clusters.clear();
            widening = 1;
        }
        rule = wanted;
        merging = mustMerge;
        budget = merge ? Math.min(mostClusters, clusters.slots()) : clusters.slots();
    }

    /** [audio] The percentile in force. */
    public double percentile() {
        return curve.percentileAt(widening);
    }

    /** [audio] After any sources, their powers or the focus have changed. */
    public void update() {
        updates++;
        if (clusters.count() < 0.85 * budget && updates - widenedAt > CALM_BEFORE_NARROWING && updates % 4 == 0)
            widening = Math.max(1, widening / WIDENING_STEP);
        for (int source = 0; source < queue.length; source++) {
            if (clusters.powers[source] == 0 && clusters.of(source) != Clusters.NONE)
                clusters.move(source, Clusters.NONE);
        }
        clusters.unsettle();
        if (merging) {
            measureAll();
            for (int i = clusters.count() - 1; i >= 0; i--) evict(clusters.live(i));
            for (int i = 0; i < Math.min(DISSOLVE_TRIES, clusters.count()); i++) {
                cursor = (cursor + 1) % clusters.count();
                if (updates - openedAt[clusters.live(cursor)] >= YOUNGEST_TO_DISSOLVE) dissolve(clusters.live(cursor));
            }
            if (clusters.count() > budget) clusters.clear();
        }
        placeNewcomers();
    }

    /** [audio] Finds a cluster for each source that has power and none, and leaves the others alone if the budget allows. */
    public void placeNewcomers() {
        boolean fromScratch = clusters.count() == 0;
        int waiting = enqueue();
        rule.beginPlacing();
        for (int i = 0; i < waiting; ) {
            if (place(queue[i])) {
                i++;
                continue;
            }
            widening *= WIDENING_STEP;
            widenedAt = updates;
            measureAll();
            rule.beginPlacing();
            if (fromScratch) {
                clusters.clear();
                i = 0;
            }
            for (int c = clusters.count() - 1; c >= 0; c--) dissolve(clusters.live(c));
        }
        clusters.settle();
    }

    /** [audio] */
    public void reset() {
        clusters.clear();
        clusters.sources.reset();
        Arrays.fill(clusters.powers, 0);
        widening = 1;
        updates = 0;
        widenedAt = 0;
        cursor = 0;
    }

    private void measureAll() {
        for (int source = 0; source < queue.length; source++) {
            if (clusters.powers[source] > 0) rule.measure(source, focus, widening);
        }
    }

    private void evict(int cluster) {
        while (clusters.size(cluster) > 0) {
            int misfit = rule.misfit(cluster);
            if (misfit == Clusters.NONE) return;
            clusters.move(misfit, Clusters.NONE);
        }
    }

    /** All members move, or none. */
    private void dissolve(int cluster) {
        int count = 0;
        while (clusters.size(cluster) > 0) {
            int source = clusters.firstMember(cluster);
            int home = rule.home(source, cluster);
            if (home == Clusters.NONE) break;
            clusters.move(source, home);
            moved[count++] = source;
        }
        while (clusters.size(cluster) > 0 && count > 0) clusters.move(moved[--count], cluster);
    }

    /** Sorts by insertion, which allocates nothing and is quick for the few that wait after the start. */
    private int enqueue() {
        int waiting = 0;
        for (int source = 0; source < queue.length; source++) {
            if (clusters.powers[source] == 0 || clusters.of(source) != Clusters.NONE) continue;
            rule.measure(source, focus, widening);
            double rank = merging ? rule.rank(source, focus) : source;
            int at = waiting++;
            for (; at > 0 && ranks[at - 1] > rank; at--) {
                ranks[at] = ranks[at - 1];
                queue[at] = queue[at - 1];
            }
            ranks[at] = rank;
            queue[at] = source;
        }
        return waiting;
    }

    /** False if it needs a cluster beyond the budget. Unmerged, each source has the slot of its own number. */
    private boolean place(int source) {
        int home = merging ? rule.home(source, Clusters.NONE) : source;
        if (home == Clusters.NONE) {
            if (clusters.count() >= budget) return false;
            home = emptySlot();
            openedAt[home] = updates;
            rule.opened(home, source);
        }
        clusters.move(source, home);
        return true;
    }

    private int emptySlot() {
        int fading = Clusters.NONE;
        for (int slot = 0; slot < clusters.slots(); slot++) {
            if (clusters.size(slot) > 0) continue;
            if (slotIsQuiet.test(slot)) return slot;
            fading = slot;
        }
        return fading;
    }
}
