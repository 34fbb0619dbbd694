/** How a live source's file is played: streamed from disk, started, stopped and faded, for all visitors or for one. */
@NullMarked
package org.ambulo.internal.playback;

import org.jspecify.annotations.NullMarked;
