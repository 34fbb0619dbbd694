/**
 * Free rendering: any source anywhere. A response has three parts, and each is made in its own way: the direct sound from the
 * true positions; the early part from image sources, or from the nearest nodes; and the late part by a tail that all share.
 */
@NullMarked
package org.ambulo.internal.free;

import org.jspecify.annotations.NullMarked;
