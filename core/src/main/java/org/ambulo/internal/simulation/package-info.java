/** Rooms and sounds for people who have none. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.simulation;

import org.jspecify.annotations.NullMarked;
