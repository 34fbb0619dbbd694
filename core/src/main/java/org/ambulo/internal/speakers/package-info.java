/** The Speakers processor: decodes Ambisonics for loudspeakers. */
@NullMarked
package org.ambulo.internal.speakers;

import org.jspecify.annotations.NullMarked;
