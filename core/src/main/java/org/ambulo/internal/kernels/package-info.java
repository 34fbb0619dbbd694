/** The audio path's inner loops and transforms, each in plain Java and on the Vector API. */
@NullMarked
package org.ambulo.internal.kernels;

import org.jspecify.annotations.NullMarked;
