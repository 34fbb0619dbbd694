/** Small neural networks and Bayesian regression, with no knowledge of sound. All methods are [control]. */
@NullMarked
package org.ambulo.internal.personal.learning;

import org.jspecify.annotations.NullMarked;
