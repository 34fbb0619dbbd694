package org.ambulo.internal.live;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.Control;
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
    private final int yaw;
    private final double[] q = new double[4];
    private String acceptedScenario = "";

    PoseReader(Visitor visitor) {
        chain = visitor.chain();
        remote = visitor.remote();
        ids = IDS.stream().filter(id -> chain.control(id).isPresent()).toList();
        controls = ids.stream().flatMap(id -> chain.control(id).stream()).toArray(Control[]::new);
        quaternion = Stream.of("qw", "qx", "qy", "qz")
                .flatMap(id -> chain.control(id).stream())
                .toArray(Control[]::new);
        scenario = chain.control("scenario").orElse(null);
        if (scenario != null) acceptedScenario = scenario.text();
        yaw = ids.indexOf("yaw");
    }

    /** Writes a value for each id. An unset position is the middle of the grid, and a quaternion becomes angles. */
    void read(double[] values) {
        for (int i = 0; i < controls.length; i++) {
            values[i] = controls[i].value();
            if (Double.isNaN(values[i])) values[i] = chain.listenerHome().along(i);
        }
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

    private static long latest(Control[] all, int from, int count) {
        long stamp = 0;
        for (int i = from; i < from + count; i++) stamp = Math.max(stamp, all[i].stamp());
        return stamp;
    }
}
