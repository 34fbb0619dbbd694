/** Objective measures of where a renderer puts a sound. Nothing here runs on the audio thread. */
@NullMarked
package org.ambulo.internal.measure.localisation;

import org.jspecify.annotations.NullMarked;
