package org.ambulo.internal.hrtf;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Vec3;

/**
 * An all-pass that delays the band above the complex fit. Where only magnitudes are fitted, sound from every direction arrives
 * as if at the middle of the head. In the far ear that is before the bass, so it hides the true onset.
 *
 * <p>For a delay D, the phase lags by 2 pi D (f - fromHz) above {@code fromHz}, and stays at one turn once it gets there. No level
 * changes. D is found by trial, from 0 to 0.6 ms: it gives the least mean error in the interaural delay of the onsets, at 36
 * directions on the horizon. A second trial lets the ears' delays differ slightly, to bring the median error to zero.
 */
final class HighBandDelay {
    private static final int DIRECTIONS = 36;
    private static final int STEP_MICROS = 50;
    private static final int MOST_MICROS = 600;

    /** The ears are fitted apart, and may drift this far apart. */
    private static final int MOST_SKEW_MICROS = 30;

    private static final int SKEW_STEP_MICROS = 10;

    /** Another choice must lower the error by this much. */
    private static final double WORTH_MICROS = 1;

    private final double fromHz;
    private final RealFft fft;
    private final double sampleRateHz;
    /** By direction and ear. */
    private final EarSpectra[][] decoded;

    private final double[] truthsMicros;

    HighBandDelay(EarSpectra[] ears, FitGrid grid, double fromHz, RealFft fft, double sampleRateHz) {

        this.fromHz = fromHz;
        this.fft = fft;
        this.sampleRateHz = sampleRateHz;
        List<FitGrid.Row> horizon = IntStream.range(0, DIRECTIONS)
                .mapToObj(i -> grid.nearestMeasured(Vec3.repeatablePolar(360.0 * i / DIRECTIONS, 0, 1)))
                .toList();
        decoded = horizon.stream()
                .map(row -> new EarSpectra[] {ears[0].from(row.direction()), ears[1].from(row.direction())})
                .toArray(EarSpectra[][]::new);
        truthsMicros = horizon.stream()
                .mapToDouble(row -> InterauralDelay.onsetMicros(row.hrir(), sampleRateHz))
                .toArray();
    }

    /** By ear and bin: the delay that brings the interaural onsets round the horizon nearest the head's, and the skew that centres them. */
    double[][] lagsRad() {
        int micros = best(
                IntStream.rangeClosed(0, MOST_MICROS / STEP_MICROS).map(i -> i * STEP_MICROS),
                delay -> Arrays.stream(errorsMicros(lagsRad(delay, 0)))
                        .map(Math::abs)
                        .average()
                        .orElseThrow());
        int skew = best(
                IntStream.rangeClosed(0, 2 * MOST_SKEW_MICROS / SKEW_STEP_MICROS)
                        .map(i -> (i + 1) / 2 * (i % 2 == 0 ? SKEW_STEP_MICROS : -SKEW_STEP_MICROS)),
                each -> {
                    double[] sorted = Arrays.stream(errorsMicros(lagsRad(micros, each)))
                            .sorted()
                            .toArray();
                    return Math.abs(sorted[DIRECTIONS / 2 - 1] + sorted[DIRECTIONS / 2]) / 2;
                });
        return lagsRad(micros, skew);
    }

    /** The earlier choice wins a near tie. */
    private static int best(IntStream choices, IntToDoubleFunction errorMicros) {
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int choice : choices.toArray()) {
            double error = errorMicros.applyAsDouble(choice);
            if (error < least - WORTH_MICROS) {
                least = error;
                best = choice;
            }
        }
        return best;
    }

    private double[][] lagsRad(int micros, int rightLaterMicros) {
        double binHz = sampleRateHz / (2 * (fft.bins() - 1));
        double[][] lags = new double[2][fft.bins()];
        for (int ear = 0; ear < 2; ear++) {
            double seconds = (micros + (ear - 0.5) * rightLaterMicros) / 1e6;
            for (int k = 0; k < fft.bins(); k++)
                lags[ear][k] = 2 * Math.PI * Math.min(1, Math.max(0, k * binHz - fromHz) * seconds);
        }
        return lags;
    }

    private double[] errorsMicros(double[][] lags) {
        return IntStream.range(0, DIRECTIONS)
                .mapToDouble(i -> {
                    float[][] taps = {decoded[i][0].taps(0, lags[0], fft), decoded[i][1].taps(0, lags[1], fft)};
                    return InterauralDelay.onsetMicros(new Hrir(Vec3.ZERO, taps), sampleRateHz) - truthsMicros[i];
                })
                .toArray();
    }
}
