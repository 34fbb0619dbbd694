package org.ambulo.internal.clustering;

/** Where things are as seen from the listener, in the room's frame. The arrays are open for speed. Audio thread only. */
public final class Bearings {
    /** Unit vectors, three numbers each. */
    public final double[] directions;

    public final double[] metres;

    /** [setup] All start in front. */
    Bearings(int count) {
        directions = new double[3 * count];
        metres = new double[count];
        reset();
    }

    /** [audio] Something at the listener's own place keeps the direction that it had. */
    public void point(int index, double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        metres[index] = length;
        if (length < 1e-9) return;
        directions[3 * index] = x / length;
        directions[3 * index + 1] = y / length;
        directions[3 * index + 2] = z / length;
    }

    /** [audio] Writes where something is, for a listener at a place. */
    public void locate(int index, double[] listener, double[] position) {
        for (int axis = 0; axis < 3; axis++)
            position[axis] = listener[axis] + metres[index] * directions[3 * index + axis];
    }

    /** [audio] The dot product of a direction with the vector at {@code offset}. */
    public double along(int index, double[] vectors, int offset) {
        return directions[3 * index] * vectors[offset]
                + directions[3 * index + 1] * vectors[offset + 1]
                + directions[3 * index + 2] * vectors[offset + 2];
    }

    /** [audio] */
    void reset() {
        for (int i = 0; i < directions.length; i++) directions[i] = i % 3 == 0 ? 1 : 0;
    }
}
