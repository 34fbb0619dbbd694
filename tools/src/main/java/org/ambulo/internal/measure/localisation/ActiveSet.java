package org.ambulo.internal.measure.localisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Sums;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Solves one {@link ElasticNet} exactly, by Lawson and Hanson's method for non-negative least squares. Neighbouring
 * directions have nearly equal spectra, on which coordinate descent would crawl. Each solution starts from the one before.
 */
final class ActiveSet {
    /** After a pass over all columns, only so many of the most promising are tried until they are spent. */
    private static final int CANDIDATES = 32;

    /** A slope under this part of the penalty is rounding. */
    private static final double TOLERANCE = 1e-3;

    /** Rounding could let one column come and go for ever. */
    private static final int MOST_STEPS = 5000;

    /** A column with weight, and its products with the target and with each member up to itself. */
    private static final class Member {
        int column;
        double weight;
        double along;
        double[] products = {};
    }

    private final ElasticNet net;
    private final float[] target;
    private final float[] mask;
    private final float[] residual;
    private final float[] slopes;
    private final boolean[] active;
    private final List<Member> members = new ArrayList<>();
    private int[] candidates = {};

    ActiveSet(ElasticNet net, float[] target, IntPredicate usesRow) {
        this.net = net;
        this.target = target;
        mask = new float[target.length];
        for (int r = 0; r < mask.length; r++) mask[r] = usesRow.test(r) ? 1 : 0;
        residual = new float[target.length];
        slopes = new float[net.columns.length];
        active = new boolean[net.columns.length];
    }

    void solve(double penalty) {
        double threshold = penalty / 2 * (1 + TOLERANCE);
        for (int step = 0; step < MOST_STEPS; step++) {
            settle(penalty);
            subtractFit();
            for (int r = 0; r < mask.length; r++) residual[r] *= mask[r];
            int joining = steepest(threshold);
            if (joining < 0) {
                findCandidates(threshold);
                joining = steepest(threshold);
            }
            if (joining < 0) return;
            enlist(joining);
        }
    }

    /** The squared error in the rows that the fit has not seen. */
    double heldOutError() {
        subtractFit();
        return IntStream.range(0, mask.length)
                .mapToDouble(r -> (1 - mask[r]) * residual[r] * residual[r])
                .sum();
    }

    double[] weights() {
        double[] weights = new double[active.length];
        for (Member member : members) weights[member.column] = member.weight;
        return weights;
    }

    private void subtractFit() {
        System.arraycopy(target, 0, residual, 0, target.length);
        for (Member member : members) Sums.addScaled(residual, net.columns[member.column], (float) -member.weight);
    }

    private int steepest(double threshold) {
        int best = -1;
        double most = threshold;
        for (int column : candidates) {
            double slope = active[column] ? 0 : Sums.dot(net.columns[column], 0, residual, residual.length);
            if (slope <= most) continue;
            most = slope;
            best = column;
        }
        return best;
    }

    private void findCandidates(double threshold) {
        Arrays.fill(slopes, 0);
        for (int r = 0; r < mask.length; r++) {
            if (mask[r] > 0) Sums.addScaled(slopes, net.rows[r], residual[r]);
        }
        // Positive floats sort as their bits do.
        long[] keys = new long[slopes.length];
        int count = 0;
        for (int c = 0; c < slopes.length; c++) {
            if (slopes[c] > threshold && !active[c]) keys[count++] = ((long) Float.floatToIntBits(slopes[c]) << 32) | c;
        }
        Arrays.sort(keys, 0, count);
        candidates = Arrays.stream(keys, Math.max(0, count - CANDIDATES), count)
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private void enlist(int column) {
        Member member = new Member();
        member.column = column;
        members.add(member);
        active[column] = true;
        member.along = product(net.columns[column], target);
        member.products = new double[members.size()];
        for (int i = 0; i < members.size(); i++)
            member.products[i] = product(net.columns[column], net.columns[members.get(i).column]);
    }

    private double product(float[] a, float[] b) {
        double sum = 0;
        for (int r = 0; r < mask.length; r++) sum += (double) (mask[r] * a[r]) * b[r];
        return sum;
    }

    /** Moves towards the members' unconstrained optimum, dropping each one whose weight reaches zero on the way. */
    private void settle(double penalty) {
        while (!members.isEmpty()) {
            double[] optimum = optimum(penalty);
            double reach = 1;
            int leaving = -1;
            for (int i = 0; i < optimum.length; i++) {
                double weight = members.get(i).weight;
                if (optimum[i] >= 0 || weight / (weight - optimum[i]) >= reach) continue;
                reach = weight / (weight - optimum[i]);
                leaving = i;
            }
            for (int i = 0; i < optimum.length; i++)
                members.get(i).weight += reach * (optimum[i] - members.get(i).weight);
            if (leaving < 0) return;
            active[members.remove(leaving).column] = false;
            for (Member later : members.subList(leaving, members.size()))
                System.arraycopy(
                        later.products, leaving + 1, later.products, leaving, later.products.length - leaving - 1);
        }
    }

    /** Solves {@code (X'X + lambda I) b = X'y - lambda / 2}. */
    private double[] optimum(double penalty) {
        int count = members.size();
        DMatrixRMaj gram = new DMatrixRMaj(count, count);
        DMatrixRMaj right = new DMatrixRMaj(count, 1);
        for (int i = 0; i < count; i++) {
            Member member = members.get(i);
            for (int j = 0; j <= i; j++) {
                gram.unsafe_set(i, j, member.products[j]);
                gram.unsafe_set(j, i, member.products[j]);
            }
            gram.add(i, i, penalty);
            right.data[i] = member.along - penalty / 2;
        }
        DMatrixRMaj solution = new DMatrixRMaj(count, 1);
        CommonOps_DDRM.solveSPD(gram, right, solution);
        return solution.data;
    }
}
