/** The measures of a room's impulse response, after ISO 3382-1, and the spectra of sounds. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.measure;

import org.jspecify.annotations.NullMarked;
