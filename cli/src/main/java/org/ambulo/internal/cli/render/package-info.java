/** {@code ambulo render}, and the setting up of a chain, which {@code live} shares. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.render;

import org.jspecify.annotations.NullMarked;
