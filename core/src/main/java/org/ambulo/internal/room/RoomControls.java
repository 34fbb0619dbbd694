package org.ambulo.internal.room;

import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.SourceControls;

/** Room's parameters. New ones go last, after the sources. */
final class RoomControls extends Controls {
    final SceneControls scene = new SceneControls(this);
    final SourceControls[] sources;

    RoomControls(int sourceCount) {
        sources = SourceControls.declare(this, "Room", sourceCount, Room.MOST_SOURCES);
    }
}
