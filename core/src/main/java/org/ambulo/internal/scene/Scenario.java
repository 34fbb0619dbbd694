package org.ambulo.internal.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;

/** One set of responses to move through. Its methods are [control]. */
public record Scenario(String name, List<Node> nodes) {
    /** The most responses in one scenario. */
    public static final int MOST_NODES = 4096;

    /** Positions closer than this are one position. */
    public static final double SAME_METRES = 0.001;

    /** The nodes of each distinct source position, in the order of the file. */
    public Map<Vec3, List<Node>> bySource() {
        Map<Vec3, List<Node>> groups = new LinkedHashMap<>();
        List<Vec3> sources = new ArrayList<>();
        for (Node node : nodes)
            groups.computeIfAbsent(enlist(node.source(), sources), unused -> new ArrayList<>())
                    .add(node);
        return groups;
    }

    /** The distinct source positions. */
    public List<Vec3> sources() {
        return List.copyOf(bySource().keySet());
    }

    /** The distinct listener positions. */
    public List<Vec3> listeners() {
        List<Vec3> listeners = new ArrayList<>();
        nodes.forEach(node -> enlist(node.listener(), listeners));
        return listeners;
    }

    /** Refuses a scenario that is empty, too large, or has two responses for one pair of positions. */
    void check(String file) {
        String place = file + ", scenario " + Names.quote(name) + ": ";
        if (nodes.isEmpty() || nodes.size() > MOST_NODES) {
            throw new AmbuloException(
                    place + "it has " + nodes.size() + " responses; give it 1 to " + MOST_NODES + ".");
        }
        for (List<Node> group : bySource().values()) {
            List<Vec3> listeners = new ArrayList<>();
            for (Node node : group) {
                int known = listeners.size();
                enlist(node.listener(), listeners);
                if (listeners.size() > known) continue;
                throw new AmbuloException(
                        place + node.response().name() + " repeats source " + node.source() + " with listener "
                                + node.listener() + "; correct its position, or move it to another scenario.");
            }
        }
    }

    /** The known position that is the same, or the new one, which is then added. */
    private static Vec3 enlist(Vec3 position, List<Vec3> known) {
        for (Vec3 other : known) {
            if (other.distanceTo(position) < SAME_METRES) return other;
        }
        known.add(position);
        return position;
    }
}
