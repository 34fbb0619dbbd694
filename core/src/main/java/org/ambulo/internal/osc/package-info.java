/** Remote control: OSC and opentrack packets, the trackers' dialects, and their calibration. */
@NullMarked
package org.ambulo.internal.osc;

import org.jspecify.annotations.NullMarked;
