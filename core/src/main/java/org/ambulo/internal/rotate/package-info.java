/** The Rotate processor: undoes the head's rotation. */
@NullMarked
package org.ambulo.internal.rotate;

import org.jspecify.annotations.NullMarked;
