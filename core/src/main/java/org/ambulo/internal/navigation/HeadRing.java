package org.ambulo.internal.navigation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.scene.Node;

/**
 * The responses of one place, by the direction in which the head faced. A yaw between two directions mixes both, in
 * proportion. A set that covers only an arc holds its ends. A place that is not binaural is a ring of one.
 */
final class HeadRing {
    /** A gap this wide is the outside of an arc. */
    private static final double OPEN_GAP_DEG = 170;

    /** So is one that is wider than this, and than so many usual steps. */
    private static final double WIDE_GAP_DEG = 60;

    private static final double WIDE_GAP_STEPS = 3;

    private final int[] responses;
    /** Rising from -180, with the first repeated a turn later. */
    private final double[] yawsDeg;

    private final double openGapDeg;

    /** [control] */
    HeadRing(List<Node> place, ToIntFunction<Node> responseIndex) {
        List<Node> sorted = place.stream()
                .sorted(Comparator.comparingDouble(HeadRing::yawDeg))
                .toList();
        int count = sorted.size();
        responses = sorted.stream().mapToInt(responseIndex).toArray();
        double[] yaws = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> yawDeg(sorted.get(i % count)) + (i == count ? 360 : 0))
                .toArray();
        double[] gaps = IntStream.range(0, count)
                .mapToDouble(i -> yaws[i + 1] - yaws[i])
                .sorted()
                .toArray();
        yawsDeg = yaws;
        openGapDeg = Math.min(OPEN_GAP_DEG, Math.max(WIDE_GAP_DEG, WIDE_GAP_STEPS * gaps[(count - 1) / 2]));
    }

    /** [audio] Adds one or two weights, which sum to the factor. The yaw is from -180 to 180. */
    void add(double yawDeg, boolean nearest, double factor, Weights weights) {
        if (responses.length == 1) {
            weights.add(responses[0], factor);
            return;
        }
        double angle = yawDeg < yawsDeg[0] ? yawDeg + 360 : yawDeg;
        int found = Arrays.binarySearch(yawsDeg, 0, responses.length, angle);
        int before = found >= 0 ? found : Math.max(0, -found - 2);
        double gapDeg = yawsDeg[before + 1] - yawsDeg[before];
        double share = (angle - yawsDeg[before]) / gapDeg;
        if (nearest || gapDeg > openGapDeg) share = share < 0.5 ? 0 : 1;
        weights.add(responses[before], factor * (1 - share));
        weights.add(responses[(before + 1) % responses.length], factor * share);
    }

    private static double yawDeg(Node node) {
        return Quaternions.wrapDeg(node.headYawDeg());
    }
}
