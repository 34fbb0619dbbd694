/** The Binaural processor: decodes Ambisonics for headphones. */
@NullMarked
package org.ambulo.internal.binaural;

import org.jspecify.annotations.NullMarked;
