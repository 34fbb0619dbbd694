/** The verbs of {@code ambulo measure}. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.measure;

import org.jspecify.annotations.NullMarked;
