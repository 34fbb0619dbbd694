package org.ambulo.internal.geometry;

/** How a position becomes weights (De Muynke, Poirier-Quinot and Katz, section 3.2). */
public enum Panning {
    NEAREST,
    DISTANCE,
    BARYCENTRIC
}
