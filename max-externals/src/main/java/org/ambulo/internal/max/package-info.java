/**
 * The externals' behaviour. Threads are tagged [main] for Max's main thread, [message] for the main or the scheduler
 * thread, perhaps both at once, [audio], and [worker] for an object's own background thread.
 */
@NullMarked
package org.ambulo.internal.max;

import org.jspecify.annotations.NullMarked;
