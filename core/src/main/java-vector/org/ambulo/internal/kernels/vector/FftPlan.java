package org.ambulo.internal.kernels.vector;

import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.kernels.SpectralUnit;

/**
 * The factors of a {@link SpectralUnit}'s transform. The signal is a polynomial modulo {@code z^M - i}. Each pass splits every remainder modulo
 * {@code z^m - c} into those modulo its four factors, with twiddles that are constant along a block; an odd count of levels
 * starts with one split in two. Nothing is reordered. Immutable.
 */
final class FftPlan {
    final boolean startsWithRadix2;
    /** For each radix-4 pass and block, the cosine and sine of r, r^2 and r^3, where r^4 = c. */
    final float[][] twiddles;
    /** Laid out as a spectrum: for each block that is left, the powers of the root of its c. */
    final float[] twist;

    /** Splits into so many blocks of so many lanes, both powers of two. */
    FftPlan(int blocks, int lanes) {
        int levels = Integer.numberOfTrailingZeros(blocks);
        startsWithRadix2 = levels % 2 == 1;
        double[] angles = startsWithRadix2 ? new double[] {Math.PI / 4, 5 * Math.PI / 4} : new double[] {Math.PI / 2};
        twiddles = new float[levels / 2][];
        for (int pass = 0; pass < twiddles.length; pass++) {
            twiddles[pass] = new float[6 * angles.length];
            double[] next = new double[4 * angles.length];
            for (int block = 0; block < angles.length; block++) {
                double root = angles[block] / 4;
                for (int power = 1; power <= 3; power++) {
                    twiddles[pass][6 * block + 2 * power - 2] = (float) Math.cos(power * root);
                    twiddles[pass][6 * block + 2 * power - 1] = (float) Math.sin(power * root);
                }
                for (int j = 0; j < 4; j++) next[4 * block + j] = root + j * Math.PI / 2;
            }
            angles = next;
        }
        twist = new float[Kernels.LEAD + 2 * lanes * blocks];
        for (int block = 0; block < blocks; block++) {
            for (int lane = 0; lane < lanes; lane++) {
                int at = Kernels.LEAD + 2 * lanes * block + lane;
                twist[at] = (float) Math.cos(angles[block] * lane / lanes);
                twist[at + lanes] = (float) Math.sin(angles[block] * lane / lanes);
            }
        }
    }
}
