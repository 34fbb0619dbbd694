package org.ambulo.internal.free;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.testing.Signals;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Takes a response apart into plane waves whose directions and delays are known. */
final class PlaneWaves {
    private static final int STEPS = 9;

    private PlaneWaves() {}

    /** By wave, the real and the imaginary part of the gain that fits all channels best, within 4% of a frequency. */
    static double[][] gains(float[][] ambix, double hz, double[] delayFrames, List<Vec3> directions) {
        int waves = delayFrames.length;
        DMatrixRMaj model = new DMatrixRMaj(2 * STEPS * ambix.length, 2 * waves);
        DMatrixRMaj heard = new DMatrixRMaj(model.numRows, 1);
        for (int step = 0, row = 0; step < STEPS; step++) {
            double omega = 2 * Math.PI * hz * (0.96 + 0.01 * step) / Signals.RATE;
            for (int c = 0; c < ambix.length; c++, row += 2) {
                for (int i = 0; i < ambix[c].length; i++) {
                    heard.add(row, 0, ambix[c][i] * Math.cos(omega * i));
                    heard.add(row + 1, 0, -ambix[c][i] * Math.sin(omega * i));
                }
                for (int wave = 0; wave < waves; wave++) {
                    double harmonic = Harmonics.of(
                            Harmonics.orderWithin(ambix.length),
                            directions.get(wave).unit())[c];
                    double re = harmonic * Math.cos(omega * delayFrames[wave]);
                    double im = -harmonic * Math.sin(omega * delayFrames[wave]);
                    model.set(row, 2 * wave, re);
                    model.set(row, 2 * wave + 1, -im);
                    model.set(row + 1, 2 * wave, im);
                    model.set(row + 1, 2 * wave + 1, re);
                }
            }
        }
        DMatrixRMaj gains = new DMatrixRMaj(2 * waves, 1);
        assertThat(CommonOps_DDRM.solve(model, heard, gains)).isTrue();
        return IntStream.range(0, waves)
                .mapToObj(wave -> new double[] {gains.get(2 * wave), gains.get(2 * wave + 1)})
                .toArray(double[][]::new);
    }
}
