/** {@code ambulo simulate}. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.simulate;

import org.jspecify.annotations.NullMarked;
