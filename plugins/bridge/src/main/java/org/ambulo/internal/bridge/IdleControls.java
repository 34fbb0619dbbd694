package org.ambulo.internal.bridge;

import java.util.HashMap;
import java.util.Map;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.scene.Extent;

/** The controls that can do nothing with what is loaded, each with the reason. An id that starts {@code source.} is every source's. */
final class IdleControls {
    private static final String SHAPE = "room-length room-width room-height reverb-time";
    private static final String GRID = "scenario panning neighbours exponent";
    private static final String SOURCE_PLACE =
            "source.x source.y source.z source.azimuth source.elevation source.distance";
    private static final String TILT = "pitch roll centre-pitch centre-roll";
    private static final String HEAD = "yaw centre-yaw qw qx qy qz recentre " + TILT;

    private final Rig rig;
    private final Map<String, String> reasons = new HashMap<>();

    private IdleControls(Rig rig) {
        this.rig = rig;
    }

    /** [control] By id. */
    static Map<String, String> of(Rig rig, View view) {
        IdleControls idle = new IdleControls(rig);
        if (view instanceof View.Floor floor && rig.processor instanceof Room room) {
            idle.ofScene(floor);
            idle.ofHead(room);
        }
        if (view instanceof View.Focus) idle.ofFoveate();
        if (view instanceof View.Loudspeakers layout) idle.ofSpeakers(layout);
        if (rig.has("panning")) {
            idle.add(!idle.is("panning", "distance"), "neighbours exponent", "Only for panning by distance");
            idle.add(idle.is("outside", "clamp"), "fade-distance", "Only while Outside fades");
        }
        if (rig.has("headphones-invert"))
            idle.add(rig.processor.text("headphones").isEmpty(), "headphones-invert", "There is no filter to invert");
        return idle.reasons;
    }

    private void ofScene(View.Floor floor) {
        boolean described = floor.scenarios().isEmpty();
        add(described, GRID, "A described room needs no grid");
        add(described, "scene-channels scene-mirror", "Only for measured responses");
        add(!described, SHAPE, "Only for a described room, rendered freely");
        add(floor.scenarios().size() == 1, "scenario", "The scene has only this one");
        add(floor.free(), "direct max-error", "Only for grid rendering");
        if (floor.free()) return;
        add(true, "source.directivity source.facing", "Only for free rendering of Ambisonics");
        add(floor.listenerGrid().points().size() == 1, "x y z", "The scene has one place for the listener");
        add(floor.sourceGrid().points().size() == 1, SOURCE_PLACE, "The scene has one place for a source");
        if (!is("direct", "panned") || !is("outside", "clamp")) return;
        ofFlatGrid(floor.stage().listener(), "");
        ofFlatGrid(floor.stage().sources(), "source.");
    }

    private void ofFlatGrid(Extent grid, String prefix) {
        Vec3 size = grid.high().minus(grid.low());
        add(size.x() == 0, prefix + "x", "The grid has no length");
        add(size.y() == 0, prefix + "y", "The grid has no width");
        add(size.z() == 0, prefix + "z", "The grid has one height");
    }

    private void ofHead(Room room) {
        add(
                !room.followsHead(),
                HEAD,
                room.isPlain()
                        ? "The scene has one direction of the head"
                        : "Turn it in Rotate, or put both in a group");
        add(room.isPlain(), TILT, "Binaural responses follow only the yaw");
        add(
                !rig.decodes(),
                "hrtf headphones",
                room.isPlain() ? "These responses play as they are" : "Only on a stereo track; here, use Binaural");
    }

    private void ofFoveate() {
        boolean binaural = is("output", "binaural") || (is("output", "ambisonic") && rig.playsForHeadphones());
        add(
                !binaural,
                "hrtf hrtf-level hrtf-mirror diffuse near-field headphones headphones-invert",
                "Only for the binaural output");
        add(
                !is("output", "room"),
                "scene rendering outside fade-distance align scene-channels " + SHAPE + " " + GRID,
                "Only for the output through a room");
        add(is("rendering", "grid"), SHAPE, "Only for a described room, rendered freely");
        add(is("clustering", "off"), "model percentile budget", "Only while clustering");
    }

    private void ofSpeakers(View.Loudspeakers layout) {
        boolean none =
                layout.loudspeakers().stream().noneMatch(each -> each.kind().equals("subwoofer"));
        add(none, "subwoofers crossover subwoofer-gain", "The layout has no subwoofer");
        add(is("subwoofers", "off"), "crossover subwoofer-gain", "Only while the subwoofers are on");
        add(is("audition", "off"), "hrtf headphones", "Only for the audition");
    }

    /** The first reason that an id is given stands. */
    private void add(boolean applies, String ids, String reason) {
        if (!applies) return;
        for (String id : ids.split(" ", -1)) reasons.putIfAbsent(id, reason);
    }

    private boolean is(String id, String choice) {
        return rig.parameters().stream()
                .filter(parameter -> parameter.id().equals(id))
                .anyMatch(parameter ->
                        Declaration.format(parameter, rig.processor.get(id)).equals(choice));
    }
}
