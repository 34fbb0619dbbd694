package org.ambulo.internal.ambisonics;

import java.util.ArrayList;
import java.util.List;

/**
 * The matrix that rotates a sound field: one square block for each degree, each from the one before by the recursion of
 * Ivanic and Ruedenberg (1996, corrected 1998). The recursion is unrolled once into a list of products. One thread at a
 * time.
 */
public final class HarmonicRotation {
    /** The Cartesian axis of each first-degree channel: y, z, x. */
    private static final int[] AXIS = {1, 2, 0};

    private record Term(int entry, int first, int previous, double factor) {}

    private final double[] entries;
    private final int[] ends;
    private final int[] firsts;
    private final int[] previous;
    private final double[] factors;

    /** [setup] */
    public HarmonicRotation(int order) {
        entries = new double[blockStart(order + 1)];
        List<Term> terms = new ArrayList<>();
        for (int l = 2; l <= order; l++) {
            for (int m = -l; m <= l; m++) {
                for (int n = -l; n <= l; n++) expand(l, m, n, terms);
            }
        }
        ends = new int[entries.length];
        for (int i = 0; i < terms.size(); i++) ends[terms.get(i).entry()] = i + 1;
        firsts = terms.stream().mapToInt(Term::first).toArray();
        previous = terms.stream().mapToInt(Term::previous).toArray();
        factors = terms.stream().mapToDouble(Term::factor).toArray();
    }

    /** [any] Where the block of a degree starts; each block is stored row by row. */
    public static int blockStart(int degree) {
        return degree * (4 * degree * degree - 1) / 3;
    }

    /** [audio] The blocks that move a source from direction d to {@code matrix * d}, for a 3 by 3 matrix by rows. */
    public void compute(double[] matrix, float[] blocks) {
        entries[0] = 1;
        for (int i = 0; i < 9; i++) entries[1 + i] = matrix[3 * AXIS[i / 3] + AXIS[i % 3]];
        int term = 0;
        for (int entry = 10; entry < entries.length; entry++) {
            double sum = 0;
            for (int end = ends[entry]; term < end; term++)
                sum += factors[term] * entries[firsts[term]] * entries[previous[term]];
            entries[entry] = sum;
        }
        for (int i = 0; i < entries.length; i++) blocks[i] = Math.abs(entries[i]) < 1e-12 ? 0 : (float) entries[i];
    }

    /** [control] A rotated copy of a whole signal. */
    public static float[][] rotate(float[][] signal, double[] matrix) {
        int order = Harmonics.orderWithin(signal.length);
        float[] blocks = new float[blockStart(order + 1)];
        new HarmonicRotation(order).compute(matrix, blocks);
        float[][] rotated = new float[signal.length][signal[0].length];
        for (int l = 0; l <= order; l++) {
            for (int m = -l; m <= l; m++) {
                for (int n = -l; n <= l; n++) {
                    float gain = blocks[at(l, m, n)];
                    float[] from = signal[l * l + l + n];
                    float[] to = rotated[l * l + l + m];
                    for (int i = 0; i < to.length; i++) to[i] += gain * from[i];
                }
            }
        }
        return rotated;
    }

    private static int at(int l, int m, int n) {
        return blockStart(l) + (m + l) * (2 * l + 1) + n + l;
    }

    /** The paper's {@code u U + v V + w W}. */
    private static void expand(int l, int m, int n, List<Term> terms) {
        int size = Math.abs(m);
        double denominator = Math.abs(n) == l ? 2 * l * (2 * l - 1) : l * l - n * n;
        double u = Math.sqrt((l * l - m * m) / denominator);
        double v = Math.sqrt((l + size - 1) * (l + size) / denominator) / 2;
        double w = -Math.sqrt((l - size - 1) * (l - size) / denominator) / 2;
        int entry = at(l, m, n);
        int sign = Integer.signum(m);
        addP(entry, l, 0, m, n, u, terms);
        if (m == 0) {
            addP(entry, l, 1, 1, n, -Math.sqrt(2) * v, terms);
            addP(entry, l, -1, -1, n, -Math.sqrt(2) * v, terms);
            return;
        }
        if (size == 1) {
            addP(entry, l, sign, 0, n, Math.sqrt(2) * v, terms);
        } else {
            addP(entry, l, 1, m - sign, n, v, terms);
            addP(entry, l, -1, sign - m, n, -sign * v, terms);
        }
        addP(entry, l, 1, m + sign, n, w, terms);
        addP(entry, l, -1, -m - sign, n, sign * w, terms);
    }

    /** The paper's function P. */
    private static void addP(int entry, int l, int i, int a, int b, double factor, List<Term> terms) {
        if (factor == 0) return;
        if (Math.abs(b) < l) {
            terms.add(new Term(entry, at(1, i, 0), at(l - 1, a, b), factor));
            return;
        }
        int sign = Integer.signum(b);
        terms.add(new Term(entry, at(1, i, 1), at(l - 1, a, b - sign), factor));
        terms.add(new Term(entry, at(1, i, -1), at(l - 1, a, sign - b), -sign * factor));
    }
}
