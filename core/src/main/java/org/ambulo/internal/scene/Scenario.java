package org.ambulo.internal.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * One set of responses to move through. A <em>place</em> is a pair of a source position and a listener position. It has one
 * node, or in a binaural set one for each direction of the head. The methods are [control].
 *
 * @param loudspeakers whether the source positions are those of a loudspeaker set-up, with one for each input
 */
public record Scenario(String name, List<Node> nodes, boolean loudspeakers) {
    /** The most places in one scenario. */
    public static final int MOST_NODES = 4096;

    /** Positions closer than this are one position. */
    public static final double SAME_METRES = 0.001;

    /** Directions closer than this are one direction. */
    public static final double SAME_DEG = 0.01;

    /** A scenario whose sources are points of a grid. */
    public Scenario(String name, List<Node> nodes) {
        this(name, nodes, false);
    }

    /** Sorts things by their position, in the order in which the positions first appear. */
    public static <T> Map<Vec3, List<T>> grouped(List<T> things, Function<T, Vec3> position) {
        Map<Vec3, List<T>> groups = new LinkedHashMap<>();
        for (T thing : things)
            groups.computeIfAbsent(known(position.apply(thing), groups.keySet()), unused -> new ArrayList<>())
                    .add(thing);
        return groups;
    }

    /** The nodes of each distinct source position, in the order of the file. */
    public Map<Vec3, List<Node>> bySource() {
        return grouped(nodes, Node::source);
    }

    /** The nodes of each place. */
    public List<List<Node>> byPlace() {
        return bySource().values().stream()
                .flatMap(group -> grouped(group, Node::listener).values().stream())
                .toList();
    }

    /** The distinct source positions. */
    public List<Vec3> sources() {
        return List.copyOf(bySource().keySet());
    }

    /** The distinct listener positions. */
    public List<Vec3> listeners() {
        return List.copyOf(grouped(nodes, Node::listener).keySet());
    }

    /** Whether a place has several directions of the head. */
    public boolean turnsHead() {
        return isBinaural() && byPlace().size() < nodes.size();
    }

    /**
     * Whether one head stood still while the source went round it. A turn of the head then sounds like the opposite turn of
     * the source, except that the room turns with the head.
     */
    public boolean circlesHead() {
        return isBinaural() && !turnsHead() && nodes.size() > 2 && listeners().size() == 1;
    }

    /** With only the direction of the head that is nearest to the front, at each place. */
    Scenario facingFront() {
        Comparator<Node> byTurn = Comparator.comparingDouble(node -> Math.abs(Quaternions.wrapDeg(node.headYawDeg())));
        return new Scenario(
                name,
                byPlace().stream()
                        .map(place -> place.stream().min(byTurn).orElseThrow())
                        .map(node -> new Node(node.source(), node.listener(), node.response()))
                        .toList());
    }

    /** Refuses a scenario that is empty, too large, or has two responses for one place and direction. */
    void check(String file) {
        String start = file + ", scenario " + Names.quote(name) + ": ";
        List<List<Node>> places = byPlace();
        if (places.isEmpty() || places.size() > MOST_NODES) {
            throw new AmbuloException(
                    start + "it has " + nodes.size() + " responses; give it 1 to " + MOST_NODES + ".");
        }
        for (List<Node> place : places) {
            if (place.size() == 1) continue;
            boolean turning = place.stream().allMatch(Node::isBinaural);
            List<Node> sorted = place.stream()
                    .sorted(Comparator.comparingDouble(node -> turning ? Quaternions.wrapDeg(node.headYawDeg()) : 0))
                    .toList();
            for (int i = 1; i <= sorted.size(); i++) {
                Node node = sorted.get(i % sorted.size());
                double apartDeg = Quaternions.wrapDeg(
                        node.headYawDeg() - sorted.get(i - 1).headYawDeg());
                if (turning && Math.abs(apartDeg) >= SAME_DEG) continue;
                throw new AmbuloException(start + node.response().name() + " repeats source " + node.source()
                        + " with listener " + node.listener()
                        + (turning ? " and yaw " + Numbers.rounded(node.headYawDeg(), 2) : "")
                        + "; correct its position, or move it to another scenario.");
            }
        }
    }

    private boolean isBinaural() {
        return nodes.stream().allMatch(Node::isBinaural);
    }

    /** The known position that is the same, or else the new one. */
    private static Vec3 known(Vec3 position, Collection<Vec3> known) {
        for (Vec3 other : known) {
            if (other.distanceTo(position) < SAME_METRES) return other;
        }
        return position;
    }
}
