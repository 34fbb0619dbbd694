package org.ambulo.internal.geometry;

/** The sizes that every model of sound in the suite agrees on. */
public final class Propagation {
    /** In air at 20 degrees Celsius. */
    public static final double SOUND_METRES_PER_SECOND = 343;
    /** That of the sphere which stands for a head. */
    public static final double HEAD_RADIUS_METRES = 0.0875;
    /** A source that is nearer than this sounds as it does here. */
    public static final double NEAREST_METRES = 0.2;

    private Propagation() {}
}
