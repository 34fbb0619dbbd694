/** Scenes in each of their forms, and the responses that they name. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.io.scene;

import org.jspecify.annotations.NullMarked;
