package org.ambulo.internal.processor;

import org.ambulo.internal.scene.Extent;
import org.jspecify.annotations.Nullable;

/**
 * A place on the floor as shares of a room's width and length, so that an automation lane spans the room, whatever its size.
 * These parameters are younger than the coordinates that they stand in for, and so are declared apart.
 */
public final class FloorShares {
    private record Pair(Control across, Control along) {}

    private @Nullable Pair pair;

    /** [setup] {@code id} and {@code name} are prefixes; {@code who} starts the descriptions. */
    public void declare(Controls owner, String id, String name, String who) {
        pair = new Pair(
                owner.add(share(id + "across", name + "Across", who + " position from the left (0) to the right (1)")),
                owner.add(share(id + "along", name + "Along", who + " position from the back (0) to the front (1)")));
    }

    /** [audio] Replaces x and y where their shares were set later than these stamps. */
    public void apply(Extent extent, long xStamp, long yStamp, double[] position) {
        if (pair == null) return;
        double back = extent.low().x();
        double left = extent.high().y();
        if (counts(pair.along, xStamp))
            position[0] = back + pair.along.value() * (extent.high().x() - back);
        if (counts(pair.across, yStamp))
            position[1] = left - pair.across.value() * (left - extent.low().y());
    }

    /** [audio] */
    boolean isSet() {
        return pair != null && (counts(pair.across, 0) || counts(pair.along, 0));
    }

    /** [any] The same as last requested. */
    boolean isRequested() {
        return pair != null && !(pair.across.isDefault() && pair.along.isDefault());
    }

    private static boolean counts(Control share, long rivalStamp) {
        return share.stamp() > rivalStamp && !Double.isNaN(share.value());
    }

    private static Declaration share(String id, String name, String description) {
        return Declaration.number(
                id, name, "", 0, 1, Declaration.AUTO, description + " of the room or the grid, in place of metres.");
    }
}
