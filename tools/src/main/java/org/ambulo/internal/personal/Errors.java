package org.ambulo.internal.personal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambulo.internal.personal.learning.Matrices;

/**
 * How far a predicted head is from the measured one, as root mean squares over all positions.
 *
 * @param spectralDb of the levels from 0.2 to 20 kHz in both ears, absolute level included
 * @param lowSpectralDb the same below 8 kHz
 * @param delayMicros of the interaural delay
 * @param delaySizeMicros of the part of that error that grows with the sine of the lateral angle, as a wrong size of head causes
 */
public record Errors(double spectralDb, double lowSpectralDb, double delayMicros, double delaySizeMicros) {
    private static final int LAST_LOW_BIN = (int) (8000 / Spectra.BIN_HZ);

    static Errors between(Field predicted, Field measured) {
        double[] squares = new double[Spectra.BINS];
        double[] sines = measured.positions().stream()
                .mapToDouble(position -> position.unit().y())
                .toArray();
        double[] delays = new double[sines.length];
        for (int p = 0; p < delays.length; p++) {
            float[] error = Matrices.mix(
                    List.of(predicted.rows().get(p), measured.rows().get(p)), 1, -1);
            for (int k = 0; k < Spectra.BINS; k++)
                squares[k] += (error[k] * error[k] + error[Spectra.BINS + k] * error[Spectra.BINS + k])
                        / (2.0 * delays.length);
            delays[p] = error[Spectra.DELAY];
        }
        return new Errors(
                root(Arrays.stream(squares, Spectra.FIRST_BIN, Spectra.LAST_BIN + 1)),
                root(Arrays.stream(squares, Spectra.FIRST_BIN, LAST_LOW_BIN + 1)),
                root(Arrays.stream(delays).map(delay -> delay * delay)),
                Math.abs(IntStream.range(0, delays.length)
                                .mapToDouble(p -> delays[p] * sines[p])
                                .average()
                                .orElseThrow())
                        / root(Arrays.stream(sines).map(sine -> sine * sine)));
    }

    public static Errors mean(Collection<Errors> all) {
        return new Errors(
                mean(all, Errors::spectralDb),
                mean(all, Errors::lowSpectralDb),
                mean(all, Errors::delayMicros),
                mean(all, Errors::delaySizeMicros));
    }

    private static double mean(Collection<Errors> all, ToDoubleFunction<Errors> part) {
        return all.stream().mapToDouble(part).average().orElseThrow();
    }

    private static double root(DoubleStream squares) {
        return Math.sqrt(squares.average().orElseThrow());
    }
}
