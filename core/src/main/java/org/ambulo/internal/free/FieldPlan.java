package org.ambulo.internal.free;

import java.util.List;
import java.util.function.IntSupplier;
import org.ambulo.api.Setup;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.RenderingControls;
import org.ambulo.internal.navigation.SceneControls;

/**
 * What a {@link FreeField} is made for.
 *
 * @param listeners each one's controls; the first one's decide what is loaded
 * @param voices how many sounds it can place
 * @param connected how many sources share the unset places
 * @param spreads whether the direct sound gets the gain {@code 1 / r}, which its input may have already
 * @param order the highest Ambisonic order to keep; not asked for a plain scene
 */
public record FieldPlan(
        List<SceneControls> listeners,
        RenderingControls rendering,
        int voices,
        int connected,
        boolean spreads,
        IntSupplier order,
        Setup setup,
        KernelPath path) {
    SceneControls first() {
        return listeners.get(0);
    }

    boolean isAligned() {
        return first().align.requestedOr(1) == 1;
    }

    /** Whether several listeners share the convolutions, so that nothing of one listener's may act on their input. */
    boolean isShared() {
        return listeners.size() > 1;
    }
}
