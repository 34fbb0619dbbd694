package org.ambulo.internal.rotate;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.OrientationControls;

/** Rotate's parameters. New ones go last. */
final class RotateControls extends Controls {
    private final OrientationControls orientation = new OrientationControls(this);
    private final Control meaning = add(Declaration.choice(
            "meaning",
            "Meaning",
            List.of("head", "scene"),
            0,
            "Whether the orientation is the head's, which is undone, or the scene's, which is applied."));
    final Control smoothing = add(Declaration.number(
            "smoothing", "Smoothing", "s", 0.002, 2, 0.025, "Time over which a new orientation is reached."));
    final Control recentre =
            add(Declaration.trigger("recentre", "Recentre", "Makes the present orientation the centre."));
    private final Control[] centre = {
        add(Declaration.angle(
                "centre-yaw", "Centre Yaw", "Yaw of the orientation that counts as straight ahead; recentre sets it.")),
        add(Declaration.angle("centre-pitch", "Centre Pitch", "Pitch of that orientation.")),
        add(Declaration.angle("centre-roll", "Centre Roll", "Roll of that orientation."))
    };
    final Control order = add(Declaration.order());

    private final double[] offset = new double[4];
    private final AtomicBoolean recentring = new AtomicBoolean();
    private final double[] recentred = new double[4];

    /** [audio] The rotation to apply to the sound field. */
    void rotation(double[] q) {
        orientation.read(q);
        Quaternions.fromAngles(centre[0].value(), centre[1].value(), centre[2].value(), offset);
        Quaternions.invert(offset);
        Quaternions.multiply(offset, q, q);
        if (meaning.index() == 0) Quaternions.invert(q);
    }

    @Override
    protected void fire(Control trigger) {
        if (!recentring.compareAndSet(false, true)) return;
        orientation.readRequested(recentred);
        Quaternions.toAngles(recentred, recentred);
        beginGroup();
        for (int i = 0; i < centre.length; i++) set(centre[i], recentred[i]);
        endGroup();
        recentring.set(false);
    }
}
