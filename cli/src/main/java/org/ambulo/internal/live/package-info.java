/** Real-time playing for the command: audio devices, the show, recording, and the monitor page. */
@NullMarked
package org.ambulo.internal.live;

import org.jspecify.annotations.NullMarked;
