/** The Foveate processor: many sources at the cost of a few. */
@NullMarked
package org.ambulo.internal.foveate;

import org.jspecify.annotations.NullMarked;
