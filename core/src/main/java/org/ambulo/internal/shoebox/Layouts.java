package org.ambulo.internal.shoebox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads a {@link Layout} from a description, with the defaults that suit the room's size. */
public final class Layouts {
    /** A point source is absurdly loud closer than this. */
    private static final double NEAREST_METRES = 0.1;

    private static final int MOST_SOURCES = 64;

    private Layouts() {}

    /** The first source and the listener: as set, or else placed in the box with this corner and size. */
    public static Layout.Ends middle(RoomDescription description, Vec3 corner, Vec3 size) {
        Vec3 listener = description.point(
                RoomSetting.LISTENER,
                corner.plus(new Vec3(0.35 * size.x(), 0.46 * size.y(), Math.min(1.5, 0.55 * size.z()))));
        return new Layout.Ends(
                description
                        .sources(listener.plus(
                                new Vec3(Math.min(2.5, 0.75 * (corner.x() + size.x() - listener.x())), 0, 0)))
                        .get(0),
                listener);
    }

    /** Grid points that are not {@code inside} are dropped, with a warning. */
    public static Layout of(
            RoomDescription description, Layout.Ends middle, Vec3 size, Predicate<Vec3> inside, List<String> warnings) {
        List<Vec3> sources = sources(description, middle);
        boolean sourceMoves = sourceMoves(description);
        Vec3 centre = sourceMoves ? middle.source() : middle.listener();
        List<Vec3> fixed = sourceMoves ? List.of(middle.listener()) : sources;
        boolean single = description.has(RoomSetting.LISTENER)
                && !sourceMoves
                && !description.has(RoomSetting.GRID)
                && !description.has(RoomSetting.AREA);
        double[] area = description.has(RoomSetting.AREA)
                ? description.list(RoomSetting.AREA, "m", 0.01, 200, List.of(2), "width and depth in metres, as in 2x2")
                : single ? new double[2] : new double[] {Math.min(2, size.y() / 2), Math.min(2, size.x() / 3)};
        return new Layout(
                sources,
                middle.listener(),
                sourceMoves,
                area[0],
                area[1],
                single
                        ? Map.of("point", List.of(centre))
                        : grids(
                                description,
                                centre,
                                area,
                                sources.size(),
                                inside.and(point ->
                                        fixed.stream().allMatch(other -> point.distanceTo(other) >= NEAREST_METRES)),
                                warnings),
                description.whole(RoomSetting.ORDER, 1, Harmonics.HIGHEST_ORDER, 3),
                description.whole(RoomSetting.RATE, 8_000, 384_000, 48_000),
                description.whole(RoomSetting.SEED, 0, Integer.MAX_VALUE, 1));
    }

    public static boolean sourceMoves(RoomDescription description) {
        return description
                .choice(RoomSetting.MOVING, List.of("listener", "source"))
                .equals(Optional.of("source"));
    }

    /** The length of the responses, for a room whose longest reverberation time is given. */
    public static int frames(RoomDescription description, Layout layout, double reverbSeconds) {
        double farthest = layout.responses().stream()
                        .mapToDouble(ends -> ends.source().distanceTo(ends.listener()))
                        .max()
                        .orElseThrow()
                / Propagation.SOUND_METRES_PER_SECOND;
        // The direct sound may come a little into the decay, but never most of the way.
        double natural = Math.max(reverbSeconds, farthest + 0.9 * reverbSeconds + 0.02);
        double seconds = description.number(
                RoomSetting.LENGTH, "s", Math.ceil(1000 * farthest + 1) / 1000, Response.MOST_SECONDS, natural);
        if (seconds > Response.MOST_SECONDS) {
            throw new AmbuloException("The room would ring for "
                    + (Double.isFinite(seconds) ? Math.round(seconds) + " s" : "over a minute")
                    + ", and responses may last 60 s; raise the absorption, or set a length.");
        }
        int frames = (int) Math.round(seconds * layout.sampleRateHz());
        Response.checkSize("Each response", Harmonics.channels(layout.order()), frames, layout.sampleRateHz());
        return frames;
    }

    private static List<Vec3> sources(RoomDescription description, Layout.Ends middle) {
        List<Vec3> sources = description.sources(middle.source());
        if (sources.size() > MOST_SOURCES)
            throw description.refuse(RoomSetting.SOURCE, "give at most " + MOST_SOURCES + " sources");
        if (sources.size() > 1 && sourceMoves(description))
            throw description.refuse(RoomSetting.MOVING, "that lays the grid round one source, so give only one");
        for (int i = 0; i < sources.size(); i++) {
            Vec3 source = sources.get(i);
            if (source.distanceTo(middle.listener()) < NEAREST_METRES)
                throw description.refuse(
                        RoomSetting.SOURCE, "keep it at least 0.1 m from the listener at " + middle.listener());
            if (sources.subList(0, i).stream().anyMatch(other -> other.distanceTo(source) < Scenario.SAME_METRES))
                throw description.refuse(RoomSetting.SOURCE, source + " is there twice, so remove one");
        }
        return sources;
    }

    private static Map<String, List<Vec3>> grids(
            RoomDescription description,
            Vec3 centre,
            double[] area,
            int sources,
            Predicate<Vec3> isUsable,
            List<String> warnings) {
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
            List<Vec3> usable = all.stream().filter(isUsable).toList();
            if (usable.isEmpty()) throw description.refuse(RoomSetting.GRID, "none of its points is in the room");
            if (sources * usable.size() > Scenario.MOST_NODES) {
                throw description.refuse(
                        RoomSetting.GRID,
                        "with " + sources + " sources that gives more than " + Scenario.MOST_NODES
                                + " responses, so widen the step or shrink the area");
            }
            if (usable.size() < all.size()) {
                warnings.add("The " + Numbers.exact(step) + " m grid loses "
                        + Names.count(all.size() - usable.size(), "point") + " outside the room or at the "
                        + (sourceMoves(description) ? "listener" : "source") + ", and keeps " + usable.size() + ".");
            }
            grids.put("grid-" + Numbers.exact(step) + "m", usable);
        }
        return grids;
    }
}
