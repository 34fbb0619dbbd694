/** Partitioned overlap-save convolution without latency. */
@NullMarked
package org.ambulo.internal.convolution;

import org.jspecify.annotations.NullMarked;
