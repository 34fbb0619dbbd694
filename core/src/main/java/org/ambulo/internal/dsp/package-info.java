/** Ramps, resampling, and the transforms and filters of design and analysis. */
@NullMarked
package org.ambulo.internal.dsp;

import org.jspecify.annotations.NullMarked;
