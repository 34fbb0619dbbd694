/** The {@code ambulo} command. Its options and output are public; these classes are not. Each verb has a package below. */
@NullMarked
package org.ambulo.internal.cli;

import org.jspecify.annotations.NullMarked;
