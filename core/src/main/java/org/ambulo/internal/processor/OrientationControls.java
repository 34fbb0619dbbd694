package org.ambulo.internal.processor;

import java.util.stream.Stream;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.text.Names;

/** A head's orientation, as angles or as a quaternion, whichever was set last. */
public final class OrientationControls {
    private final Control[] angles;
    private final Control[] quaternion;

    /** [setup] */
    public OrientationControls(Controls owner) {
        angles = new Control[] {
            owner.add(Declaration.angle("yaw", "Yaw", "Head turn; positive is to the left.")),
            owner.add(Declaration.angle("pitch", "Pitch", "Head tilt after the turn; positive raises the nose.")),
            owner.add(Declaration.angle("roll", "Roll", "Head roll after both; positive lowers the right ear."))
        };
        quaternion = Stream.of("W", "X", "Y", "Z")
                .map(part -> owner.add(Declaration.number(
                        "q" + Names.key(part),
                        "Quaternion " + part,
                        "",
                        -1,
                        1,
                        part.equals("W") ? 1 : 0,
                        part + " of the orientation as a quaternion, in place of the angles.")))
                .toArray(Control[]::new);
    }

    /** [audio] As a unit quaternion. */
    public void read(double[] q) {
        read(q, false);
    }

    /** [any] The same from the latest requests. */
    public void readRequested(double[] q) {
        read(q, true);
    }

    private void read(double[] q, boolean requested) {
        if (latestStamp(quaternion, requested) > latestStamp(angles, requested)) {
            for (int i = 0; i < 4; i++) q[i] = value(quaternion[i], requested);
            Quaternions.normalise(q);
        } else {
            Quaternions.fromAngles(
                    value(angles[0], requested), value(angles[1], requested), value(angles[2], requested), q);
        }
    }

    private static double value(Control control, boolean requested) {
        return requested ? control.requested() : control.value();
    }

    private static long latestStamp(Control[] group, boolean requested) {
        long latest = 0;
        for (Control control : group) latest = Math.max(latest, requested ? control.requestedStamp() : control.stamp());
        return latest;
    }
}
