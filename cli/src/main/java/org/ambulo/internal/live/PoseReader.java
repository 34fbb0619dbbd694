package org.ambulo.internal.live;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.scene.Extent;
import org.jspecify.annotations.Nullable;

/** Reads where a chain's listener is and faces, as the audio has it, without allocating. On another thread the
 * values may be of different blocks. One thread at a time. */
final class PoseReader {
    static final List<String> IDS =
            List.of("x", "y", "z", "yaw", "pitch", "roll", "centre-yaw", "centre-pitch", "centre-roll");

    /** Those of the pose's parameters that the chain has. */
    final List<String> ids;

    private final Chain chain;
    private final Remote remote;
    private final Control[] controls;
    private final Control[] quaternion;
    private final @Nullable Control scenario;
    /** {@code along} and {@code across}, if the chain has them. */
    private final Control[] shares;
    /** What those span. */
    private final Extent floor;

    private final int yaw;
    private final double[] q = new double[4];
    private String acceptedScenario = "";

    /** Shares are right only if the chain is loaded. */
    PoseReader(Visitor visitor) {
        chain = visitor.chain();
        remote = visitor.remote();
        ids = IDS.stream().filter(id -> chain.control(id).isPresent()).toList();
        controls = ids.stream().flatMap(id -> chain.control(id).stream()).toArray(Control[]::new);
        quaternion = Stream.of("qw", "qx", "qy", "qz")
                .flatMap(id -> chain.control(id).stream())
                .toArray(Control[]::new);
        shares = Stream.of("along", "across")
                .flatMap(id -> chain.control(id).stream())
                .toArray(Control[]::new);
        View view = visitor.view();
        if (view instanceof View.Floor room) floor = room.stage().listener();
        else floor = view instanceof View.Focus focus ? focus.stage().listener() : Extent.OPEN_AIR;
        scenario = chain.control("scenario").orElse(null);
        if (scenario != null) acceptedScenario = scenario.text();
        yaw = ids.indexOf("yaw");
    }

    /** Writes a value for each id. An unset position is the middle of the grid, shares become metres, and a quaternion angles. */
    void read(double[] values) {
        for (int i = 0; i < controls.length; i++) {
            values[i] = controls[i].value();
            if (Double.isNaN(values[i])) values[i] = chain.listenerHome().along(i);
        }
        if (counts(0))
            values[0] = floor.low().x()
                    + shares[0].value() * (floor.high().x() - floor.low().x());
        if (counts(1))
            values[1] = floor.high().y()
                    - shares[1].value() * (floor.high().y() - floor.low().y());
        if (yaw < 0 || latest(quaternion, 0, 4) <= latest(controls, yaw, 3)) return;
        for (int i = 0; i < 4; i++) q[i] = quaternion[i].value();
        Quaternions.normalise(q);
        Quaternions.toAngles(q, q);
        System.arraycopy(q, 0, values, yaw, 3);
    }

    boolean hasScenario() {
        return scenario != null;
    }

    /** Null for a chain that has no scene. A name from afar counts only once it has been accepted. */
    @Nullable
    String scenario() {
        if (scenario == null) return null;
        long trials = remote.scenarioTrials();
        String text = scenario.text();
        if (trials % 2 == 0 && trials == remote.scenarioTrials()) acceptedScenario = text;
        return acceptedScenario.isEmpty() ? "1" : acceptedScenario;
    }

    /** Whether an axis was last set as a share of the floor. */
    private boolean counts(int axis) {
        return axis < shares.length
                && shares[axis].stamp() > controls[axis].stamp()
                && !Double.isNaN(shares[axis].value());
    }

    private static long latest(Control[] all, int from, int count) {
        long stamp = 0;
        for (int i = from; i < from + count; i++) stamp = Math.max(stamp, all[i].stamp());
        return stamp;
    }
}
