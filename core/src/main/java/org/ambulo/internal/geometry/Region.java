package org.ambulo.internal.geometry;

import java.util.List;

/** The area that a grid covers, in the coordinates of its {@link Span}. One thread at a time. */
interface Region {
    /** [audio] Moves the point to the nearest place in the region, and adds the weights for that place. */
    void locate(double[] point, Weights weights);

    /** [control] The pairs of points that are panned between. */
    List<List<Integer>> edges();
}
