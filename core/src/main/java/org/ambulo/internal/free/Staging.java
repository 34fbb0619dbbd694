package org.ambulo.internal.free;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Extent;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Where the listener and the sources stand until they are placed, and the walls that they stay within. */
public final class Staging {
    /** Nothing comes nearer to a wall, so no image comes nearer than a source may. */
    private static final double WALL_METRES = Propagation.NEAREST_METRES / 2;

    /** Less than this beyond a wall is a tracker's noise. */
    private static final double STRAY_METRES = 0.1;

    /** The listener, and as many sources as any processor has. */
    private static final int MOST_PLACES = 1 + 1024;

    private static final double PAIR_DEG = 60;
    private static final double ROW_DEG = 30;

    /** Up to so many sources can be set out afresh without a load, as a host finds which inputs are in use. */
    private static final int MOST_REARRANGED = 16;

    private final Vec3 listener;
    private final Vec3 centre;
    private final List<Vec3> homes;
    /** The homes of one source, of two, and so on. */
    private final List<List<Vec3>> homesOfFewer;

    private final Extent extent;
    private final @Nullable Vec3 box;
    /** Whether the listener, and then each source, was last put beyond the walls. A warning may read it a moment late. */
    private final boolean[] strays = new boolean[MOST_PLACES];

    /**
     * [control] So many sources take the scene's own points, if it has as many. Otherwise they stand in an arc, from left to right,
     * whose middle is the scene's source.
     *
     * @param extent what {@code across} and {@code along} span
     * @param walled whether that is a described room, which nothing can leave
     */
    Staging(Vec3 listener, List<Vec3> points, int sources, Extent extent, boolean walled) {
        this.listener = listener;
        this.extent = extent;
        box = walled ? extent.high() : null;
        centre = centre(listener, points);
        homes = homes(points, sources);
        homesOfFewer = IntStream.range(1, Math.min(sources, MOST_REARRANGED + 1))
                .mapToObj(count -> homes(points, count))
                .toList();
    }

    private List<Vec3> homes(List<Vec3> points, int sources) {
        Vec3 offset = centre.minus(listener);
        double stepDeg = sources == 2 ? PAIR_DEG : Math.min(ROW_DEG, 360.0 / sources);
        return points.size() == sources
                ? points
                : IntStream.range(0, sources)
                        .mapToObj(i -> listener.plus(Vec3.polar(
                                offset.azimuthDeg() + stepDeg * ((sources - 1) / 2.0 - i),
                                offset.elevationDeg(),
                                offset.length())))
                        .toList();
    }

    /** [any] */
    public Vec3 listenerHome() {
        return listener;
    }

    /** [any] The room. */
    public Extent extent() {
        return extent;
    }

    /** [any] A source's distance while it is unset. */
    public double sourceMetres() {
        return centre.distanceTo(listener);
    }

    /** [audio] Writes the listener's x, y and z, and returns the gain for being outside the walls. */
    public double locateListener(SceneControls controls, double[] position) {
        controls.listener(listener, extent, position);
        double outsideMetres = hold(position);
        strays[0] = outsideMetres > STRAY_METRES && controls.outside.stamp() == 0;
        return controls.gainOutside(outsideMetres);
    }

    /** [audio] The same for a source, counted from 0. */
    public double locateSource(SceneControls controls, SourceControls source, int index, double[] position) {
        int inUse = controls.sourcesInUse(homes.size());
        List<Vec3> places = inUse <= homesOfFewer.size() ? homesOfFewer.get(inUse - 1) : homes;
        source.position(index < places.size() ? places.get(index) : centre, listener, sourceMetres(), extent, position);
        double outsideMetres = hold(position);
        strays[1 + index] = outsideMetres > STRAY_METRES && controls.outside.stamp() == 0 && source.isPlaced();
        return controls.gainOutside(outsideMetres);
    }

    /** [control] Names the first who is held at a wall, unless the user has chosen what happens there. */
    List<String> warnings() {
        Vec3 size = box;
        if (size == null) return List.of();
        return IntStream.range(0, strays.length)
                .filter(place -> strays[place])
                .limit(1)
                .mapToObj(place -> (place == 0 ? "The listener" : "Source " + place)
                        + " is beyond the walls, which run from 0 to " + Numbers.rounded(size.x(), 2) + " in x, "
                        + Numbers.rounded(size.y(), 2) + " in y and " + Numbers.rounded(size.z(), 2)
                        + " in z, and is held at them; move it, or set outside to clamp or fade.")
                .toList();
    }

    /** [audio] Brings a position within the walls, and returns how far outside it was. */
    public double hold(double[] position) {
        if (box == null) return 0;
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            double outside = Math.max(0, Math.max(-position[axis], position[axis] - box.along(axis)));
            squares += outside * outside;
            position[axis] = Math.max(WALL_METRES, Math.min(box.along(axis) - WALL_METRES, position[axis]));
        }
        return Math.sqrt(squares);
    }

    /** The middle of the points; or, where they surround the listener, the one that is most nearly in front. */
    private static Vec3 centre(Vec3 listener, List<Vec3> points) {
        Vec3 middle = Vec3.middle(points);
        double metres =
                points.stream().mapToDouble(listener::distanceTo).average().orElseThrow();
        if (middle.distanceTo(listener) >= metres / 2) return middle;
        Vec3 front = listener.plus(new Vec3(metres, 0, 0));
        return points.stream()
                .min(Comparator.comparingDouble(front::distanceTo))
                .orElseThrow();
    }
}
