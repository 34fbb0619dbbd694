package org.ambulo.internal.measure.localisation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ambulo.internal.geometry.Vec3;

/**
 * Where the direct sound is heard from, against where the source is, over a floor. Its methods are [control].
 *
 * @param nodes the measured positions of whatever moves
 * @param readings by place of the floor
 */
public record DoaMap(Floor floor, List<Vec3> nodes, List<Reading> readings) {
    /**
     * NaN stands for what cannot be told: in silence, right at the source, or without Ambisonics.
     *
     * @param lateralDeg the source's true angle from the median plane, positive to the left
     * @param errorDeg the angle that the interaural delay stands for, less the true one
     * @param ambisonicDeg between the Ambisonic intensity and the true direction
     * @param levelDb the level over that of the {@code 1 / r} law through the scene's nodes
     */
    public record Reading(
            double lateralDeg, double delayMicros, double errorDeg, double ambisonicDeg, double levelDb) {}

    /** The sizes of one figure, wherever it is known. */
    public double[] sizes(ToDoubleFunction<Reading> figure) {
        return readings.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .map(Math::abs)
                .toArray();
    }

    /** How much the error changes between each two neighbouring places, which a walker hears as the source moving. */
    public double[] stepsDeg() {
        DoubleStream.Builder steps = DoubleStream.builder();
        for (int i = 0; i < readings.size(); i++) {
            double here = readings.get(i).errorDeg();
            if (i % floor.columns() > 0) steps.add(here - readings.get(i - 1).errorDeg());
            if (i >= floor.columns())
                steps.add(here - readings.get(i - floor.columns()).errorDeg());
        }
        return steps.build().filter(Double::isFinite).map(Math::abs).toArray();
    }
}
