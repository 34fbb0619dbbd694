/** Draws the figures of the manual. */
@NullMarked
package org.ambulo.internal.bench.figures;

import org.jspecify.annotations.NullMarked;
