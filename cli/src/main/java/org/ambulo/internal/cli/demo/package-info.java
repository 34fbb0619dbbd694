/** {@code ambulo demo}. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.demo;

import org.jspecify.annotations.NullMarked;
