package org.ambulo.internal.free;

import java.util.Arrays;

/** How loud a response's late part is, and how fast it dies, by octave. All [control]. */
final class LateDecay {
    // The bands from 250 Hz to 8 kHz. Below them a decay is too noisy to tell rooms apart.
    private static final int FIRST_BAND = 1;
    private static final int END_BAND = 7;

    /** A band so far under the strongest holds only noise. */
    private static final double FAINTEST = 1e-4;

    // Two slopes tell a double decay from a single one. The first is noisier, and may differ by more.
    private static final double WHOLE_DB = 25;
    private static final double FIRST_DB = 10;
    private static final double FIRST_ALLOWANCE = 3;

    final double[] energies;

    // By band: the log of the rate of decay, or NaN.
    private final double[] whole;
    private final double[] first;

    LateDecay(BandSpectra spectra, int firstHop) {
        energies = spectra.times(spectra);
        double strongest = Arrays.stream(energies).max().orElseThrow();
        whole = new double[energies.length];
        first = new double[energies.length];
        for (int band = 0; band < energies.length; band++) {
            double[] curve =
                    energies[band] > FAINTEST * strongest ? curveDb(spectra.envelope(band, firstHop)) : new double[0];
            whole[band] = logRate(curve, WHOLE_DB);
            first[band] = logRate(curve, FIRST_DB);
        }
    }

    boolean isSilent() {
        return Arrays.stream(energies).allMatch(energy -> energy == 0);
    }

    /** The greatest difference of reverberation time in any band, as the log of the ratio. */
    double distanceTo(LateDecay other) {
        double greatest = 0;
        for (int band = FIRST_BAND; band < Math.min(END_BAND, whole.length); band++) {
            double wholes = Math.abs(whole[band] - other.whole[band]);
            double firsts = Math.abs(first[band] - other.first[band]) / FIRST_ALLOWANCE;
            // NaN passes neither test, so a band that only one of the two has counts for nothing.
            if (wholes > greatest) greatest = wholes;
            if (firsts > greatest) greatest = firsts;
        }
        return greatest;
    }

    /** Schroeder's backward integral, less the noise that the last tenth shows. */
    private static double[] curveDb(double[] envelope) {
        int end = envelope.length;
        while (end > 0 && envelope[end - 1] == 0) end--;
        if (end == 0) return new double[0];
        double noise =
                Arrays.stream(envelope, end - end / 10 - 1, end).average().orElseThrow();
        double[] curve = new double[end];
        double sum = 0;
        for (int hop = end - 1; hop >= 0; hop--) {
            sum = Math.max(0, sum + envelope[hop] - noise);
            curve[hop] = sum;
        }
        double total = sum;
        return Arrays.stream(curve)
                .map(energy -> 10 * Math.log10(energy / total))
                .toArray();
    }

    /** By the straight line that fits the curve best, down to a level. */
    private static double logRate(double[] curveDb, double fallDb) {
        int end = 0;
        while (end < curveDb.length && curveDb[end] > -fallDb) end++;
        if (end < 2) return Double.NaN;
        double middle = (end - 1) / 2.0;
        double moment = 0;
        double squares = 0;
        for (int hop = 0; hop < end; hop++) {
            moment -= (hop - middle) * curveDb[hop];
            squares += (hop - middle) * (hop - middle);
        }
        return moment > 0 ? Math.log(moment / squares) : Double.NaN;
    }
}
