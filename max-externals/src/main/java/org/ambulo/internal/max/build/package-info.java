/** Runs in the build, and is not shipped: writes what comes from the externals' vocabularies. */
@NullMarked
package org.ambulo.internal.max.build;

import org.jspecify.annotations.NullMarked;
