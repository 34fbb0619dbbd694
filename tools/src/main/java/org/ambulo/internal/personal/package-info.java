/** HRTFs predicted from the measures of a body: the models, their training and their evaluation. All methods are [control]. */
@NullMarked
package org.ambulo.internal.personal;

import org.jspecify.annotations.NullMarked;
