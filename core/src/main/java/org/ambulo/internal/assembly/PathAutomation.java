package org.ambulo.internal.assembly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.io.settings.Track;

/** Sets a processor's parameters from a path, as a host's automation would. All methods are [control]. */
public final class PathAutomation {
    private static final List<String> QUATERNION = List.of("qw", "qx", "qy", "qz");
    private static final double[] NO_ROTATION = {1, 0, 0, 0};

    private final Processor processor;
    private final List<Track> tracks;
    private final double[] applied;
    private final List<Track> quaternion;
    private final double[] from = new double[4];
    private final double[] to = new double[4];

    public PathAutomation(Processor processor, List<Track> all) {
        this.processor = processor;
        List<Track> parts = QUATERNION.stream()
                .flatMap(id ->
                        all.stream().filter(track -> track.parameter().id().equals(id)))
                .toList();
        quaternion = parts.size() == 4 && parts.stream().allMatch(parts.get(0)::hasTimesOf) ? parts : List.of();
        // A trigger acts on the other values of its own row.
        tracks = all.stream()
                .filter(track -> !quaternion.contains(track))
                .sorted(Comparator.comparing(track -> track.parameter().kind() == Parameter.Kind.TRIGGER))
                .toList();
        applied = new double[tracks.size()];
        Arrays.fill(applied, Double.NaN);
    }

    /** Times must not go back. */
    public void seek(double seconds) {
        if (!quaternion.isEmpty()) seekQuaternion(seconds);
        for (int i = 0; i < applied.length; i++) {
            Track track = tracks.get(i);
            String id = track.parameter().id();
            double value = track.valueAt(seconds);
            if (value == applied[i]) continue;
            applied[i] = value;
            switch (track.parameter().kind()) {
                case TEXT -> processor.set(id, track.texts().get((int) value));
                case TRIGGER -> processor.set(id, Math.min(1, value));
                default -> processor.set(id, value);
            }
        }
    }

    private void seekQuaternion(double seconds) {
        Track first = quaternion.get(0);
        int row = first.rowAt(seconds);
        for (int i = 0; i < 4; i++) {
            from[i] = quaternion.get(i).value(row);
            to[i] = quaternion.get(i).value(row + 1);
        }
        Quaternions.normalise(from);
        Quaternions.normalise(to);
        Quaternions.slerp(from, to, first.fractionAt(row, seconds), to);
        Quaternions.alignWith(NO_ROTATION, to);
        for (int i = 0; i < 4; i++) processor.set(QUATERNION.get(i), to[i]);
    }
}
