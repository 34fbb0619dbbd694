package org.ambulo.internal.ambisonics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

class HarmonicsTest {
    @Test
    void areOrthogonalWithTheSn3dScale() {
        SphereGrid grid = SphereGrid.even(20_000);
        List<double[]> values = grid.directions().stream()
                .map(direction -> Harmonics.of(7, direction))
                .toList();
        double[][] gram = new double[64][64];
        for (int d = 0; d < values.size(); d++) {
            double area = grid.areas().get(d);
            for (int i = 0; i < 64 * 64; i++)
                gram[i / 64][i % 64] += area * values.get(d)[i / 64] * values.get(d)[i % 64];
        }
        for (int i = 0; i < 64 * 64; i++)
            assertThat(gram[i / 64][i % 64])
                    .isCloseTo(i / 64 == i % 64 ? 1.0 / (2 * (int) Math.sqrt(i % 64) + 1) : 0, within(1e-4));
    }

    /** Malham's published encoding equations, in the order WXYZ RSTUV KLMNOPQ. */
    @Property(tries = 30, seed = "5")
    void fumaBecomesAmbix(
            @ForAll @DoubleRange(min = -3, max = 3) double a, @ForAll @DoubleRange(min = -1.5, max = 1.5) double e) {
        double s = Math.sin(e);
        double c = Math.cos(e);
        double lm = Math.sqrt(135.0 / 256) * c * (5 * s * s - 1);
        double no = Math.sqrt(27.0 / 4) * s * c * c;
        float[][] fuma = Signals.spread(
                new float[] {1},
                Math.sqrt(0.5),
                Math.cos(a) * c,
                Math.sin(a) * c,
                s,
                1.5 * s * s - 0.5,
                Math.cos(a) * 2 * s * c,
                Math.sin(a) * 2 * s * c,
                Math.cos(2 * a) * c * c,
                Math.sin(2 * a) * c * c,
                s * (5 * s * s - 3) / 2,
                lm * Math.cos(a),
                lm * Math.sin(a),
                no * Math.cos(2 * a),
                no * Math.sin(2 * a),
                Math.cos(3 * a) * c * c * c,
                Math.sin(3 * a) * c * c * c);
        double[] expected = Harmonics.of(3, Vec3.polar(Math.toDegrees(a), Math.toDegrees(e), 1));
        assertThat(Signals.errorDb(ChannelFormat.FUMA.toAmbix(fuma, 1), Signals.spread(new float[] {1}, expected)))
                .isLessThan(-110);
    }

    @Property(tries = 200, seed = "6")
    void anglesSurviveTheQuaternion(
            @ForAll @IntRange(min = -180, max = 180) int yaw,
            @ForAll @IntRange(min = -90, max = 90) int pitch,
            @ForAll @IntRange(min = -180, max = 180) int roll) {
        double[] q = new double[4];
        double[] again = new double[4];
        Quaternions.fromAngles(yaw, pitch, roll, q);
        Quaternions.toAngles(q, again);
        Quaternions.fromAngles(again[0], again[1], again[2], again);
        Quaternions.alignWith(q, again);
        assertThat(again).containsExactly(q, within(1e-9));
    }
}
