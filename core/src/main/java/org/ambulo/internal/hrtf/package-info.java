/** Head-related impulse responses, and the design of Ambisonic decoders from them. */
@NullMarked
package org.ambulo.internal.hrtf;

import org.jspecify.annotations.NullMarked;
