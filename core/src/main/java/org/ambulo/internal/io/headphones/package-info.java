/** Headphone filters, from a response, an equaliser's settings or measurements of the headphones. */
@NullMarked
package org.ambulo.internal.io.headphones;

import org.jspecify.annotations.NullMarked;
