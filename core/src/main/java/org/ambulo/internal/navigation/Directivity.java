package org.ambulo.internal.navigation;

import java.util.List;
import org.ambulo.api.Parameter;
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
}
