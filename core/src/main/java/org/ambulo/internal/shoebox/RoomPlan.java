package org.ambulo.internal.shoebox;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Scene;

/** The description of a shoebox, made definite: defaults filled in, and everything checked. */
public record RoomPlan(Shoebox room, Layout layout, int frames, List<String> warnings) implements Scene.Model {
    public static RoomPlan of(RoomDescription description) {
        List<String> warnings = new ArrayList<>();
        Shoebox room = shoebox(description, warnings);
        for (RoomSetting setting : RoomSetting.OF_MESHES) {
            if (description.has(setting)) throw description.refuse(setting, "only a room from a mesh has that setting");
        }
        Layout.Ends middle = Layouts.middle(description, Vec3.ZERO, room.size());
        if (!room.contains(middle.listener())
                || !description.sources(middle.source()).stream().allMatch(room::contains)) {
            throw description.refuse(
                    room.contains(middle.listener()) ? RoomSetting.SOURCE : RoomSetting.LISTENER,
                    "that is outside the room, so give a point between the corners 0 0 0 and " + room.size());
        }
        Layout layout = Layouts.of(description, middle, room.size(), room::contains, warnings);
        return new RoomPlan(room, layout, Layouts.frames(description, layout, room.longestReverbSeconds()), warnings);
    }

    /** The first source. */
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
                WallLosses.of(description, bare.reflectionsPerSecond(), warnings),
                bare.scattering(),
                bare.air());
    }
}
