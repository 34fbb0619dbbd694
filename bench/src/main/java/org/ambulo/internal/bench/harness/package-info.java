/** What the benchmarks share: the clock, the scene, the peers and the charts. */
@NullMarked
package org.ambulo.internal.bench.harness;

import org.jspecify.annotations.NullMarked;
