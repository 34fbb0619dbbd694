/** The Room processor: pans between room responses as listener and sources move. */
@NullMarked
package org.ambulo.internal.room;

import org.jspecify.annotations.NullMarked;
