package org.ambulo.internal.paths;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The design of an equaliser with fixed filters side by side: {@code y = x + c0 H0(x) + c1 H1(x) + ...}, with a band pass for
 * each octave, and first-order low and high passes at the ends. Only the amounts c ever change, so it can move frame by frame
 * without a click, and with all at zero it leaves the signal exactly as it is. One thread at a time.
 */
public final class OctaveBank {
    private static final double LOWEST_HZ = 125;
    private static final int MOST_BANDS = 8;

    /** A band's gain is the mean over so many of its frequencies. */
    private static final int PROBES = 4;

    private static final int MOST_STEPS = 8;

    /** Of the squared errors: under 0.03 dB. */
    private static final double CLOSE_ENOUGH = 1e-5;

    // The gains that it can give one band against the others.
    private static final double LEAST_GAIN = 0.2;
    private static final double GREATEST_GAIN = 4;

    /** By band: b0, b1, b2, a1, a2. */
    final double[][] sections;

    /** Each filter's response, by probe and filter. */
    private final double[][] re;

    private final double[][] im;

    /** From small changes of the bands' gains to the amounts that make them. */
    private final DMatrixRMaj inverse;

    private final double[] errors;
    private final double[] step;
    private final double[] trial;

    /** [setup] With a high {@code q} the bands are more apart, but the response sags more between their centres. */
    public OctaveBank(double q, double sampleRateHz) {
        int bands = bandsAt(sampleRateHz);
        sections = new double[bands][];
        Arrays.setAll(sections, band -> section(band, bands, q, sampleRateHz));
        re = new double[bands * PROBES][bands];
        im = new double[bands * PROBES][bands];
        errors = new double[bands];
        step = new double[bands];
        trial = new double[bands];
        inverse = new DMatrixRMaj(bands, bands);
        for (int probe = 0; probe < re.length; probe++) {
            int band = probe / PROBES;
            double hz = lowEdgeHz(band) * (1 + (probe % PROBES + 0.5) / PROBES);
            for (int filter = 0; filter < bands; filter++) {
                respond(probe, filter, 2 * Math.PI * hz / sampleRateHz);
                inverse.add(band, filter, re[probe][filter] / PROBES);
            }
        }
        CommonOps_DDRM.invert(inverse);
    }

    /** [any] The octaves from 125 Hz that fit under half a rate. */
    public static int bandsAt(double sampleRateHz) {
        int bands = 1;
        while (bands < MOST_BANDS && lowEdgeHz(bands + 1) <= sampleRateHz / 2) bands++;
        return bands;
    }

    /** [any] */
    public static double centreHz(int band) {
        return LOWEST_HZ * (1 << band);
    }

    /** [any] */
    public static double lowEdgeHz(int band) {
        return centreHz(band) / Math.sqrt(2);
    }

    /** [any] The geometric mean of the bands from 250 Hz to 4 kHz. */
    public static double middle(double[] byBand) {
        int end = Math.min(6, byBand.length);
        double product = 1;
        for (int band = 1; band < end; band++) product *= byBand[band];
        return Math.pow(product, 1.0 / (end - 1));
    }

    /** [any] */
    public int bands() {
        return sections.length;
    }

    /**
     * [audio] Writes the amounts with which each band has its gain, over {@code level}. The filters overlap and turn the phase, so
     * the linear answer is refined in steps. Neighbours can differ by about 4 dB. Past that, a step that does not help is halved,
     * which leaves a near fit.
     */
    public void fit(double[] gains, double level, double[] amounts) {
        Arrays.fill(amounts, 0);
        if (!(level > 0)) return;
        double least = measure(gains, level, amounts);
        double stride = 1;
        for (int pass = 0; pass < MOST_STEPS && least > CLOSE_ENOUGH; pass++) {
            for (int filter = 0; filter < errors.length && stride == 1; filter++) {
                step[filter] = 0;
                for (int band = 0; band < errors.length; band++)
                    step[filter] += inverse.unsafe_get(filter, band) * errors[band];
            }
            for (int filter = 0; filter < errors.length; filter++)
                trial[filter] = amounts[filter] + stride * step[filter];
            double error = measure(gains, level, trial);
            stride = error < least ? 1 : stride / 2;
            if (!(error < least)) continue;
            System.arraycopy(trial, 0, amounts, 0, trial.length);
            least = error;
        }
    }

    /** Writes each band's error, and returns the sum of the squares of the errors' logs. */
    private double measure(double[] gains, double level, double[] amounts) {
        double sum = 0;
        for (int band = 0; band < errors.length; band++) {
            double gain = gainOf(band, amounts);
            double error = Math.log(Math.max(LEAST_GAIN, Math.min(GREATEST_GAIN, gains[band] / level)) / gain);
            errors[band] = gain * error;
            sum += error * error;
        }
        return sum;
    }

    private double gainOf(int band, double[] amounts) {
        double power = 0;
        for (int probe = band * PROBES; probe < (band + 1) * PROBES; probe++) {
            double real = 1;
            double imaginary = 0;
            for (int filter = 0; filter < amounts.length; filter++) {
                real += amounts[filter] * re[probe][filter];
                imaginary += amounts[filter] * im[probe][filter];
            }
            power += real * real + imaginary * imaginary;
        }
        return Math.sqrt(power / PROBES);
    }

    private void respond(int probe, int filter, double omega) {
        double[] s = sections[filter];
        double topRe = s[0] + s[1] * Math.cos(omega) + s[2] * Math.cos(2 * omega);
        double topIm = -s[1] * Math.sin(omega) - s[2] * Math.sin(2 * omega);
        double bottomRe = 1 + s[3] * Math.cos(omega) + s[4] * Math.cos(2 * omega);
        double bottomIm = -s[3] * Math.sin(omega) - s[4] * Math.sin(2 * omega);
        double size = bottomRe * bottomRe + bottomIm * bottomIm;
        re[probe][filter] = (topRe * bottomRe + topIm * bottomIm) / size;
        im[probe][filter] = (topIm * bottomRe - topRe * bottomIm) / size;
    }

    /** By the bilinear transform. */
    private static double[] section(int band, int bands, double q, double sampleRateHz) {
        if (band == 0 || band == bands - 1) {
            double k = Math.tan(Math.PI * lowEdgeHz(Math.max(1, band)) / sampleRateHz);
            double b = (band == 0 ? k : 1) / (1 + k);
            return new double[] {b, band == 0 ? b : -b, 0, (k - 1) / (1 + k), 0};
        }
        double k = Math.tan(Math.PI * centreHz(band) / sampleRateHz);
        double scale = 1 / (1 + k / q + k * k);
        return new double[] {k / q * scale, 0, -k / q * scale, 2 * (k * k - 1) * scale, (1 - k / q + k * k) * scale};
    }
}
