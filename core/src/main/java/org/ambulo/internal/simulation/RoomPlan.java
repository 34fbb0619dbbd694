package org.ambulo.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * A room description made definite: defaults filled in, and everything checked.
 *
 * @param grids the listeners of each scenario, by its name
 */
public record RoomPlan(
        Shoebox room,
        Vec3 source,
        Vec3 centre,
        double areaWidth,
        double areaDepth,
        Map<String, List<Vec3>> grids,
        int order,
        int sampleRateHz,
        int frames,
        int seed,
        List<String> warnings) {
    /** A point source is absurdly loud closer than this. */
    private static final double NEAREST_METRES = 0.1;

    private static final List<Integer> OCTAVE_COUNTS = List.of(1, 6, 7, 8);
    private static final String OCTAVES = "one value, or 6 to 8 for the octaves from 125 Hz";

    public static RoomPlan of(RoomDescription description) {
        List<String> warnings = new ArrayList<>();
        Shoebox room = shoebox(description, warnings);
        Vec3 size = room.size();
        Vec3 centre = point(
                description,
                RoomSetting.LISTENER,
                room,
                new Vec3(0.35 * size.x(), 0.46 * size.y(), Math.min(1.5, 0.55 * size.z())));
        Vec3 source = point(
                description,
                RoomSetting.SOURCE,
                room,
                centre.plus(new Vec3(Math.min(2.5, 0.75 * (size.x() - centre.x())), 0, 0)));
        if (source.distanceTo(centre) < NEAREST_METRES)
            throw description.refuse(RoomSetting.SOURCE, "keep it at least 0.1 m from the listener at " + centre);
        boolean single = description.has(RoomSetting.LISTENER)
                && !description.has(RoomSetting.GRID)
                && !description.has(RoomSetting.AREA);
        double[] area = description.has(RoomSetting.AREA)
                ? description.list(RoomSetting.AREA, "m", 0.01, 200, List.of(2), "width and depth in metres, as in 2x2")
                : single ? new double[2] : new double[] {Math.min(2, size.y() / 2), Math.min(2, size.x() / 3)};
        Map<String, List<Vec3>> grids =
                single ? Map.of("point", List.of(centre)) : grids(description, room, source, centre, area, warnings);
        int order = description.whole(RoomSetting.ORDER, 1, Harmonics.HIGHEST_ORDER, 3);
        int rateHz = description.whole(RoomSetting.RATE, 8_000, 384_000, 48_000);
        double farthest = grids.values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(source::distanceTo)
                        .max()
                        .orElseThrow()
                / Air.SOUND_METRES_PER_SECOND;
        double reverb = room.isAnechoic()
                ? 0
                : IntStream.range(0, 8)
                        .mapToDouble(octave -> room.reverbSeconds(Shoebox.LOWEST_OCTAVE_HZ * (1 << octave)))
                        .max()
                        .orElseThrow();
        // The direct sound may come a little into the decay, but never most of the way.
        double natural = Math.max(reverb, farthest + 0.9 * reverb + 0.02);
        double seconds = description.number(
                RoomSetting.LENGTH, "s", Math.ceil(1000 * farthest + 1) / 1000, Response.MOST_SECONDS, natural);
        if (seconds > Response.MOST_SECONDS) {
            throw new AmbuloException("The room would ring for " + Math.round(seconds)
                    + " s, and responses may last 60; raise the absorption, or set a length.");
        }
        int frames = (int) Math.round(seconds * rateHz);
        Response.checkSize("Each response", Harmonics.channels(order), frames, rateHz);
        return new RoomPlan(
                room,
                source,
                centre,
                area[0],
                area[1],
                grids,
                order,
                rateHz,
                frames,
                description.whole(RoomSetting.SEED, 0, Integer.MAX_VALUE, 1),
                warnings);
    }

    private static Shoebox shoebox(RoomDescription description, List<String> warnings) {
        if (!description.has(RoomSetting.SHOEBOX))
            throw new AmbuloException(
                    "The room has no size; give --shoebox LxWxH, such as 8x6x3, or a --preset that describes a room.");
        double[] sides = description.list(
                RoomSetting.SHOEBOX, "m", 1, 200, List.of(3), "length, width and height in metres, as in 8x6x3");
        Shoebox bare = new Shoebox(
                new Vec3(sides[0], sides[1], sides[2]),
                List.of(0.0),
                description.number(RoomSetting.SCATTERING, "", 0, 1, 0.2),
                description.toggle(RoomSetting.AIR, true));
        double[] losses;
        if (description.has(RoomSetting.REVERB)) {
            double[] times =
                    description.list(RoomSetting.REVERB, "s", 0.05, Response.MOST_SECONDS, OCTAVE_COUNTS, OCTAVES);
            losses = IntStream.range(0, times.length)
                    .mapToDouble(i ->
                            bare.wallLossFor(times[i], times.length == 1 ? 1000 : Shoebox.LOWEST_OCTAVE_HZ * (1 << i)))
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
        return new Shoebox(
                bare.size(),
                Arrays.stream(losses)
                        .mapToObj(loss -> Math.max(0, Math.min(Shoebox.TOTAL_LOSS, loss)))
                        .toList(),
                bare.scattering(),
                bare.air());
    }

    private static Vec3 point(RoomDescription description, RoomSetting setting, Shoebox room, Vec3 otherwise) {
        if (!description.has(setting)) return otherwise;
        double[] values =
                description.list(setting, "m", -1000, 1000, List.of(3), "x, y and z in metres, as in 2,3,1.5");
        Vec3 point = new Vec3(values[0], values[1], values[2]);
        if (!room.contains(point))
            throw description.refuse(
                    setting, "that is outside the room, so give a point between the corners 0 0 0 and " + room.size());
        return point;
    }

    private static Map<String, List<Vec3>> grids(
            RoomDescription description, Shoebox room, Vec3 source, Vec3 centre, double[] area, List<String> warnings) {
        double[] steps = description.has(RoomSetting.GRID)
                ? description.list(RoomSetting.GRID, "m", 0.01, 100, List.of(1, 2, 3, 4), "up to four steps in metres")
                : new double[] {Math.min(1, Math.max(0.1, Math.floor(10 * Math.min(area[0], area[1]) / 1.75) / 10))};
        Map<String, List<Vec3>> grids = new LinkedHashMap<>();
        for (double step : steps) {
            if ((area[0] / step + 2) * (area[1] / step / 0.866 + 3) > Scenario.MOST_NODES) {
                throw description.refuse(
                        RoomSetting.GRID,
                        "that gives more than " + Scenario.MOST_NODES
                                + " responses, so widen the step or shrink the area");
            }
            List<Vec3> all = TriangularGrid.covering(centre, area[0], area[1], step);
            List<Vec3> usable = all.stream()
                    .filter(point -> room.contains(point) && point.distanceTo(source) >= NEAREST_METRES)
                    .toList();
            if (usable.size() < all.size()) {
                warnings.add("The " + Numbers.exact(step) + " m grid loses "
                        + Names.count(all.size() - usable.size(), "point")
                        + " outside the room or at the source, and keeps " + usable.size() + ".");
            }
            grids.put("grid-" + Numbers.exact(step) + "m", usable);
        }
        return grids;
    }
}
