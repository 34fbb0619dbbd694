/** Rooms from 3D models: their files and materials, and rays turned into responses. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.mesh;

import org.jspecify.annotations.NullMarked;
