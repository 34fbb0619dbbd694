/** The files of body measures, training sets, models and personal HRTFs. Everything here is [control]. */
@NullMarked
package org.ambulo.internal.personal.files;

import org.jspecify.annotations.NullMarked;
