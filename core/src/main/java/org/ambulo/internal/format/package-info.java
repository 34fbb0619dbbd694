/** The files that users bring and get. Everything here is [control], and refuses bad input with one clear message. */
@NullMarked
package org.ambulo.internal.format;

import org.jspecify.annotations.NullMarked;
