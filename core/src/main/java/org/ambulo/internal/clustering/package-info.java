/** Merges sources that a listener cannot tell apart, after Peng and others, "Perceptually-Guided Acoustic Foveation". */
@NullMarked
package org.ambulo.internal.clustering;

import org.jspecify.annotations.NullMarked;
