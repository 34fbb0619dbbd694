/** Reads SOFA files as heads and as scenes. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.io.sofa;

import org.jspecify.annotations.NullMarked;
