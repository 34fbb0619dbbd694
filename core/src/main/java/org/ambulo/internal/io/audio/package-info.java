/** Sound files. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.io.audio;

import org.jspecify.annotations.NullMarked;
