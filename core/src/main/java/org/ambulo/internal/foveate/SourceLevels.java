package org.ambulo.internal.foveate;

import java.util.Arrays;

/** How loud each input is, and whether it has been silent for long enough to leave out. Audio thread only. */
final class SourceLevels {
    /** About half a second. */
    private static final int SILENT_TICKS = 48;
    /** The share of each tick in the running power: about 0.2 s. */
    private static final double SMOOTHING = 0.05;

    private static final double LEAST_POWER = 1e-30;

    private final boolean[] sounding;
    private final boolean[] woken;
    private final double[] energies;
    private final double[] powers;
    private final int[] ticksLeft;

    SourceLevels(int sources) {
        sounding = new boolean[sources];
        woken = new boolean[sources];
        energies = new double[sources];
        powers = new double[sources];
        ticksLeft = new int[sources];
    }

    /** Measures a chunk; true if a source that was left out has begun to sound. */
    boolean listen(float[] chunkEnergies, int frames) {
        boolean anyWoken = false;
        for (int source = 0; source < sounding.length; source++) {
            double energy = chunkEnergies[source];
            sounding[source] = energy > 0;
            woken[source] = sounding[source] && ticksLeft[source] == 0;
            if (!sounding[source]) continue;
            energies[source] += energy;
            ticksLeft[source] = SILENT_TICKS;
            if (woken[source]) powers[source] = energy / frames;
            anyWoken |= woken[source];
        }
        return anyWoken;
    }

    void tick(int tickFrames) {
        for (int source = 0; source < sounding.length; source++) {
            if (ticksLeft[source] == 0) continue;
            ticksLeft[source]--;
            powers[source] += SMOOTHING * (energies[source] / tickFrames - powers[source]);
            energies[source] = 0;
        }
    }

    /** In the latest chunk. */
    boolean sounding(int source) {
        return sounding[source];
    }

    /** By the latest chunk. */
    boolean woken(int source) {
        return woken[source];
    }

    /** Zero for a source that is left out. */
    double power(int source) {
        return ticksLeft[source] == 0 ? 0 : Math.max(LEAST_POWER, powers[source]);
    }

    void reset() {
        Arrays.fill(ticksLeft, 0);
        Arrays.fill(energies, 0);
    }
}
