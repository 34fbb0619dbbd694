/** The rectangular room, which hosts compute as they load, and the description of any room. All is [control] unless marked. */
@NullMarked
package org.ambulo.internal.shoebox;

import org.jspecify.annotations.NullMarked;
