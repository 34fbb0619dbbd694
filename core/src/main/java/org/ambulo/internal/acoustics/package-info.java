/** The measures of a room's impulse response, after ISO 3382-1. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.acoustics;

import org.jspecify.annotations.NullMarked;
