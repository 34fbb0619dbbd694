/** Room responses with their positions, wherever they come from. */
@NullMarked
package org.ambulo.internal.scene;

import org.jspecify.annotations.NullMarked;
