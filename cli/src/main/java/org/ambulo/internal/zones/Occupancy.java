package org.ambulo.internal.zones;

/** Whether one visitor is in one zone. It counts their crossings of the edge, so a thread that looks seldom misses none. */
public final class Occupancy {
    private volatile long crossings;

    /** [audio] For a visitor at this place. */
    public void follow(Zone zone, double x, double y) {
        set(zone.shape().metresOutside(x, y) <= (isInside() ? zone.hysteresisMetres() : 0));
    }

    /** [audio] */
    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes.
    public void set(boolean inside) {
        if (inside != isInside()) crossings++;
    }

    /** [any] */
    public boolean isInside() {
        return crossings % 2 == 1;
    }

    /** [any] Odd while inside. */
    long crossings() {
        return crossings;
    }
}
