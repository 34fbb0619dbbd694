/** What all verbs share: arguments, settings and the console. All methods run on the main thread. */
@NullMarked
package org.ambulo.internal.cli.command;

import org.jspecify.annotations.NullMarked;
