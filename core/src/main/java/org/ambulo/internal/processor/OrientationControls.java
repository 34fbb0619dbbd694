package org.ambulo.internal.processor;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.text.Names;

/** A head's orientation, as angles or as a quaternion, whichever was set last. */
public final class OrientationControls {
    private final Controls owner;
    private final Control[] angles;
    private final Control[] quaternion;
    private final Control[] centre;
    private final AtomicBoolean recentring = new AtomicBoolean();
    private final double[] recentred = new double[4];

    /** [setup] */
    public OrientationControls(Controls owner) {
        this.owner = owner;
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
        Control recentre =
                owner.add(Declaration.trigger("recentre", "Recentre", "Makes the present orientation the centre."));
        centre = new Control[] {
            owner.add(Declaration.angle(
                    "centre-yaw",
                    "Centre Yaw",
                    "Yaw of the orientation that counts as straight ahead; recentre sets it.")),
            owner.add(Declaration.angle("centre-pitch", "Centre Pitch", "Pitch of that orientation.")),
            owner.add(Declaration.angle("centre-roll", "Centre Roll", "Roll of that orientation."))
        };
        recentre.action = this::recentre;
    }

    /** [audio] As a unit quaternion, counted from the centre. {@code offset} is four values to work in. */
    public void read(double[] q, double[] offset) {
        read(q, false);
        Quaternions.fromAngles(centre[0].value(), centre[1].value(), centre[2].value(), offset);
        Quaternions.invert(offset);
        Quaternions.multiply(offset, q, q);
    }

    /** [any] The angles and the quaternion. */
    public Stream<Control> turns() {
        return Stream.concat(Stream.of(angles), Stream.of(quaternion));
    }

    private void recentre() {
        if (!recentring.compareAndSet(false, true)) return;
        read(recentred, true);
        Quaternions.toAngles(recentred, recentred);
        owner.beginGroup();
        for (int i = 0; i < centre.length; i++) owner.set(centre[i], recentred[i]);
        owner.endGroup();
        recentring.set(false);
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
        for (Control control : group) latest = Math.max(latest, requested ? control.requestedStamp : control.stamp());
        return latest;
    }
}
