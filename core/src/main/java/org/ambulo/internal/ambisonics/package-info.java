/** Spherical harmonics in the AmbiX convention: ACN order, SN3D scale, no Condon-Shortley phase. */
@NullMarked
package org.ambulo.internal.ambisonics;

import org.jspecify.annotations.NullMarked;
