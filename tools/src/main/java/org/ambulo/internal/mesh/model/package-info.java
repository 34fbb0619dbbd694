/** Reads 3D models, and finds which way is up in them. */
@NullMarked
package org.ambulo.internal.mesh.model;

import org.jspecify.annotations.NullMarked;
