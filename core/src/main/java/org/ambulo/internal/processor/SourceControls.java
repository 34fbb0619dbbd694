package org.ambulo.internal.processor;

import static org.ambulo.internal.processor.Declaration.AUTO;

import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Extent;

/** The parameters of one source. Its position is Cartesian, polar or in shares of the floor, whichever was set last. */
public final class SourceControls {
    /** Positions lie within this many metres of the origin on each axis. */
    public static final double REACH_METRES = 1000;

    private final Control x;
    private final Control y;
    private final Control z;
    private final Control azimuth;
    private final Control elevation;
    private final Control distance;
    private final Control gain;
    private final Control mute;
    private final FloorShares shares = new FloorShares();
    private final int number;

    private SourceControls(Controls owner, int number) {
        this.number = number;
        String id = "source" + number + ".";
        String name = "Source " + number + " ";
        x = owner.add(coordinate(id + "x", name + "X", "Source position to the front."));
        y = owner.add(coordinate(id + "y", name + "Y", "Source position to the left."));
        z = owner.add(coordinate(id + "z", name + "Z", "Source position upward."));
        azimuth = owner.add(Declaration.angle(
                id + "azimuth",
                name + "Azimuth",
                "Source direction to the left, seen from the middle of the listener's grid."));
        elevation = owner.add(Declaration.number(
                id + "elevation", name + "Elevation", "deg", -90, 90, 0, "Source direction upward."));
        distance = owner.add(Declaration.number(
                id + "distance",
                name + "Distance",
                "m",
                0,
                REACH_METRES,
                AUTO,
                "Source distance; auto is the mean of the scene's sources, or 1 without a scene."));
        gain = owner.add(gain(id + "gain", name + "Gain", "Gain of this input; -100 is silence."));
        mute = owner.add(Declaration.toggle(id + "mute", name + "Mute", false, "Silences this input."));
    }

    /** [setup] Declares the parameters of so many sources, or refuses a count past {@code most}. */
    public static SourceControls[] declare(Controls owner, String processor, int count, int most) {
        if (count < 1 || count > most)
            throw new AmbuloException(
                    processor + " takes 1 to " + most + " sources, not " + count + "; give it fewer channels.");
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new SourceControls(owner, number))
                .toArray(SourceControls[]::new);
    }

    /** [setup] Declares its {@link FloorShares}. */
    public void declareShares(Controls owner) {
        shares.declare(owner, "source" + number + ".", "Source " + number + " ", "Source");
    }

    /** [setup] One axis of a position. */
    public static Declaration coordinate(String id, String name, String description) {
        return Declaration.number(id, name, "m", -REACH_METRES, REACH_METRES, AUTO, description);
    }

    /** [setup] */
    public static Declaration gain(String id, String name, String description) {
        return Declaration.number(id, name, "dB", Decibels.SILENT_DB, 24, 0, description);
    }

    /** [audio] */
    public double amplitude() {
        return mute.index() == 1 ? 0 : Decibels.amplitude(gain.value());
    }

    /** [audio] Whether any coordinate has been set. */
    public boolean isPlaced() {
        return x.stamp() + y.stamp() + z.stamp() + azimuth.stamp() + elevation.stamp() + distance.stamp() > 0
                || shares.isSet();
    }

    /** [any] The same as last requested. */
    public boolean isRequestedPlaced() {
        return x.requestedStamp
                                + y.requestedStamp
                                + z.requestedStamp
                                + azimuth.requestedStamp
                                + elevation.requestedStamp
                                + distance.requestedStamp
                        > 0
                || shares.isRequested();
    }

    /**
     * [audio] Writes x, y and z.
     *
     * @param home where Cartesian coordinates are while auto
     * @param pole the origin of polar coordinates
     * @param homeMetres the distance while auto
     * @param extent what the shares span
     */
    public void position(Vec3 home, Vec3 pole, double homeMetres, Extent extent, double[] position) {
        long cartesian = Math.max(x.stamp(), Math.max(y.stamp(), z.stamp()));
        long polar = Math.max(azimuth.stamp(), Math.max(elevation.stamp(), distance.stamp()));
        if (cartesian >= polar) {
            position[0] = x.or(home.x());
            position[1] = y.or(home.y());
            position[2] = z.or(home.z());
            shares.apply(extent, x.stamp(), y.stamp(), position);
            return;
        }
        double metres = distance.or(homeMetres);
        double flat = metres * Math.cos(Math.toRadians(elevation.value()));
        position[0] = pole.x() + flat * Math.cos(Math.toRadians(azimuth.value()));
        position[1] = pole.y() + flat * Math.sin(Math.toRadians(azimuth.value()));
        position[2] = pole.z() + metres * Math.sin(Math.toRadians(elevation.value()));
        shares.apply(extent, polar, polar, position);
    }
}
