/** Loudspeaker layouts and finished decoders on disk. */
@NullMarked
package org.ambulo.internal.io.layout;

import org.jspecify.annotations.NullMarked;
