/** Stands in for the members of Max's own package that the externals use. Their signatures are Max's. */
@NullMarked
package com.cycling74.max;

import org.jspecify.annotations.NullMarked;
