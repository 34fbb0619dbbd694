package org.ambulo.internal.navigation;

import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;

/** The choice of rendering, and the parameters that only free rendering has. Room and Foveate share them. */
public final class RenderingControls {
    public final Control rendering;
    /** Along x, y and z. */
    public final List<Control> size;

    public final Control reverbTime;
    public final Directivity[] directivities;

    /** [setup] */
    public RenderingControls(Controls owner, int sources) {
        owner.beginNextRelease();
        rendering = owner.add(Declaration.choice(
                        "rendering",
                        "Rendering",
                        List.of("grid", "free"),
                        0,
                        "grid pans between whole responses; free puts each source anywhere, and keeps the reverberation steady.")
                .reloading());
        size = List.of(side(owner, "Length", "x"), side(owner, "Width", "y"), side(owner, "Height", "z"));
        reverbTime = owner.add(Declaration.number(
                        "reverb-time",
                        "Reverb Time",
                        "s",
                        0.1,
                        20,
                        Declaration.AUTO,
                        "Reverberation time at 1 kHz of a described room in free rendering; auto follows its walls.")
                .reloading());
        directivities = IntStream.rangeClosed(1, sources)
                .mapToObj(number -> new Directivity(owner, number))
                .toArray(Directivity[]::new);
    }

    /** [any] */
    public boolean isFree() {
        return rendering.requestedOr(0) == 1;
    }

    private static Control side(Controls owner, String name, String axis) {
        return owner.add(Declaration.number(
                        "room-" + Names.key(name),
                        "Room " + name,
                        "m",
                        1,
                        200,
                        Declaration.AUTO,
                        "Size along " + axis + " of a described room in free rendering; auto is the description's.")
                .reloading());
    }
}
