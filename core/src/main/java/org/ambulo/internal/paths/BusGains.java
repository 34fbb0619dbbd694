package org.ambulo.internal.paths;

import java.util.Arrays;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.Kernels;

/** The gains from one signal to a few of many buses. Audio thread only. */
public final class BusGains {
    private final int[] buses;
    private final SmoothGains gains;

    /** [setup] {@code most} buses get the signal at once, counting those that are fading out. */
    public BusGains(int most) {
        buses = new int[most];
        gains = new SmoothGains(most);
    }

    /** Sets the targets to the weights, by bus. Returns false if some must wait for others to fade out. */
    public boolean aim(Weights weights) {
        double[] targets = gains.targets();
        Arrays.fill(targets, 0);
        boolean whole = true;
        for (int i = 0; i < weights.size(); i++) {
            int slot = slotFor(weights.index(i));
            whole &= slot >= 0;
            if (slot < 0) continue;
            buses[slot] = weights.index(i);
            targets[slot] = weights.value(i);
        }
        return whole;
    }

    /** Ends all at once. */
    public void clear() {
        Arrays.fill(gains.targets(), 0);
        gains.step(1, true);
    }

    /** As {@link SmoothGains#step}. */
    public void step(double rate, boolean atOnce) {
        gains.step(rate, atOnce);
    }

    public void add(float[] signal, float[][] to, Piece piece, Kernels kernels) {
        for (int slot = 0; slot < buses.length; slot++) {
            if (!gains.isOff(slot)) gains.add(slot, signal, to[buses[slot]], piece, kernels);
        }
    }

    private int slotFor(int bus) {
        int free = -1;
        for (int slot = buses.length - 1; slot >= 0; slot--) {
            if (gains.isOff(slot)) free = slot;
            else if (buses[slot] == bus) return slot;
        }
        return free;
    }
}
