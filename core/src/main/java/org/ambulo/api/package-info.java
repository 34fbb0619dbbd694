/**
 * The contract between processors and hosts. These interfaces are for calling, not for implementing: they may gain
 * methods. Each method names its thread: [setup] never during {@code process}; [audio] one call at a time, from any
 * thread; [control] any thread but the audio thread; [any] also the audio thread.
 */
@NullMarked
package org.ambulo.api;

import org.jspecify.annotations.NullMarked;
