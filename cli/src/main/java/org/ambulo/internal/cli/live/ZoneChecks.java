package org.ambulo.internal.cli.live;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.text.Numbers;
import org.ambulo.internal.zones.Zone;

/** Finds zones that are well written and still can have no effect. */
final class ZoneChecks {
    private ZoneChecks() {}

    /** Before anything loads. */
    static void checkUse(LivePlan plan, List<Visitor> visitors, Console console) {
        if (plan.zones().isEmpty()) {
            if (plan.text(ZoneLines.SEND_TO).isPresent())
                console.warn(ZoneLines.SEND_TO + " is ignored, since there is no zone.");
            return;
        }
        if (visitors.stream().anyMatch(visitor -> visitor.chain().control("x").isEmpty()))
            throw new AmbuloException("Zones need listeners who can walk; start the chain with room or foveate.");
        for (Zone zone : plan.zones()) {
            if (zone.receiver().isPresent()) continue;
            Optional<String> key = Optional.of(zone.key());
            if (!zone.messages().isEmpty())
                console.warn("The messages of the zone " + zone.name() + " go nowhere; name a receiver with send-to.");
            else if (plan.feeds().stream()
                    .noneMatch(feed -> feed.playback().zone().equals(key)))
                console.warn("The zone " + zone.name()
                        + " does nothing; name it in a source's zone line, or give it send-to.");
        }
    }

    /** Once a visitor's room is loaded. */
    static void checkReach(List<Zone> zones, Visitor visitor, Console console) {
        if (zones.isEmpty()) return;
        Rectangle2D walls = Tour.walls(visitor.view(), 0);
        for (Zone zone : zones) {
            if (!walls.isEmpty() && !zone.shape().bounds().intersects(walls))
                console.warn("The zone " + zone.name() + " is beyond the walls, which run from "
                        + span(walls.getMinX(), walls.getMaxX()) + " in x and " + span(walls.getMinY(), walls.getMaxY())
                        + " in y; move it.");
        }
    }

    private static String span(double fromMetres, double toMetres) {
        return Numbers.rounded(fromMetres, 2) + " to " + Numbers.rounded(toMetres, 2);
    }
}
