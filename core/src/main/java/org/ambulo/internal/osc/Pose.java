package org.ambulo.internal.osc;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.geometry.Quaternions;

/**
 * The pose that one sender has built up, field by field, in Ambulo's conventions but not yet calibrated. One thread at a
 * time.
 */
final class Pose {
    /** Positions, then angles, then the quaternion. Each is also the id of a parameter. */
    static final List<String> FIELDS = List.of("x", "y", "z", "yaw", "pitch", "roll", "qw", "qx", "qy", "qz");

    /** The parameters that stand for x and y, as shares of the floor. They pass no calibration. */
    static final List<String> SHARES = List.of("along", "across");

    static final int X = 0;
    static final int YAW = 3;
    static final int QW = 6;

    /** What the sender's orientation describes. */
    enum Meaning {
        HEAD,
        SCENE,
        /** Whatever Rotate's own {@code meaning} says. */
        AS_SET
    }

    private final double[] values = {0, 0, 0, 0, 0, 0, 1, 0, 0, 0};
    private int fresh;

    void set(int field, double value) {
        values[field] = value;
        fresh |= 1 << field;
    }

    void set(int firstField, double[] several) {
        for (int i = 0; i < several.length; i++) set(firstField + i, several[i]);
    }

    double get(int field) {
        return values[field];
    }

    /** Whether any of so many fields has been set since the pose was last used. */
    boolean isFresh(int firstField, int count) {
        return (fresh >> firstField & ((1 << count) - 1)) != 0;
    }

    void used() {
        fresh = 0;
    }

    /** From the quaternion if that is fresh, and else from the angles. */
    double[] orientation() {
        double[] q = Arrays.copyOfRange(values, QW, QW + 4);
        if (isFresh(QW, 4)) Quaternions.normalise(q);
        else Quaternions.fromAngles(values[YAW], values[YAW + 1], values[YAW + 2], q);
        return q;
    }
}
