package org.ambulo.internal.hrtf;

import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Propagation;
import org.ejml.data.Complex_F64;

/**
 * The gain at an ear on a rigid sphere, against the free field at its centre, for a point source at any distance (Duda and
 * Martens, 1998). Tabulated as minimum-phase filters.
 */
final class RigidSphere {

    private static final double HIGHEST_HZ = 24_000;
    private static final int NEARNESS_STEPS = 20;
    private static final int ANGLE_STEPS = 36;

    private final EarShape[][] table = new EarShape[NEARNESS_STEPS + 1][ANGLE_STEPS + 1];

    RigidSphere(int taps, double sampleRateHz) {
        RealFft fft = new RealFft(taps);
        for (int n = 0; n <= NEARNESS_STEPS; n++) {
            double metres = Propagation.NEAREST_METRES * NEARNESS_STEPS / Math.max(0.01, n);
            List<List<Complex_F64>> series = IntStream.range(0, fft.bins())
                    .mapToObj(k -> series(metres, Math.max(20, Math.min(HIGHEST_HZ, k * sampleRateHz / taps))))
                    .toList();
            for (int a = 0; a <= ANGLE_STEPS; a++) {
                double cos = Math.cos(Math.PI * a / ANGLE_STEPS);
                table[n][a] = EarShape.minimumPhase(
                        series.stream()
                                .mapToDouble(terms -> Math.log(gain(terms, cos)))
                                .toArray(),
                        fft,
                        1);
            }
        }
    }

    /** [audio] For one over the distance, and the angle between the source and the ear. */
    void shape(double nearness, double angleRad, EarShape out) {
        double n = Math.min(1, nearness * Propagation.NEAREST_METRES) * NEARNESS_STEPS;
        double a = angleRad / Math.PI * ANGLE_STEPS;
        int n0 = Math.min(NEARNESS_STEPS - 1, (int) n);
        int a0 = Math.min(ANGLE_STEPS - 1, (int) a);
        out.clear();
        for (int i = 0; i < 4; i++)
            out.add(table[n0 + i / 2][a0 + i % 2], (1 - Math.abs(n - n0 - (i >> 1))) * (1 - Math.abs(a - a0 - i % 2)));
    }

    /** The terms {@code (rho / mu) (2m + 1) h_m(mu rho) / h'_m(mu)}, with mu = ka and rho = r / a. */
    private static List<Complex_F64> series(double metres, double hz) {
        double mu = 2 * Math.PI * hz * Propagation.HEAD_RADIUS_METRES / Propagation.SOUND_METRES_PER_SECOND;
        double rho = metres / Propagation.HEAD_RADIUS_METRES;
        int count = (int) mu + 20;
        Complex_F64[] far = hankel(mu * rho, count);
        Complex_F64[] near = hankel(mu, count + 1);
        return IntStream.range(0, count)
                .mapToObj(m -> scaled(far[m], rho / mu * (2 * m + 1))
                        .divide(scaled(near[m], m / mu).minus(near[m + 1])))
                .toList();
    }

    /** Spherical Hankel functions of the first kind, by upward recurrence. */
    private static Complex_F64[] hankel(double x, int count) {
        Complex_F64[] h = new Complex_F64[count];
        Complex_F64 before = new Complex_F64(Math.cos(x) / x, Math.sin(x) / x);
        h[0] = new Complex_F64(Math.sin(x) / x, -Math.cos(x) / x);
        for (int m = 1; m < count; m++) h[m] = scaled(h[m - 1], (2 * m - 1) / x).minus(m == 1 ? before : h[m - 2]);
        return h;
    }

    private static Complex_F64 scaled(Complex_F64 value, double factor) {
        return new Complex_F64(value.real * factor, value.imaginary * factor);
    }

    /** The size of the sum of the terms times the Legendre polynomials. */
    private static double gain(List<Complex_F64> terms, double cos) {
        double re = 0;
        double im = 0;
        double before = 0;
        double legendre = 1;
        for (int m = 0; m < terms.size(); m++) {
            re += legendre * terms.get(m).real;
            im += legendre * terms.get(m).imaginary;
            double next = ((2 * m + 1) * cos * legendre - m * before) / (m + 1);
            before = legendre;
            legendre = next;
        }
        return Math.sqrt(re * re + im * im);
    }
}
