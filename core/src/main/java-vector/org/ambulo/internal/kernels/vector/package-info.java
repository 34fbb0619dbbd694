/** The kernels on the Vector API, each with its scalar twin. They are compiled apart, and loaded only where that API is. */
@NullMarked
package org.ambulo.internal.kernels.vector;

import org.jspecify.annotations.NullMarked;
