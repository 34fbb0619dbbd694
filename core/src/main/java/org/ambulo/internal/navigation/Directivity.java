package org.ambulo.internal.navigation;

import java.util.List;
import org.ambulo.api.Parameter;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;

/** How one source radiates: with the gain {@code (1 - a) + a cos t}, at the angle t from where it faces. */
public final class Directivity {
    public final Control amount;
    public final Control facing;

    Directivity(Controls owner, int number) {
        amount = owner.add(Declaration.number(
                "source" + number + ".directivity",
                "Source " + number + " Directivity",
                "",
                0,
                1,
                0,
                "0 radiates evenly, 0.5 is a cardioid and 1 a figure of eight."));
        facing = owner.add(new Declaration(
                "source" + number + ".facing",
                "Source " + number + " Facing",
                "The azimuth that a directional source points to; auto is toward where the listener starts.",
                Parameter.Kind.ANGLE,
                "deg",
                -180,
                180,
                Declaration.AUTO,
                List.of(),
                true));
    }

    /** [audio] Writes {@code 1 - a}, and the x and y of the direction that it faces, times a. */
    public void pattern(double[] source, Vec3 audience, double[] pattern) {
        double a = amount.value();
        double radians = a == 0
                ? 0
                : Double.isNaN(facing.value())
                        ? Math.atan2(audience.y() - source[1], audience.x() - source[0])
                        : Math.toRadians(facing.value());
        pattern[0] = 1 - a;
        pattern[1] = a * Math.cos(radians);
        pattern[2] = a * Math.sin(radians);
    }

    /** [any] The root of a pattern's mean square over all directions: what the reverberation gets. */
    public static double diffuseGain(double even, double frontX, double frontY) {
        return Math.sqrt(even * even + (frontX * frontX + frontY * frontY) / 3);
    }
}
