/** The Java side of the VST3 plug-ins. The shell in plugins/shell is its only caller. */
@NullMarked
package org.ambulo.internal.bridge;

import org.jspecify.annotations.NullMarked;
