package org.ambulo.internal.free;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Weights;

/**
 * The inner products C of some responses, octave by octave. A mix with the weights w has the energy {@code w' C w}: the sum of
 * the squared weights if they are unrelated, as reverberation at two places is, and the squared sum if they are alike. Immutable.
 */
final class BandProducts {
    /** Responses that cancel are not made up for by more than this gain. */
    private static final double GREATEST_GAIN = 4;

    /** By response: those that it has a product with, in rising order. Any others count as unrelated. */
    private final int[][] partners;

    /** By response, partner and band. */
    private final double[][][] products;

    /** [control] {@code partners} gives those that a response may be mixed with, itself included. */
    BandProducts(List<BandSpectra> spectra, IntFunction<IntStream> partners) {
        this.partners = new int[spectra.size()][];
        // A pair is kept with the later of its two.
        List<TreeSet<Integer>> earlier =
                Stream.generate(TreeSet<Integer>::new).limit(spectra.size()).toList();
        for (int i = 0; i < spectra.size(); i++) {
            for (int j : partners.apply(i).toArray())
                earlier.get(Math.max(i, j)).add(Math.min(i, j));
        }
        Arrays.setAll(
                this.partners,
                i -> earlier.get(i).stream().mapToInt(Integer::intValue).toArray());
        products = new double[spectra.size()][][];
        Arrays.setAll(
                products,
                i -> Arrays.stream(this.partners[i])
                        .mapToObj(j -> spectra.get(i).times(spectra.get(j)))
                        .toArray(double[][]::new));
    }

    /** [any] By band. */
    double[] energies(int response) {
        return products[response][partners[response].length - 1];
    }

    /** [audio] Writes the gains that give a mix the wanted energy in each band. */
    void gains(Weights mix, double[] wanted, double[] gains) {
        Arrays.fill(gains, 0);
        for (int a = 0; a < mix.size(); a++) {
            for (int b = 0; b <= a; b++) {
                int later = Math.max(mix.index(a), mix.index(b));
                int at = Arrays.binarySearch(partners[later], Math.min(mix.index(a), mix.index(b)));
                double weight = (a == b ? 1 : 2) * mix.value(a) * mix.value(b);
                for (int band = 0; band < gains.length && at >= 0; band++)
                    gains[band] += weight * products[later][at][band];
            }
        }
        for (int band = 0; band < gains.length; band++)
            gains[band] = wanted[band] > 0 && gains[band] > 0
                    ? Math.min(GREATEST_GAIN, Math.sqrt(wanted[band] / gains[band]))
                    : 1;
    }
}
