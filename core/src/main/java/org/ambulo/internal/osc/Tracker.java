package org.ambulo.internal.osc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Calibrates poses and passes them on. A position becomes {@code origin + scale Rz(heading) p}, and an orientation
 * {@code Rz(heading) q mount^-1}, always set as angles. One thread at a time.
 */
final class Tracker {
    private static final double LEAST_NOD_DEG = 15;

    final Pulse pulse = new Pulse();

    private final Target target;
    private final OscSettings settings;
    private double @Nullable [] sensor;
    private double @Nullable [] ahead;

    Tracker(Target target, OscSettings settings) {
        this.target = target;
        this.settings = settings;
    }

    /** Passes on the fresh fields. A {@code centred} sender counts from the middle of the grid. */
    void follow(Pose pose, Pose.Meaning meaning, boolean centred) {
        if (pose.isFresh(Pose.X, 3)) move(pose, centred);
        if (pose.isFresh(Pose.YAW, 7)) turn(pose, meaning);
        pose.used();
    }

    /** The scene's place for the tracker's zero. */
    Vec3 origin(boolean centred) {
        Vec3 automatic = centred ? target.home() : Vec3.ZERO;
        double[] origin =
                OscSettings.ORIGIN.stream().mapToDouble(settings::number).toArray();
        Arrays.setAll(origin, axis -> Double.isNaN(origin[axis]) ? automatic.along(axis) : origin[axis]);
        return new Vec3(origin[0], origin[1], origin[2]);
    }

    /** Where the listener is now, as a centred sender would say it. */
    Vec3 position() {
        Vec3 home = target.home();
        double[] at = IntStream.range(0, 3)
                .mapToDouble(axis -> target.get(Pose.FIELDS.get(axis)))
                .toArray();
        Arrays.setAll(at, axis -> Double.isNaN(at[axis]) ? home.along(axis) : at[axis]);
        return turned(new Vec3(at[0], at[1], at[2]).minus(origin(true)), -settings.number(OscSettings.HEADING))
                .times(1 / settings.number(OscSettings.SCALE));
    }

    /** The head's angles now, as a sender would say them. */
    double[] angles() {
        double[] q = new double[4];
        Quaternions.fromAngles(
                target.get("yaw") - settings.number(OscSettings.HEADING), target.get("pitch"), target.get("roll"), q);
        if (target.get("meaning") == 1) Quaternions.invert(q);
        Quaternions.multiply(q, mount(), q);
        Quaternions.toAngles(q, q);
        return Arrays.copyOf(q, 3);
    }

    /** The first step of finding the mounting: the head is level and faces front. */
    void markAhead() {
        ahead = sensor();
        target.note("calibration", "waits for a nod");
    }

    /**
     * The second: the head has nodded down. In the sensor's frame the nod's axis is the head's left, and the world's up at
     * the first step is the head's up. Sets the mounting, and makes the first step's direction the centre.
     */
    void markDown() {
        if (ahead == null) throw new Refusal("look ahead and send calibrate ahead first");
        double[] toSensor = ahead.clone();
        Quaternions.invert(toSensor);
        double[] nod = new double[4];
        Quaternions.multiply(toSensor, sensor(), nod);
        double[] matrix = new double[9];
        Quaternions.toMatrix(ahead, matrix);
        Vec3 up = new Vec3(matrix[6], matrix[7], matrix[8]);
        Vec3 front =
                new Vec3(nod[1], nod[2], nod[3]).times(Math.copySign(1, nod[0])).cross(up);
        if (front.length() < Math.sin(Math.toRadians(LEAST_NOD_DEG / 2)))
            throw new Refusal("the head has hardly nodded; look further down, and send it again");
        // Turning the first orientation about the vertical, until the head's front is the world's, leaves the mounting.
        double facingDeg = Math.toDegrees(Math.atan2(
                front.dot(new Vec3(matrix[3], matrix[4], matrix[5])),
                front.dot(new Vec3(matrix[0], matrix[1], matrix[2]))));
        double[] mount = new double[3];
        Quaternions.toAngles(ahead, mount);
        mount[0] = Quaternions.wrapDeg(mount[0] - facingDeg);
        for (int i = 0; i < 3; i++) {
            settings.set(OscSettings.MOUNT.get(i), Numbers.rounded(mount[i], 2));
            target.note(OscSettings.MOUNT.get(i), Numbers.rounded(mount[i], 2));
        }
        target.set("centre-yaw", Quaternions.wrapDeg(facingDeg + settings.number(OscSettings.HEADING)));
        target.set("centre-pitch", 0);
        target.set("centre-roll", 0);
    }

    private double[] sensor() {
        if (sensor == null) throw new Refusal("no orientation has arrived yet");
        return sensor;
    }

    private double[] mount() {
        double[] angles =
                OscSettings.MOUNT.stream().mapToDouble(settings::number).toArray();
        double[] q = new double[4];
        Quaternions.fromAngles(angles[0], angles[1], angles[2], q);
        return q;
    }

    private void move(Pose pose, boolean centred) {
        double headingDeg = settings.number(OscSettings.HEADING);
        Vec3 at = turned(new Vec3(pose.get(0), pose.get(1), pose.get(2)), headingDeg)
                .times(settings.number(OscSettings.SCALE))
                .plus(origin(centred));
        for (int axis = 0; axis < 3; axis++) {
            if (pose.isFresh(axis, 1) || (axis < 2 && headingDeg != 0 && pose.isFresh(0, 2))) set(axis, at.along(axis));
        }
    }

    private void turn(Pose pose, Pose.Meaning meaning) {
        double[] q = pose.orientation();
        if (meaning == Pose.Meaning.SCENE) Quaternions.invert(q);
        sensor = q.clone();
        double[] mount = mount();
        double headingDeg = settings.number(OscSettings.HEADING);
        if (meaning == Pose.Meaning.AS_SET && !pose.isFresh(Pose.QW, 4) && mount[0] == 1 && headingDeg == 0) {
            // The angles that are not sent stay as the host has them.
            for (int field = Pose.YAW; field < Pose.QW; field++) {
                if (pose.isFresh(field, 1)) set(field, pose.get(field));
            }
            return;
        }
        Quaternions.invert(mount);
        Quaternions.multiply(q, mount, q);
        double[] heading = new double[4];
        Quaternions.fromAngles(headingDeg, 0, 0, heading);
        Quaternions.multiply(heading, q, q);
        if (meaning != Pose.Meaning.AS_SET && target.get("meaning") == 1) Quaternions.invert(q);
        Quaternions.toAngles(q, q);
        for (int i = 0; i < 3; i++) set(Pose.YAW + i, q[i]);
    }

    private void set(int field, double value) {
        target.set(Pose.FIELDS.get(field), value);
        if (target.parameter(Pose.FIELDS.get(field)).isPresent()) pulse.beat(field);
    }

    private static Vec3 turned(Vec3 point, double angleDeg) {
        double cos = Math.cos(Math.toRadians(angleDeg));
        double sin = Math.sin(Math.toRadians(angleDeg));
        return new Vec3(cos * point.x() - sin * point.y(), sin * point.x() + cos * point.y(), point.z());
    }
}
