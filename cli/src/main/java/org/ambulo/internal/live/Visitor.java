package org.ambulo.internal.live;

import java.util.List;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Chain;

/**
 * One listener of a show.
 *
 * @param outputs the device's channel, from 0, for each of the chain's
 * @param ceilingDb of the limiter, in dBFS; infinite for none
 */
public record Visitor(String name, Chain chain, Remote remote, List<Integer> outputs, double ceilingDb) {
    /** [any] The device's outputs that these visitors need. */
    public static int outputs(List<Visitor> visitors) {
        return visitors.stream()
                .flatMap(visitor -> visitor.outputs.stream())
                .mapToInt(channel -> channel + 1)
                .max()
                .orElse(0);
    }
}
