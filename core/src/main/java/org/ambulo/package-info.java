/** The entry point of the public API. Everything under {@code org.ambulo.internal} may change in any release. */
@NullMarked
package org.ambulo;

import org.jspecify.annotations.NullMarked;
