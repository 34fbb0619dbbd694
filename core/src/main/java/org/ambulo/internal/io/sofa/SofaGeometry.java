package org.ambulo.internal.io.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;

/** Where source and listener are, and how the listener is turned, in each measurement of a SOFA file. */
final class SofaGeometry {
    private static final Vec3 FRONT = new Vec3(1, 0, 0);
    private static final Vec3 UP = new Vec3(0, 0, 1);

    private final List<Vec3> sources;
    private final List<Vec3> listeners;
    private final List<Vec3> views;
    private final List<Vec3> ups;

    SofaGeometry(SofaFile file, int measurements) {
        sources = read(file, "SourcePosition", "SourcePosition", !file.isRoom(), measurements);
        listeners = file.has("ListenerPosition")
                ? read(file, "ListenerPosition", "ListenerPosition", false, measurements)
                : List.of(Vec3.ZERO);
        views = file.has("ListenerView")
                ? read(file, "ListenerView", "ListenerView", false, measurements)
                : List.of(FRONT);
        // The standard gives ListenerUp the coordinate type of ListenerView.
        String upType = file.attribute("ListenerUp", "Type").isEmpty() ? "ListenerView" : "ListenerUp";
        ups = file.has("ListenerUp") ? read(file, "ListenerUp", upType, false, measurements) : List.of(UP);
    }

    Vec3 source(int measurement) {
        return sources.get(measurement % sources.size());
    }

    Vec3 listener(int measurement) {
        return listeners.get(measurement % listeners.size());
    }

    /** The listener's front, left and up, in the room's frame. */
    List<Vec3> axes(int measurement) {
        Vec3 front = views.get(measurement % views.size()).unit();
        Vec3 left = Stream.of(ups.get(measurement % ups.size()), UP, FRONT.times(-front.z()))
                .map(up -> up.unit().cross(front))
                .filter(side -> side.length() > 1e-3)
                .findFirst()
                .orElseThrow()
                .unit();
        return List.of(front, left, front.cross(left));
    }

    /** The source as the listener's head sees it. */
    Vec3 relativeSource(int measurement) {
        Vec3 offset = source(measurement).minus(listener(measurement));
        List<Vec3> axes = axes(measurement);
        return new Vec3(offset.dot(axes.get(0)), offset.dot(axes.get(1)), offset.dot(axes.get(2)));
    }

    private static List<Vec3> read(
            SofaFile file, String variable, String typedBy, boolean sphericalByDefault, int measurements) {
        double[] values = file.values(variable);
        if ((values.length != 3 && values.length != 3 * measurements)
                || !Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e6)) {
            throw file.invalid(variable + " does not hold three numbers for each measurement");
        }
        String type = Names.key(file.attribute(typedBy, "Type"));
        String units = Names.key(file.attribute(typedBy, "Units"));
        if (!List.of("", "cartesian", "spherical").contains(type))
            throw file.invalid(typedBy + " has the coordinate type " + Names.quote(type));
        boolean spherical = type.equals("spherical")
                || (type.isEmpty()
                        && (units.isEmpty() ? sphericalByDefault : units.contains("deg") || units.contains("rad")));
        double toDeg = units.contains("rad") ? 180 / Math.PI : 1;
        // A direction is sometimes stored with no distance.
        return IntStream.range(0, values.length / 3)
                .mapToObj(i -> spherical
                        ? Vec3.polar(
                                toDeg * values[3 * i], toDeg * values[3 * i + 1], Math.max(1e-6, values[3 * i + 2]))
                        : new Vec3(values[3 * i], values[3 * i + 1], values[3 * i + 2]))
                .toList();
    }
}
