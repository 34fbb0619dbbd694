package org.ambulo.internal.cli.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ambulo.internal.live.Tap;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.zones.Presence;
import org.jspecify.annotations.Nullable;

/**
 * Who moves each visitor, and whether they are there. A simulated visitor walks until a real tracker speaks for them. One whose
 * tracker is silent for their timeout is away; one who has never had a tracker counts as silent since they were added, unless
 * they are simulated or on a path.
 */
final class Attendance {
    /** What is kept of a visitor through changes of the installation. */
    private static final class Attendee {
        long heardNanos = System.nanoTime();
        boolean heard;
        boolean steered;
        double timeoutSeconds;

        @Nullable
        Walker walker;
    }

    private final int sampleRateHz;
    private Map<Presence, Attendee> attendees = new HashMap<>();
    private List<Visitor> visitors = List.of();

    Attendance(int sampleRateHz) {
        this.sampleRateHz = sampleRateHz;
    }

    /** For an assembly that is loaded; returns what moves its simulated visitors. */
    List<Tap> follow(LiveVisitors assembly) {
        LivePlan plan = assembly.plan;
        visitors = List.copyOf(assembly.visitors);
        Map<Presence, Attendee> kept = new HashMap<>();
        List<Tap> walkers = new ArrayList<>();
        List<Tour.Stop> stops = plan.walks() ? Tour.through(visitors.get(0), plan.zones()) : List.of();
        for (int v = 0; v < visitors.size(); v++) {
            Visitor visitor = visitors.get(v);
            Attendee attendee = attendees.getOrDefault(visitor.presence(), new Attendee());
            kept.put(visitor.presence(), attendee);
            boolean walks = plan.walks() && !visitor.fixed() && !assembly.isOnPath(v);
            boolean wasSteered = attendee.steered;
            attendee.steered = walks || assembly.isOnPath(v);
            if (wasSteered && !attendee.heard) attendee.heardNanos = System.nanoTime();
            attendee.timeoutSeconds = visitor.fixed()
                    ? Double.POSITIVE_INFINITY
                    : plan.timeoutSeconds(plan.listeners().get(v));
            if (!walks || attendee.heard) attendee.walker = null;
            else if (attendee.walker == null)
                attendee.walker = new Walker(visitor, stops, v, visitors.size(), sampleRateHz);
            else attendee.walker.follow(visitor.chain(), stops);
            if (attendee.walker != null) walkers.add(attendee.walker);
        }
        attendees = kept;
        return walkers;
    }

    /** The time that passed before the sound began is no tracker's silence. */
    void begin() {
        attendees.values().forEach(attendee -> attendee.heardNanos = System.nanoTime());
    }

    /** To be called many times a second. */
    void look() {
        for (Visitor visitor : visitors) {
            Attendee attendee = attendees.get(visitor.presence());
            if (attendee == null) continue;
            double ageSeconds = visitor.remote().activity().poseAgeSeconds();
            if (!Double.isNaN(ageSeconds)) {
                attendee.heard = true;
                attendee.heardNanos = System.nanoTime() - Math.round(ageSeconds * 1e9);
                if (attendee.walker != null) attendee.walker.stop();
            }
            boolean silent = (System.nanoTime() - attendee.heardNanos) / 1e9 >= attendee.timeoutSeconds;
            visitor.presence().setAway(silent && (attendee.heard || !attendee.steered));
            visitor.presence().setSimulated(attendee.walker != null && !attendee.heard);
        }
    }
}
