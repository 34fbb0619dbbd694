package org.ambulo.internal.room;

import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.processor.OrientationControls;

/** Reads where the nose points from the orientation's controls. It has its own scratch space, so one for each thread. */
final class HeadYaw {
    private final OrientationControls orientation;
    private final double[] q = new double[4];
    private final double[] work = new double[4];

    HeadYaw(OrientationControls orientation) {
        this.orientation = orientation;
    }

    /** [audio] From -180 to 180, counted from the centre. */
    double degrees() {
        orientation.read(q, work);
        Quaternions.toAngles(q, work);
        return work[0];
    }
}
