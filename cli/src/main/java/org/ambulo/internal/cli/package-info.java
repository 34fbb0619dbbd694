/** The {@code ambulo} command. Its options and output are public; these classes are not. All run on the main thread. */
@NullMarked
package org.ambulo.internal.cli;

import org.jspecify.annotations.NullMarked;
