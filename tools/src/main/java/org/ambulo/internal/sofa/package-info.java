/** Writes SOFA files, with their netCDF-4 container. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.sofa;

import org.jspecify.annotations.NullMarked;
