/** {@code ambulo live} and {@code ambulo osc}. The playing itself is in {@code org.ambulo.internal.live}. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.live;

import org.jspecify.annotations.NullMarked;
