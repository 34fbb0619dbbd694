package org.ambulo.internal.processor;

import org.ambulo.internal.geometry.Vec3;

/** What Ambulo's own hosts may see of a processor, beyond the public contract. */
public interface Viewable {
    /** [control] What an editor draws. One thread at a time. */
    View view();

    /** [any] The listener's place while it is unset. */
    Vec3 listenerHome();
}
