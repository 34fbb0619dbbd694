/** Stands in for the members of Max's audio package that the externals use. Their signatures are Max's. */
@NullMarked
package com.cycling74.msp;

import org.jspecify.annotations.NullMarked;
