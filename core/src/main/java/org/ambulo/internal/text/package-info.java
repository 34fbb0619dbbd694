/** Numbers and names as people type them. */
@NullMarked
package org.ambulo.internal.text;

import org.jspecify.annotations.NullMarked;
