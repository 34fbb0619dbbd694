/**
 * Geometrical acoustics in a mesh of triangles. Time is counted as metres of path, and energy so that the direct sound at
 * a distance r has {@code 1 / r^2}. Everything here is [control].
 */
@NullMarked
package org.ambulo.internal.mesh.tracing;

import org.jspecify.annotations.NullMarked;
