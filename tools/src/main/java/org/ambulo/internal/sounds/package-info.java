/** Synthetic dry sounds for the demo and the examples. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.sounds;

import org.jspecify.annotations.NullMarked;
