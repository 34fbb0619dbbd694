/** Where a test's host plugs into the stand-in classes, as Max's native code does into the real ones. */
@NullMarked
package org.ambulo.internal.standin;

import org.jspecify.annotations.NullMarked;
