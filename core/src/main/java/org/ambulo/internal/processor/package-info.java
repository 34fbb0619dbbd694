/** What all processors share: parameters, background loading, and the real-time rules. */
@NullMarked
package org.ambulo.internal.processor;

import org.jspecify.annotations.NullMarked;
