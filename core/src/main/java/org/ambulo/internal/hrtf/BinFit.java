package org.ambulo.internal.hrtf;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Sums;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Fits spherical-harmonic coefficients to one frequency of one ear. It holds the latest fit, from which a magnitude fit
 * of the next frequency starts.
 *
 * <p>Y has a row of harmonics for each direction, and the diagonal matrix W the directions' weights, which sum to 1. For
 * coefficients c, the <em>fit</em> f = Y c is what the ear gets from each direction, and the <em>target</em> h is what it should
 * get. The pseudo-inverse A = (Y' W Y)^-1 Y' W gives the least-squares solution c = A h.
 */
final class BinFit {
    /** Power this far under the mean, as in a notch, gets no further weight. */
    private static final float NOTCH_FLOOR = 0.15f;

    /** The bins just below count as one band with the next for this part of its frequency, which is about an auditory filter. */
    private static final double BAND_SHARE = 0.08;

    private static final float BAND_FLOOR = 0.003f;

    final float[] re;
    final float[] im;
    private final float[] weights;
    /** By channel and row: the harmonics, and their weighted pseudo-inverse. */
    private final float[][] harmonics;

    private final float[][] inverse;
    // By row.
    /** The eighth power of the elevation's cosine, which halves at 23 degrees. */
    private final float[] nearHorizon;
    /** The recent bins' power in the target and in the fit, each over its mean. */
    private final float[] bandWanted;

    private final float[] bandGiven;
    private final float[] fitRe;
    private final float[] fitIm;
    private final float[] magnitudes;
    private final float[] emphasis;
    private final float[] errorRe;
    private final float[] errorIm;
    private final float[] moveRe;
    private final float[] moveIm;
    // By channel.
    private final float[] stepRe;
    private final float[] stepIm;

    BinFit(List<FitGrid.Row> rows, float[] weights, int order) {
        this.weights = weights;
        int channels = Harmonics.channels(order);
        harmonics = new float[channels][rows.size()];
        DMatrixRMaj basis = new DMatrixRMaj(rows.size(), channels);
        DMatrixRMaj weighted = new DMatrixRMaj(channels, rows.size());
        for (int r = 0; r < rows.size(); r++) {
            double[] values = Harmonics.of(order, rows.get(r).direction());
            for (int c = 0; c < channels; c++) {
                harmonics[c][r] = (float) values[c];
                basis.set(r, c, values[c]);
                weighted.set(c, r, weights[r] * values[c]);
            }
        }
        DMatrixRMaj gram = CommonOps_DDRM.mult(weighted, basis, null);
        CommonOps_DDRM.invert(gram);
        DMatrixRMaj solved = CommonOps_DDRM.mult(gram, weighted, null);
        inverse = new float[channels][rows.size()];
        for (int c = 0; c < channels; c++) {
            for (int r = 0; r < rows.size(); r++) inverse[c][r] = (float) solved.get(c, r);
        }
        re = new float[channels];
        im = new float[channels];
        stepRe = new float[channels];
        stepIm = new float[channels];
        nearHorizon = new float[rows.size()];
        for (int r = 0; r < nearHorizon.length; r++)
            nearHorizon[r] =
                    (float) Math.pow(1 - Math.pow(rows.get(r).direction().z(), 2), 4);
        bandWanted = new float[rows.size()];
        bandGiven = new float[rows.size()];
        fitRe = new float[rows.size()];
        fitIm = new float[rows.size()];
        magnitudes = new float[rows.size()];
        emphasis = new float[rows.size()];
        errorRe = new float[rows.size()];
        errorIm = new float[rows.size()];
        moveRe = new float[rows.size()];
        moveIm = new float[rows.size()];
    }

    /** Weighted least squares on the complex values. */
    void fitComplex(float[] targetRe, float[] targetIm) {
        analyse(targetRe, re);
        analyse(targetIm, im);
        synthesise(re, fitRe);
        synthesise(im, fitIm);
    }

    /**
     * Improves the latest fit towards the target's magnitude, whatever the phase. Plain MagLS repeats c = A (|h| f / |f|): the
     * wanted magnitude with the fit's own phase. Here that is written as a step, so that errors can be weighed. For each direction:
     *
     * <ol>
     *   <li>The wanted magnitude is m = |h| sqrt((wanted + BAND_FLOOR) / (given + BAND_FLOOR)), with the band's powers from
     *       {@link #remember}. The ear sums neighbouring bins, so this one makes up for what those below got too little or much.
     *   <li>The emphasis is g = 1 / (m |f| / meanPower + NOTCH_FLOOR). That makes the error nearly one in decibels, so that the
     *       shadowed side counts too. In the first round it is the same everywhere, and that round is plain MagLS.
     *   <li>The error is e = g (m - |f|) f / |f|. With p = pull cos^8(elevation), it is replaced by (1 - p) e + p g (h - f), which
     *       keeps some of the true phase near the horizon.
     *   <li>The coefficients move by t A e, and so the fit by t u, where u = Y A e. The step t = sum(w Re(e conj(u))) /
     *       sum(w g |u|^2) minimises the emphasised squared error along that line.
     * </ol>
     *
     * Steps 2 to 4 are one round.
     *
     * @param meanPower the target's, over directions
     * @param pull the share of the complex error, phase included, on the horizon
     */
    void fitMagnitude(float[] targetRe, float[] targetIm, double meanPower, double pull, int rounds) {
        for (int r = 0; r < weights.length; r++) {
            float owed = (bandWanted[r] + BAND_FLOOR) / (bandGiven[r] + BAND_FLOOR);
            magnitudes[r] = (float) Math.sqrt(owed * (targetRe[r] * targetRe[r] + targetIm[r] * targetIm[r]));
        }
        for (int round = 0; round < rounds; round++) {
            weighErrors(round == 0 ? 0 : (float) (1 / (meanPower + 1e-30)));
            if (pull > 0) {
                pullErrors(errorRe, targetRe, fitRe, (float) pull);
                pullErrors(errorIm, targetIm, fitIm, (float) pull);
            }
            analyse(errorRe, stepRe);
            analyse(errorIm, stepIm);
            synthesise(stepRe, moveRe);
            synthesise(stepIm, moveIm);
            float step = bestStep();
            Sums.addScaled(re, stepRe, step);
            Sums.addScaled(im, stepIm, step);
            Sums.addScaled(fitRe, moveRe, step);
            Sums.addScaled(fitIm, moveIm, step);
        }
    }

    /**
     * Counts the latest fit, which is that of {@code bin}, into the band. For each direction, the target's and the fit's power,
     * each over its mean, are averaged exponentially along frequency, over about {@code BAND_SHARE * bin} bins.
     */
    void remember(float[] targetRe, float[] targetIm, double meanPower, int bin) {
        float share = (float) -Math.expm1(-1 / (BAND_SHARE * bin));
        float perWanted = (float) (1 / (meanPower + 1e-30));
        float perGiven = (float) (1 / (diffusePower() + 1e-30));
        for (int r = 0; r < weights.length; r++) {
            bandWanted[r] +=
                    share * (perWanted * (targetRe[r] * targetRe[r] + targetIm[r] * targetIm[r]) - bandWanted[r]);
            bandGiven[r] += share * (perGiven * (fitRe[r] * fitRe[r] + fitIm[r] * fitIm[r]) - bandGiven[r]);
        }
    }

    /** The weighted mean over directions of the fit's power. */
    double diffusePower() {
        double sum = 0;
        for (int r = 0; r < weights.length; r++) sum += weights[r] * (fitRe[r] * fitRe[r] + fitIm[r] * fitIm[r]);
        return sum;
    }

    /** With a {@code perPower} of zero, all directions weigh the same. */
    private void weighErrors(float perPower) {
        for (int r = 0; r < weights.length; r++) {
            float size = (float) Math.sqrt(fitRe[r] * fitRe[r] + fitIm[r] * fitIm[r]);
            emphasis[r] = 1 / (magnitudes[r] * size * perPower + NOTCH_FLOOR);
            float missing = emphasis[r] * (magnitudes[r] - size);
            errorRe[r] = size > 0 ? missing * (fitRe[r] / size) : missing;
            errorIm[r] = size > 0 ? missing * (fitIm[r] / size) : 0;
        }
    }

    private void pullErrors(float[] errors, float[] target, float[] fit, float pull) {
        for (int r = 0; r < errors.length; r++)
            errors[r] += pull * nearHorizon[r] * (emphasis[r] * (target[r] - fit[r]) - errors[r]);
    }

    private float bestStep() {
        double along = 0;
        double length = 1e-60;
        for (int r = 0; r < weights.length; r++) {
            along += weights[r] * (errorRe[r] * moveRe[r] + errorIm[r] * moveIm[r]);
            length += weights[r] * emphasis[r] * (moveRe[r] * moveRe[r] + moveIm[r] * moveIm[r]);
        }
        return (float) Math.min(1e3, along / length);
    }

    private void analyse(float[] values, float[] coefficients) {
        for (int c = 0; c < inverse.length; c++) coefficients[c] = Sums.dot(inverse[c], 0, values, values.length);
    }

    private void synthesise(float[] coefficients, float[] values) {
        Arrays.fill(values, 0);
        for (int c = 0; c < harmonics.length; c++) Sums.addScaled(values, harmonics[c], coefficients[c]);
    }
}
