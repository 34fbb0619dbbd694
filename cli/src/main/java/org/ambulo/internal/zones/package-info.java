/** Parts of an installation's floor: their shapes, who is in them, and the messages that tell others so. */
@NullMarked
package org.ambulo.internal.zones;

import org.jspecify.annotations.NullMarked;
