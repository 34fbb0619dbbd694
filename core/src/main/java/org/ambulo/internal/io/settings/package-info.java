/** The files that set parameters: presets, installations, paths and lists of sources. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.io.settings;

import org.jspecify.annotations.NullMarked;
