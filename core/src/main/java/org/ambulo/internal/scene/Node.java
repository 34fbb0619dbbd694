package org.ambulo.internal.scene;

import org.ambulo.internal.geometry.Vec3;

/**
 * A response and where it was taken, in metres. Its methods are [any].
 *
 * @param headYawDeg for a binaural response, where the head faced, to the left of the x axis; otherwise NaN
 */
public record Node(Vec3 source, Vec3 listener, Response response, double headYawDeg) {
    /** A response that is not a head's. */
    public Node(Vec3 source, Vec3 listener, Response response) {
        this(source, listener, response, Double.NaN);
    }

    public boolean isBinaural() {
        return !Double.isNaN(headYawDeg);
    }
}
