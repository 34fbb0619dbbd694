package org.ambulo.internal.free;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.paths.OctaveBank;

/**
 * Works out the gains that keep a scene's level between its nodes. A place gives each node a share, and the shares sum to 1. The
 * early and the late part should each have the nodes' energies in those shares, in every octave. Audio thread only.
 */
final class NodeMix {
    /** By band, as the last call left them: what an equaliser must add to the weights. */
    final double[] gains;

    private final BandProducts early;
    private final BandProducts late;
    private final int[] tails;

    /** By response and band. */
    private final double[][] lateEnergies;

    /** By response: its late energy over that of its tail. */
    private final double[] lateRatios;

    private final double[] wanted;
    private final double[] tailEnergies;

    /** [control] */
    NodeMix(BandProducts early, BandProducts late, List<LateDecay> decays, TailChoice choice) {
        this.early = early;
        this.late = late;
        tails = choice.tails;
        gains = new double[early.energies(0).length];
        wanted = new double[gains.length];
        tailEnergies = new double[choice.responses.length];
        lateEnergies = decays.stream().map(decay -> decay.energies).toArray(double[][]::new);
        lateRatios = IntStream.range(0, tails.length)
                .mapToDouble(i -> {
                    if (tails[i] < 0) return 0;
                    double[] tail = late.energies(tails[i]);
                    Arrays.setAll(
                            wanted,
                            band -> lateEnergies[i][band] > 0 && tail[band] > 0
                                    ? lateEnergies[i][band] / tail[band]
                                    : 1);
                    return OctaveBank.middle(wanted);
                })
                .toArray();
    }

    /** Returns the gain that a mix of early parts needs at middle frequencies, and leaves the rest in {@link #gains}. */
    double earlyGain(Weights mix, Weights shares) {
        Arrays.fill(wanted, 0);
        for (int i = 0; i < shares.size(); i++) want(early.energies(shares.index(i)), shares.value(i));
        return gainsFor(early, mix);
    }

    /** Replaces the weights of the tails, and leaves the rest in {@link #gains}. */
    void weighTails(Weights shares, Weights weights) {
        Arrays.fill(wanted, 0);
        Arrays.fill(tailEnergies, 0);
        for (int i = 0; i < shares.size(); i++) {
            int response = shares.index(i);
            want(lateEnergies[response], shares.value(i));
            if (tails[response] >= 0) tailEnergies[tails[response]] += shares.value(i) * lateRatios[response];
        }
        weights.clear();
        for (int tail = 0; tail < tailEnergies.length; tail++) weights.add(tail, Math.sqrt(tailEnergies[tail]));
        weights.scale(gainsFor(late, weights));
    }

    private void want(double[] energies, double share) {
        for (int band = 0; band < wanted.length; band++) wanted[band] += share * energies[band];
    }

    private double gainsFor(BandProducts products, Weights mix) {
        products.gains(mix, wanted, gains);
        double middle = OctaveBank.middle(gains);
        for (int band = 0; band < gains.length; band++) gains[band] /= middle;
        return middle;
    }
}
