package org.ambulo.internal.processor;

import java.util.Map;
import org.ambulo.internal.geometry.Vec3;

/** What Ambulo's own hosts may see of a processor, beyond the public contract. */
public interface Viewable {
    /** [control] What an editor draws, as maps, lists, numbers and text. One thread at a time. */
    Map<String, Object> view();

    /** [any] The listener's place while it is unset. */
    Vec3 listenerHome();
}
