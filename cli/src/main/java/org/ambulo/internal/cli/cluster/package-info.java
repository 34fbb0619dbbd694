/** {@code ambulo cluster}. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.cluster;

import org.jspecify.annotations.NullMarked;
