package org.ambulo.internal.foveate;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.free.Staging;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.View;
import org.jspecify.annotations.Nullable;

/** Foveate's listener, focus and sources for an editor, right even while no audio runs. One control thread at a time. */
final class SourceView {
    private final FoveateControls controls;
    private final FoveateControls requested;
    private final double[] place = new double[3];
    /** Those that stand still are used again, since an editor asks many times a second. */
    private final View.Source[] sources;

    SourceView(FoveateControls controls) {
        this.controls = controls;
        requested = new FoveateControls(controls.sources.length);
        sources = new View.Source[controls.sources.length];
        Arrays.fill(sources, new View.Source(Vec3.ZERO, false, List.of()));
    }

    /** The arguments are for positions that are unset. */
    View.Focus now(@Nullable Staging staging, Vec3 home, double homeMetres) {
        requested.mirror(controls);
        double[] listener = new double[3];
        double[] focus = new double[6];
        requested.listener(staging, home, listener);
        requested.focus(focus, requested.new Scratch());
        for (int source = 0; source < sources.length; source++) {
            requested.position(source, staging, home, homeMetres, place);
            boolean placed = requested.sources[source].isPlaced();
            if (!sources[source].isAt(place, placed))
                sources[source] = new View.Source(Vec3.of(place), placed, List.of());
        }
        return new View.Focus(Vec3.of(listener), Arrays.stream(focus).boxed().toList(), List.of(sources));
    }
}
