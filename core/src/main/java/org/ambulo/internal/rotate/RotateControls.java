package org.ambulo.internal.rotate;

import java.util.List;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.OrientationControls;
import org.ambulo.internal.processor.OutputGain;

/** Rotate's parameters. New ones go last. */
final class RotateControls extends Controls {
    final OrientationControls orientation = new OrientationControls(this);
    private final Control meaning = add(Declaration.choice(
            "meaning",
            "Meaning",
            List.of("head", "scene"),
            0,
            "Whether the orientation is the head's, which is undone, or the scene's, which is applied."));
    final Control smoothing = add(Declaration.number(
            "smoothing", "Smoothing", "s", 0.002, 2, 0.025, "Time over which a new orientation is reached."));
    final Control order = add(Declaration.order());
    final Control gain;

    RotateControls() {
        beginNextRelease();
        gain = add(OutputGain.declaration());
    }

    /** [audio] The rotation to apply to the sound field. {@code work} holds four values. */
    void rotation(double[] q, double[] work) {
        orientation.read(q, work);
        if (meaning.index() == 0) Quaternions.invert(q);
    }
}
