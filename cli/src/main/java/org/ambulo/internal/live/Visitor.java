package org.ambulo.internal.live;

import java.util.List;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.zones.Presence;

/**
 * One listener of a show.
 *
 * @param outputs the device's channel, from 0, for each of the chain's
 * @param ceilingDb of the limiter, in dBFS; infinite for none
 * @param fixed whether these are loudspeakers among walking visitors: they are in each zone that any of those is in
 */
public record Visitor(
        String name,
        Chain chain,
        Remote remote,
        List<Integer> outputs,
        double ceilingDb,
        boolean fixed,
        Presence presence) {
    public Visitor(String name, Chain chain, Remote remote, List<Integer> outputs, double ceilingDb) {
        this(name, chain, remote, outputs, ceilingDb, false, new Presence());
    }

    /** [any] The same, with another's chain and receiver. */
    public Visitor on(Visitor other) {
        return new Visitor(name, other.chain, other.remote, outputs, ceilingDb, fixed, presence);
    }

    /** [control] The chain's. It may be asked by only one thread at a time, and the monitor has threads of its own. */
    public View view() {
        synchronized (chain) {
            return chain.view();
        }
    }

    /** [any] The device's outputs that these visitors need. */
    public static int outputs(List<Visitor> visitors) {
        return visitors.stream()
                .flatMap(visitor -> visitor.outputs.stream())
                .mapToInt(channel -> channel + 1)
                .max()
                .orElse(0);
    }
}
