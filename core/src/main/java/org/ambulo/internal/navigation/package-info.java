/** What both ways of rendering a scene share: its parameters, the weights of a position, and where each response begins. */
@NullMarked
package org.ambulo.internal.navigation;

import org.jspecify.annotations.NullMarked;
