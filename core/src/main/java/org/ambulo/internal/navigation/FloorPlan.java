package org.ambulo.internal.navigation;

import java.util.List;
import java.util.Optional;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Scenario;

/**
 * What an editor draws of a scene.
 *
 * @param scenarios none for a described room in free rendering, which has no nodes
 * @param scenario the index of the one that is playing
 * @param reverbSeconds at 1 kHz, of a described room in free rendering; otherwise 0
 */
public record FloorPlan(
        String name, Optional<Outline> outline, List<Scenario> scenarios, int scenario, double reverbSeconds) {
    /** [control] A scene of responses. */
    public FloorPlan(String name, Optional<Outline> outline, List<Scenario> scenarios, int scenario) {
        this(name, outline, scenarios, scenario, 0);
    }
}
