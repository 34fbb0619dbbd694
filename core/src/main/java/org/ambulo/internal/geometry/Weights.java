package org.ambulo.internal.geometry;

/** A short list of indices with weights, of fixed capacity, for reuse on the audio thread. One thread at a time. */
public final class Weights {
    /** Lesser weights are rounding noise, and not worth a convolution. */
    private static final double NEGLIGIBLE = 1e-7;

    private final int[] indices;
    private final double[] values;
    private int size;

    /** [setup] */
    public Weights(int capacity) {
        indices = new int[capacity];
        values = new double[capacity];
    }

    /** [audio] */
    public void clear() {
        size = 0;
    }

    /** [audio] Adds to the weight of an index. */
    public void add(int index, double weight) {
        if (!(weight > NEGLIGIBLE)) return;
        for (int i = 0; i < size; i++) {
            if (indices[i] == index) {
                values[i] += weight;
                return;
            }
        }
        indices[size] = index;
        values[size++] = weight;
    }

    /** [audio] A factor of zero empties the list. */
    public void scale(double factor) {
        if (factor == 0) size = 0;
        for (int i = 0; i < size; i++) values[i] *= factor;
    }

    /** [audio] Scales the weights to sum to 1. */
    void normalise() {
        double sum = 0;
        for (int i = 0; i < size; i++) sum += values[i];
        for (int i = 0; i < size; i++) values[i] /= sum;
    }

    /** [audio] */
    public int size() {
        return size;
    }

    /** [audio] */
    public int index(int entry) {
        return indices[entry];
    }

    /** [audio] */
    public double value(int entry) {
        return values[entry];
    }

    /** [audio] Zero for an index that is not listed. */
    public double weightOf(int index) {
        for (int i = 0; i < size; i++) {
            if (indices[i] == index) return values[i];
        }
        return 0;
    }
}
