/** Drawing for the verbs' pictures. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.plot;

import org.jspecify.annotations.NullMarked;
