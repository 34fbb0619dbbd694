/** Text, tables, file names and safe output, for every reader and writer. All is [control], and bad input gets one clear message. */
@NullMarked
package org.ambulo.internal.io;

import org.jspecify.annotations.NullMarked;
