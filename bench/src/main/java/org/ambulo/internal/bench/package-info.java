/** Benchmarks beside the peers. */
@NullMarked
package org.ambulo.internal.bench;

import org.jspecify.annotations.NullMarked;
