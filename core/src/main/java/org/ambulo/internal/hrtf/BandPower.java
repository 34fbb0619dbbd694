package org.ambulo.internal.hrtf;

/** Smooths a spectrum in a way that does not depend on where its bins fall. */
public final class BandPower {
    private BandPower() {}

    /** [any] The mean power between two fractional bins. Each bin counts by how much of its width lies between them. */
    public static double mean(double[] re, double[] im, double fromBin, double toBin) {
        double sum = 0;
        for (int k = (int) Math.round(fromBin); k - 0.5 < toBin; k++)
            sum += (Math.min(toBin, k + 0.5) - Math.max(fromBin, k - 0.5)) * (re[k] * re[k] + im[k] * im[k]);
        return sum / (toBin - fromBin);
    }
}
