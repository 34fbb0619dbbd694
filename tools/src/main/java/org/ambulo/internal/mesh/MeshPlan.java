package org.ambulo.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.loudness.ThirdOctaves;
import org.ambulo.internal.mesh.tracing.Bvh;
import org.ambulo.internal.mesh.tracing.Enclosure;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.mesh.tracing.Survey;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.shoebox.Air;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.shoebox.Layouts;
import org.ambulo.internal.shoebox.Octaves;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomSetting;
import org.ambulo.internal.text.Numbers;

/**
 * The description of a room from a mesh, made definite: defaults filled in, and everything checked.
 *
 * @param reverbSeconds a first estimate for each octave from 125 Hz
 */
public record MeshPlan(
        Enclosure room,
        boolean air,
        List<Double> reverbSeconds,
        Layout layout,
        int frames,
        RayBudget budget,
        List<String> warnings) {
    /** {@code sound} is what the rays must be enough for, at any level. */
    public static MeshPlan of(RoomDescription description, Mesh mesh, Surfaces surfaces, ThirdOctaves sound) {
        List<String> warnings = new ArrayList<>();
        RayBudget budget = RayBudget.of(description, sound);
        Vec3 size = mesh.size();
        Bvh bvh = new Bvh(mesh);
        Layout.Ends middle = middle(description, mesh.lowest(), size, bvh);
        Survey survey = new Survey(bvh, middle.source());
        String extent = "the model runs from " + mesh.lowest() + " to " + mesh.highest();
        Survey.Place source = check(description, RoomSetting.SOURCE, middle.source(), survey, extent, warnings);
        description.sources(middle.source()).stream()
                .skip(1)
                .forEach(other -> check(description, RoomSetting.SOURCE, other, survey, extent, warnings));
        Survey.Place listener = check(description, RoomSetting.LISTENER, middle.listener(), survey, extent, warnings);
        if (source == Survey.Place.INSIDE)
            survey.leak().ifPresent(point -> warnings.add(leak(point, survey.openShare())));
        // In the open air every point is outside, and none is the worse for it.
        Survey.Place centre = Layouts.sourceMoves(description) ? source : listener;
        Layout layout = Layouts.of(
                description,
                middle,
                size,
                point -> EnumSet.of(Survey.Place.INSIDE, centre).contains(survey.place(point)),
                warnings);

        boolean air = description.toggle(RoomSetting.AIR, true);
        Enclosure room = new Enclosure(
                survey,
                surfaces.materials(description, mesh, survey.freePathMetres(), warnings),
                octave -> air ? Air.lossPerMetre(Octaves.centreHz(octave)) : 0);
        List<Double> reverbSeconds = Arrays.stream(
                        room.ringMetres(middle.source(), Response.MOST_SECONDS * Propagation.SOUND_METRES_PER_SECOND))
                .mapToObj(metres -> metres / Propagation.SOUND_METRES_PER_SECOND)
                .toList();
        return new MeshPlan(
                room,
                air,
                reverbSeconds,
                layout,
                Layouts.frames(description, layout, Collections.max(reverbSeconds)),
                budget,
                warnings);
    }

    /** A point that is not set starts where it would be in a shoebox, and tries other places if that is not in the room. */
    private static Layout.Ends middle(RoomDescription description, Vec3 corner, Vec3 size, Bvh bvh) {
        Layout.Ends first = Layouts.middle(description, corner, size);
        double metres = first.source().distanceTo(first.listener());
        List<Vec3> listeners = new ArrayList<>(List.of(first.listener()));
        List<Double> shares = description.has(RoomSetting.LISTENER) ? List.of() : List.of(0.5, 0.2, 0.8);
        for (double x : shares) {
            for (double y : shares)
                listeners.add(new Vec3(
                        corner.x() + x * size.x(),
                        corner.y() + y * size.y(),
                        first.listener().z()));
        }
        for (Vec3 listener : listeners) {
            List<Vec3> sources = description.has(RoomSetting.SOURCE)
                    ? List.of(first.source())
                    : Stream.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, -1, 0), new Vec3(-1, 0, 0))
                            .map(way -> listener.plus(way.times(metres)))
                            .toList();
            for (Vec3 source : sources) {
                Survey survey = new Survey(bvh, source);
                if (survey.place(source) == Survey.Place.INSIDE && survey.place(listener) == Survey.Place.INSIDE)
                    return new Layout.Ends(source, listener);
            }
        }
        return first;
    }

    private static Survey.Place check(
            RoomDescription description,
            RoomSetting setting,
            Vec3 point,
            Survey survey,
            String extent,
            List<String> warnings) {
        Survey.Place place = survey.place(point);
        if (place == Survey.Place.ON_A_SURFACE)
            throw description.refuse(setting, point + " is on a surface, so move it into the air");
        if (place != Survey.Place.INSIDE) {
            warnings.add("The " + setting.id() + " at " + point + " is outside the room"
                    + (place == Survey.Place.OUTSIDE
                            ? ", or in the open air; "
                            : " that the source is in, or within a solid; ")
                    + extent + ", so check the position, up and scale.");
        }
        return place;
    }

    private static String leak(Vec3 point, double openShare) {
        return "The mesh leaks: " + (openShare < 1e-4 ? "under 0.01" : "about " + Numbers.rounded(100 * openShare, 2))
                + "% of the room's surface is open, and rays leave near " + Numbers.rounded(point.x(), 1) + " "
                + Numbers.rounded(point.y(), 1) + " "
                + Numbers.rounded(point.z(), 1) + "; close the gaps, or they absorb like open windows.";
    }
}
