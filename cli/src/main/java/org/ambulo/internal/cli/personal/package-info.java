/** {@code ambulo personalise}, {@code train} and {@code evaluate}. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.personal;

import org.jspecify.annotations.NullMarked;
