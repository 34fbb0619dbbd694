/** Transforms, ramps and the inner loops, on a tuned and a portable path. */
@NullMarked
package org.ambulo.internal.dsp;

import org.jspecify.annotations.NullMarked;
