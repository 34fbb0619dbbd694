package org.ambulo.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundedSphereMeshTest {
    /** CIPIC's kind of grid, on rings round the ears' axis, as a file holds it in single precision or a few decimals. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-8, 1e-7, 1e-6})
    void roundedRingsStillGiveEachDirectionItsOwnMeasurement(double step) {
        List<Vec3> directions = new ArrayList<>();
        for (int lateral = -80; lateral <= 80; lateral += 10) {
            for (int i = 0; i < 50; i++) {
                Vec3 exact = Vec3.polar(-45 + 5.625 * i, lateral, 1 / step);
                directions.add(new Vec3(Math.rint(exact.x()), Math.rint(exact.z()), Math.rint(exact.y())).unit());
            }
        }
        SphereMesh mesh = new SphereMesh(directions);
        Weights weights = new Weights(3);
        for (int i = 0; i < directions.size(); i++) {
            Vec3 direction = directions.get(i);
            mesh.locate(direction.x(), direction.y(), direction.z(), 7 * i, weights);
            assertThat(weights.weightOf(i)).isCloseTo(1, within(1e-6));
        }
    }
}
