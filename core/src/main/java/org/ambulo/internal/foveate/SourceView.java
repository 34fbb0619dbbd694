package org.ambulo.internal.foveate;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.free.Staging;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.scene.Extent;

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

    View.Focus now(Renderer renderer) {
        requested.mirror(controls);
        requested.scene.useSources(controls.scene.sourcesInUse(sources.length));
        Staging staging = renderer.staging();
        Vec3 home = renderer.listenerHome();
        Extent ofListener = staging != null ? staging.extent() : renderer.listenerExtent();
        Extent ofSources = staging != null ? staging.extent() : renderer.sourceExtent();
        double[] listener = new double[3];
        double[] focus = new double[6];
        requested.listener(staging, home, ofListener, listener);
        requested.focus(focus, requested.new Scratch());
        for (int source = 0; source < sources.length; source++) {
            requested.position(source, staging, home, renderer.sourceMetres(), ofSources, place);
            boolean placed = requested.sources[source].isPlaced();
            if (!sources[source].isAt(place, placed))
                sources[source] = new View.Source(Vec3.of(place), placed, List.of());
        }
        return new View.Focus(
                Vec3.of(listener),
                Arrays.stream(focus).boxed().toList(),
                List.of(sources),
                new View.Stage(ofSources, ofListener, ofSources, home, 0));
    }
}
