package org.ambulo.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Response;

/** The description of a shoebox, made definite: defaults filled in, and everything checked. */
public record RoomPlan(Shoebox room, Layout layout, int frames, List<String> warnings) {
    private static final List<Integer> OCTAVE_COUNTS = List.of(1, 6, 7, 8);
    private static final String OCTAVES = "one value, or 6 to 8 for the octaves from 125 Hz";

    public static RoomPlan of(RoomDescription description) {
        List<String> warnings = new ArrayList<>();
        Shoebox room = shoebox(description, warnings);
        for (RoomSetting setting : RoomSetting.OF_MESHES) {
            if (description.has(setting)) throw description.refuse(setting, "only a room from a mesh has that setting");
        }
        Layout.Ends middle = Layout.middle(description, Vec3.ZERO, room.size());
        if (!room.contains(middle.listener()) || !room.contains(middle.source())) {
            throw description.refuse(
                    room.contains(middle.listener()) ? RoomSetting.SOURCE : RoomSetting.LISTENER,
                    "that is outside the room, so give a point between the corners 0 0 0 and " + room.size());
        }
        Layout layout = Layout.of(description, middle, room.size(), room::contains, warnings);
        double reverb = room.isAnechoic()
                ? 0
                : IntStream.range(0, 8)
                        .mapToDouble(octave -> room.reverbSeconds(Octaves.centreHz(octave)))
                        .max()
                        .orElseThrow();
        return new RoomPlan(room, layout, layout.frames(description, reverb), warnings);
    }

    public Vec3 source() {
        return layout.source();
    }

    /** The middle of the listeners. */
    public Vec3 centre() {
        return layout.listener();
    }

    /** The listeners of each scenario, by its name. */
    public Map<String, List<Vec3>> grids() {
        return layout.grids();
    }

    public int order() {
        return layout.order();
    }

    public int sampleRateHz() {
        return layout.sampleRateHz();
    }

    /** {@code -ln(1 - absorption)} by octave, from the absorption or else by Eyring's formula from the reverb. */
    static List<Double> wallLosses(RoomDescription description, double reflectionsPerSecond, List<String> warnings) {
        double[] losses;
        if (description.has(RoomSetting.REVERB)) {
            boolean air = description.toggle(RoomSetting.AIR, true);
            double[] times =
                    description.list(RoomSetting.REVERB, "s", 0.05, Response.MOST_SECONDS, OCTAVE_COUNTS, OCTAVES);
            losses = IntStream.range(0, times.length)
                    .mapToDouble(i -> {
                        double airLoss = air ? Air.lossPerMetre(times.length == 1 ? 1000 : Octaves.centreHz(i)) : 0;
                        return (Shoebox.SIXTY_DB / times[i] - Air.SOUND_METRES_PER_SECOND * airLoss)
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

    private static Shoebox shoebox(RoomDescription description, List<String> warnings) {
        if (!description.has(RoomSetting.SHOEBOX))
            throw new AmbuloException(
                    "The room has no size; give --shoebox LxWxH, such as 8x6x3, a --mesh, or a --preset that describes a room.");
        double[] sides = description.list(
                RoomSetting.SHOEBOX, "m", 1, 200, List.of(3), "length, width and height in metres, as in 8x6x3");
        Shoebox bare = new Shoebox(
                new Vec3(sides[0], sides[1], sides[2]),
                List.of(0.0),
                description.number(RoomSetting.SCATTERING, "", 0, 1, 0.2),
                description.toggle(RoomSetting.AIR, true));
        return new Shoebox(
                bare.size(),
                wallLosses(description, bare.reflectionsPerSecond(), warnings),
                bare.scattering(),
                bare.air());
    }
}
