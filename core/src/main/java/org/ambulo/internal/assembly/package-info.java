/** Joins the processors to the file formats, which they do not know themselves. */
@NullMarked
package org.ambulo.internal.assembly;

import org.jspecify.annotations.NullMarked;
