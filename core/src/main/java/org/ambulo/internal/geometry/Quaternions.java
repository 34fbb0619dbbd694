package org.ambulo.internal.geometry;

/**
 * Rotations as arrays of w, x, y, z, so that the audio thread can use them. Angles are a head's: yaw, then pitch, then
 * roll about the moving axes, {@code Rz(yaw) Ry(-pitch) Rx(roll)}. Positive angles turn left, raise the nose and lower
 * the right ear.
 */
public final class Quaternions {
    private Quaternions() {}

    /** [any] */
    public static void fromAngles(double yawDeg, double pitchDeg, double rollDeg, double[] q) {
        double cy = Math.cos(Math.toRadians(yawDeg) / 2);
        double sy = Math.sin(Math.toRadians(yawDeg) / 2);
        double cp = Math.cos(Math.toRadians(pitchDeg) / 2);
        double sp = -Math.sin(Math.toRadians(pitchDeg) / 2);
        double cr = Math.cos(Math.toRadians(rollDeg) / 2);
        double sr = Math.sin(Math.toRadians(rollDeg) / 2);
        q[0] = cy * cp * cr + sy * sp * sr;
        q[1] = cy * cp * sr - sy * sp * cr;
        q[2] = cy * sp * cr + sy * cp * sr;
        q[3] = sy * cp * cr - cy * sp * sr;
    }

    /** [any] Yaw, pitch and roll of a unit quaternion; well-behaved straight up and down too. */
    public static void toAngles(double[] q, double[] anglesDeg) {
        double halfSum = Math.atan2(q[3] + q[1], q[0] - q[2]);
        double halfDifference = Math.atan2(q[3] - q[1], q[0] + q[2]);
        double tilt = Math.atan2(Math.hypot(q[0] - q[2], q[3] + q[1]), Math.hypot(q[0] + q[2], q[3] - q[1]));
        anglesDeg[0] = wrapDeg(Math.toDegrees(halfSum + halfDifference));
        anglesDeg[1] = Math.toDegrees(2 * tilt) - 90;
        anglesDeg[2] = wrapDeg(Math.toDegrees(halfSum - halfDifference));
    }

    /** [any] The same angle from -180 to 180. */
    public static double wrapDeg(double angleDeg) {
        return Math.abs(angleDeg) <= 180 ? angleDeg : Math.IEEEremainder(angleDeg, 360);
    }

    /** [any] The rotation b followed by a, in fixed axes. {@code out} may be either. */
    public static void multiply(double[] a, double[] b, double[] out) {
        double w = a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
        double x = a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2];
        double y = a[0] * b[2] - a[1] * b[3] + a[2] * b[0] + a[3] * b[1];
        double z = a[0] * b[3] + a[1] * b[2] - a[2] * b[1] + a[3] * b[0];
        out[0] = w;
        out[1] = x;
        out[2] = y;
        out[3] = z;
    }

    /** [any] In place, for a unit quaternion. */
    public static void invert(double[] q) {
        for (int i = 1; i < 4; i++) q[i] = -q[i];
    }

    /** [any] In place; all zeros become no rotation. Returns the earlier length. */
    public static double normalise(double[] q) {
        double length = Math.sqrt(dot(q, q));
        for (int i = 0; i < 4; i++) q[i] = length > 1e-9 ? q[i] / length : i == 0 ? 1 : 0;
        return length;
    }

    /** [any] Of the two forms of q, takes the one that is the short way round from {@code reference}. */
    public static void alignWith(double[] reference, double[] q) {
        double sign = Math.copySign(1, dot(reference, q));
        for (int i = 0; i < 4; i++) q[i] *= sign;
    }

    /** [any] Spherical linear interpolation between unit quaternions, the short way round. */
    public static void slerp(double[] from, double[] to, double fraction, double[] out) {
        double dot = dot(from, to);
        double angle = Math.max(1e-6, Math.acos(Math.min(1, Math.abs(dot))));
        double a = Math.sin((1 - fraction) * angle);
        double b = Math.copySign(Math.sin(fraction * angle), dot);
        for (int i = 0; i < 4; i++) out[i] = a * from[i] + b * to[i];
        normalise(out);
    }

    /** [any] The 3 by 3 matrix of a unit quaternion, row by row. */
    public static void toMatrix(double[] q, double[] matrix) {
        double w = q[0];
        double x = q[1];
        double y = q[2];
        double z = q[3];
        matrix[0] = 1 - 2 * (y * y + z * z);
        matrix[1] = 2 * (x * y - w * z);
        matrix[2] = 2 * (x * z + w * y);
        matrix[3] = 2 * (x * y + w * z);
        matrix[4] = 1 - 2 * (x * x + z * z);
        matrix[5] = 2 * (y * z - w * x);
        matrix[6] = 2 * (x * z - w * y);
        matrix[7] = 2 * (y * z + w * x);
        matrix[8] = 1 - 2 * (x * x + y * y);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
    }
}
