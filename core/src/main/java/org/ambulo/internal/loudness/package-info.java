/**
 * Zwicker's loudness, and the loudness of an error under the sound that masks it (Cao, An, Ren, Manocha and Zhou, "A
 * Psychoacoustic Quality Criterion for Path-Traced Sound Propagation"). Everything here is [control].
 */
@NullMarked
package org.ambulo.internal.loudness;

import org.jspecify.annotations.NullMarked;
