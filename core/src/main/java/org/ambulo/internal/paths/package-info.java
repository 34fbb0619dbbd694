/**
 * Sound along paths that move: delay lines, gliding delays, air, octave filters and Ambisonic encoding. Geometry is worked out
 * once for each tick of 256 frames, counted from the start, and interpolated between; so the host's blocks change nothing.
 */
@NullMarked
package org.ambulo.internal.paths;

import org.jspecify.annotations.NullMarked;
