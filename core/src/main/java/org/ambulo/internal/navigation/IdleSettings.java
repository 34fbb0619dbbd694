package org.ambulo.internal.navigation;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.processor.Control;

/** Says which settings can have no effect on what is loaded. All [control]. */
public final class IdleSettings {
    private IdleSettings() {}

    /** One warning for the first of the controls that is off its default, if any is. */
    public static List<String> among(Stream<Control> controls, String reason) {
        return controls.filter(control -> !control.isDefault())
                .limit(1)
                .map(control -> control.id() + " has no effect, since " + reason + ".")
                .toList();
    }

    /** For settings that only shape a described room. */
    public static List<String> ofShape(RenderingControls controls, String reason) {
        return among(Stream.concat(controls.size.stream(), Stream.of(controls.reverbTime)), reason);
    }

    /** For a source's pattern. */
    public static List<String> ofPatterns(RenderingControls controls, String reason) {
        return among(Stream.of(controls.directivities).flatMap(each -> Stream.of(each.amount, each.facing)), reason);
    }
}
