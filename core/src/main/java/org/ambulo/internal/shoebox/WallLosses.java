package org.ambulo.internal.shoebox;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.scene.Response;

/** Reads what all the surfaces of a room absorb, for shoeboxes and meshes alike. */
public final class WallLosses {
    private static final List<Integer> OCTAVE_COUNTS = List.of(1, 6, 7, 8);
    private static final String OCTAVES = "one value, or 6 to 8 for the octaves from 125 Hz";

    private WallLosses() {}

    /** {@code -ln(1 - absorption)} by octave, from the absorption or else by Eyring's formula from the reverb. */
    public static List<Double> of(RoomDescription description, double reflectionsPerSecond, List<String> warnings) {
        double[] losses;
        if (description.has(RoomSetting.REVERB)) {
            boolean air = description.toggle(RoomSetting.AIR, true);
            double[] times =
                    description.list(RoomSetting.REVERB, "s", 0.05, Response.MOST_SECONDS, OCTAVE_COUNTS, OCTAVES);
            losses = IntStream.range(0, times.length)
                    .mapToDouble(i -> {
                        double airLoss = air ? Air.lossPerMetre(times.length == 1 ? 1000 : Octaves.centreHz(i)) : 0;
                        return (Shoebox.SIXTY_DB / times[i] - Propagation.SOUND_METRES_PER_SECOND * airLoss)
                                / reflectionsPerSecond;
                    })
                    .toArray();
            if (Arrays.stream(losses).anyMatch(loss -> loss < 0))
                warnings.add(
                        "The air alone makes the highest octaves decay faster than reverb asks; set air to off to get those times.");
        } else {
            double[] absorption = description.has(RoomSetting.ABSORPTION)
                    ? description.list(RoomSetting.ABSORPTION, "", 0.01, 1, OCTAVE_COUNTS, OCTAVES)
                    : new double[] {0.2};
            losses = Arrays.stream(absorption).map(a -> -Math.log(1 - a)).toArray();
        }
        return Arrays.stream(losses)
                .mapToObj(loss -> Math.max(0, Math.min(Shoebox.TOTAL_LOSS, loss)))
                .toList();
    }
}
