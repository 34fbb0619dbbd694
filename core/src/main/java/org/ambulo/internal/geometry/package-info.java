/** Points, rotations and panning weights. x is front, y left and z up, in metres. */
@NullMarked
package org.ambulo.internal.geometry;

import org.jspecify.annotations.NullMarked;
