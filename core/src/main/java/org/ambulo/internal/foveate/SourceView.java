package org.ambulo.internal.foveate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.free.Staging;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.View;
import org.jspecify.annotations.Nullable;

/** Foveate's listener, focus and sources for an editor, right even while no audio runs. One control thread at a time. */
final class SourceView {
    private final FoveateControls controls;
    private final FoveateControls requested;

    SourceView(FoveateControls controls) {
        this.controls = controls;
        requested = new FoveateControls(controls.sources.length);
    }

    /** The arguments are for positions that are unset. */
    View.Focus now(@Nullable Staging staging, Vec3 home, double homeMetres) {
        requested.mirror(controls);
        double[] listener = new double[3];
        double[] focus = new double[6];
        requested.listener(staging, home, listener);
        requested.focus(focus);
        List<View.Source> sources = IntStream.range(0, requested.sources.length)
                .mapToObj(source -> {
                    double[] place = new double[3];
                    requested.position(source, staging, home, homeMetres, place);
                    return new View.Source(Vec3.of(place), requested.sources[source].isPlaced(), List.of());
                })
                .toList();
        return new View.Focus(Vec3.of(listener), Arrays.stream(focus).boxed().toList(), sources);
    }
}
