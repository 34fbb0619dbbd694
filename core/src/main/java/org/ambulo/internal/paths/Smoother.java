package org.ambulo.internal.paths;

/**
 * Values that follow their targets from tick to tick, through three equal one-pole low passes. A step becomes a curve with no
 * jump in speed or acceleration, and a tracker's staircase a steady motion. Audio thread only.
 */
public final class Smoother {
    /** Nearer than this to its target, a value has arrived. */
    private static final double ARRIVED = 1e-8;

    public final double[] targets;
    public final double[] values;
    private final double[] first;
    private final double[] second;

    /** [setup] */
    public Smoother(int count) {
        targets = new double[count];
        values = new double[count];
        first = new double[count];
        second = new double[count];
    }

    /** [any] The rate for {@link #step} with which a step is half done in half of so many ticks, and nearly done in all. */
    public static double rateFor(double ticks) {
        return 1 / (1 + ticks / 6);
    }

    public void jump() {
        for (int i = 0; i < values.length; i++) jump(i);
    }

    public void jump(int index) {
        first[index] = targets[index];
        second[index] = targets[index];
        values[index] = targets[index];
    }

    /** One tick; returns whether any value has changed. */
    public boolean step(double rate) {
        boolean changed = false;
        for (int i = 0; i < values.length; i++) {
            double target = targets[i];
            if (values[i] == target && first[i] == target) continue;
            changed = true;
            first[i] += rate * (target - first[i]);
            second[i] += rate * (first[i] - second[i]);
            values[i] += rate * (second[i] - values[i]);
            if (Math.abs(target - values[i]) + Math.abs(target - first[i]) < ARRIVED) jump(i);
        }
        return changed;
    }
}
