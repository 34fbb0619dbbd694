package org.ambulo.internal.foveate;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;

/** Foveate's listener, focus and sources for an editor, right even while no audio runs. One control thread at a time. */
final class SourceView {
    private final FoveateControls controls;
    private final FoveateControls requested;

    SourceView(FoveateControls controls) {
        this.controls = controls;
        requested = new FoveateControls(controls.sources.length);
    }

    /** The arguments are for positions that are unset. */
    Map<String, Object> now(Vec3 home, double homeMetres) {
        requested.mirror(controls);
        double[] listener = new double[3];
        double[] focus = new double[6];
        requested.scene.listener(home, listener);
        requested.focus(focus);
        List<Map<String, Object>> sources = IntStream.range(0, requested.sources.length)
                .mapToObj(source -> {
                    double[] place = new double[3];
                    requested.position(source, home, homeMetres, place);
                    return Map.<String, Object>of("position", place, "placed", requested.sources[source].isPlaced());
                })
                .toList();
        return Map.of("listener", listener, "focus", focus, "sources", sources);
    }
}
