package org.ambulo.internal.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambulo.api.Processor;

/**
 * Notices a listener who walks through a room while {@code rendering} is left at its default, and so hears the worse of the two.
 * A host asks it now and then, from one thread at a time.
 */
public final class WalkAdvice {
    private static final String ADVICE =
            "With the default rendering, a walker hears the reverberation dip between the grid's points; "
                    + "set rendering to free for a steady level, or to grid to keep this.";
    private static final List<String> AXES = List.of("x", "y", "z");
    /** Less than this is a seated listener's sway. */
    private static final double STEP_METRES = 0.2;

    private final Processor processor;
    private final boolean isRoom;
    /** Each coordinate as first seen set. */
    private final double[] start = new double[AXES.size()];

    private boolean walked;

    /** [setup] Takes any processor or chain. */
    public WalkAdvice(Processor processor) {
        this.processor = processor;
        isRoom = processor.id().startsWith("room");
        Arrays.fill(start, Double.NaN);
    }

    /** [control] The advice, for as long as it applies. */
    public Optional<String> look() {
        if (!isRoom && !processor.id().startsWith("foveate")) return Optional.empty();
        for (int axis = 0; axis < start.length; axis++) {
            double now = processor.get(AXES.get(axis));
            if (Double.isNaN(start[axis])) start[axis] = now;
            walked |= Math.abs(now - start[axis]) > STEP_METRES;
        }
        if (!walked) return Optional.empty();
        Map<String, String> settings = processor.settings();
        boolean mixes = (isRoom || "room".equals(settings.get("output"))) && !"nearest".equals(settings.get("panning"));
        return mixes && !settings.containsKey("rendering") ? Optional.of(ADVICE) : Optional.empty();
    }
}
