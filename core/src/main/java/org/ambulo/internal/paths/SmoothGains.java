package org.ambulo.internal.paths;

import org.ambulo.internal.kernels.Kernels;

/** Gains that follow their targets through a {@link Smoother}, in a straight line over each tick. Audio thread only. */
public final class SmoothGains {
    private final Smoother smoother;
    private final double[] starts;

    /** [setup] */
    public SmoothGains(int count) {
        smoother = new Smoother(count);
        starts = new double[count];
    }

    /** To be changed in place. */
    public double[] targets() {
        return smoother.targets;
    }

    /** At the start of a tick, or {@code atOnce} at any frame. */
    public void step(double rate, boolean atOnce) {
        if (atOnce) smoother.jump();
        System.arraycopy(smoother.values, 0, starts, 0, starts.length);
        smoother.step(rate);
    }

    /** Whether a gain is zero, and will stay so. */
    public boolean isOff(int index) {
        return starts[index] == 0 && smoother.values[index] == 0 && smoother.targets[index] == 0;
    }

    /** Adds a signal, times one of the gains, to a sum. */
    public void add(int index, float[] signal, float[] sum, Piece piece, Kernels kernels) {
        if (isOff(index)) return;
        kernels.addRamped(
                sum,
                signal,
                (float) starts[index],
                (float) (smoother.values[index] - starts[index]),
                piece.phase,
                piece.frames());
    }
}
