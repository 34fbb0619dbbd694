package org.ambulo.internal.scene;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;

/** How a microphone, a head or a loudspeaker stood: its own three axes in the room's frame. Its methods are [control]. */
public record Heading(Vec3 front, Vec3 left, Vec3 up) {
    /** Along the room's axes. */
    public static final Heading AHEAD = new Heading(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    /** From angles with the signs of a listener's. */
    public static Heading of(double yawDeg, double pitchDeg, double rollDeg) {
        double[] q = new double[4];
        double[] m = new double[9];
        Quaternions.fromAngles(yawDeg, pitchDeg, rollDeg, q);
        Quaternions.toMatrix(q, m);
        return new Heading(new Vec3(m[0], m[3], m[6]), new Vec3(m[1], m[4], m[7]), new Vec3(m[2], m[5], m[8]));
    }

    /** From two directions of any length. If {@code up} has none, or lies along the view, the room's is used. */
    public static Heading looking(Vec3 view, Vec3 up) {
        Vec3 front = view.unit();
        Vec3 left = Stream.of(up, AHEAD.up, AHEAD.front.times(-front.z()))
                .filter(candidate -> candidate.length() > 0)
                .map(candidate -> candidate.unit().cross(front))
                .filter(side -> side.length() > 1e-3)
                .findFirst()
                .orElseThrow()
                .unit();
        return new Heading(front, left, front.cross(left));
    }

    public boolean isAhead() {
        return front.x() + up.z() > 2 - 1e-12;
    }

    public double yawDeg() {
        return front.azimuthDeg();
    }

    /** A vector along these axes, in the room's frame. */
    public Vec3 toRoom(Vec3 own) {
        return front.times(own.x()).plus(left.times(own.y())).plus(up.times(own.z()));
    }

    /** A vector of the room, along these axes. */
    public Vec3 fromRoom(Vec3 vector) {
        return new Vec3(vector.dot(front), vector.dot(left), vector.dot(up));
    }

    /** {@link #toRoom} as a 3 by 3 matrix, row by row. */
    double[] matrix() {
        List<Vec3> axes = List.of(front, left, up);
        return IntStream.range(0, 9)
                .mapToDouble(i -> axes.get(i % 3).along(i / 3))
                .toArray();
    }
}
