/** {@code ambulo info} and {@code ambulo parameters}. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.info;

import org.jspecify.annotations.NullMarked;
