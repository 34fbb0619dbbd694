package org.ambulo.internal.io.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Heading;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.text.Names;

/**
 * Where things are in each measurement of a SOFA file. The source and the listener have a position and a heading in the room.
 * Emitters and receivers are parts of them, with positions along their axes.
 */
final class SofaGeometry {
    private static final double MOST_VALUE = 1e6;

    private final SofaFile file;
    private final int measurements;
    private final List<Vec3> sources;
    private final List<Vec3> listeners;
    private final List<Vec3> views;
    private final List<Vec3> ups;

    SofaGeometry(SofaFile file, int measurements) {
        this.file = file;
        this.measurements = measurements;
        sources = require("SourcePosition", !file.isRoom());
        listeners = file.has("ListenerPosition") ? require("ListenerPosition", false) : List.of(Vec3.ZERO);
        views = file.has("ListenerView") ? require("ListenerView", false) : List.of(Heading.AHEAD.front());
        ups = file.has("ListenerUp") ? ups("Listener").orElseThrow(() -> misshapen("ListenerUp")) : List.of(Vec3.ZERO);
    }

    Vec3 source(int measurement) {
        return at(sources, measurement);
    }

    Vec3 listener(int measurement) {
        return at(listeners, measurement);
    }

    Heading listenerHeading(int measurement) {
        return Heading.looking(at(views, measurement), at(ups, measurement));
    }

    /** The source as the listener's head sees it. */
    Vec3 relativeSource(int measurement) {
        return listenerHeading(measurement).fromRoom(source(measurement).minus(listener(measurement)));
    }

    /** By measurement. Few programs fill these in, so whatever is unusable counts as ahead. */
    List<Heading> sourceHeadings() {
        List<Vec3> fronts = read("SourceView", "SourceView", false).orElse(List.of(Heading.AHEAD.front()));
        List<Vec3> tops = ups("Source").orElse(List.of(Vec3.ZERO));
        return IntStream.range(0, measurements)
                .mapToObj(m -> Heading.looking(at(fronts, m), at(tops, m)))
                .toList();
    }

    /**
     * The positions in EmitterPosition or ReceiverPosition, by part and then by measurement, or once for all of them. Empty if
     * the variable holds no positions of so many parts.
     */
    Optional<List<List<Vec3>>> parts(String variable, int count) {
        if (!file.has(variable) || !hasCoordinates(variable)) return Optional.empty();
        int[] shape = file.dimensions(variable);
        int repeats = shape.length == 3 ? shape[2] : 1;
        if (shape.length < 2 || shape.length > 3 || shape[0] != count || shape[1] != 3) return Optional.empty();
        if (repeats != 1 && repeats != measurements) return Optional.empty();
        double[] values = file.values(variable);
        if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < MOST_VALUE)) return Optional.empty();
        Coordinates coordinates = coordinates(variable, false);
        return Optional.of(IntStream.range(0, count)
                .mapToObj(part -> IntStream.range(3 * part * repeats, (3 * part + 1) * repeats)
                        .mapToObj(i -> coordinates.point(values[i], values[i + repeats], values[i + 2 * repeats], 0))
                        .toList())
                .toList());
    }

    /** An emitter's offset from the source. Some writers put the one position into both variables, and mean it once. */
    Vec3 emitterOffset(List<List<Vec3>> emitters, int emitter, int measurement) {
        Vec3 offset = at(emitters.get(emitter), measurement);
        return emitters.size() == 1 && offset.distanceTo(source(measurement)) < Scenario.SAME_METRES
                ? Vec3.ZERO
                : offset;
    }

    private static Vec3 at(List<Vec3> values, int measurement) {
        return values.get(measurement % values.size());
    }

    /**
     * The standard gives an Up the coordinate type of its View. But the SOFA Toolbox leaves it at 0 0 1 when the View is made
     * spherical, and no one means by that a top that points to the front.
     */
    private Optional<List<Vec3>> ups(String owner) {
        String variable = owner + "Up";
        return read(variable, file.attribute(variable, "Type").isEmpty() ? owner + "View" : variable, false)
                .map(directions -> {
                    double[] values = file.values(variable);
                    return IntStream.range(0, directions.size())
                            .mapToObj(i -> values[3 * i] == 0 && values[3 * i + 1] == 0 && values[3 * i + 2] >= 0
                                    ? Vec3.ZERO
                                    : directions.get(i))
                            .toList();
                });
    }

    private List<Vec3> require(String variable, boolean sphericalByDefault) {
        if (!file.has(variable)) throw file.invalid("it has no variable " + variable);
        if (!hasCoordinates(variable))
            throw file.invalid(variable + " has the coordinate type " + Names.quote(type(variable)));
        return read(variable, variable, sphericalByDefault).orElseThrow(() -> misshapen(variable));
    }

    private AmbuloException misshapen(String variable) {
        return file.invalid(variable + " does not hold three numbers for each measurement");
    }

    private Optional<List<Vec3>> read(String variable, String typedBy, boolean sphericalByDefault) {
        if (!file.has(variable) || !hasCoordinates(typedBy)) return Optional.empty();
        double count = Arrays.stream(file.dimensions(variable)).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (count != 3 && count != 3.0 * measurements) return Optional.empty();
        double[] values = file.values(variable);
        if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < MOST_VALUE)) return Optional.empty();
        Coordinates coordinates = coordinates(typedBy, sphericalByDefault);
        // A direction is sometimes stored with no distance.
        return Optional.of(IntStream.range(0, values.length / 3)
                .mapToObj(i -> coordinates.point(values[3 * i], values[3 * i + 1], values[3 * i + 2], 1e-6))
                .toList());
    }

    private String type(String variable) {
        return Names.key(file.attribute(variable, "Type"));
    }

    private boolean hasCoordinates(String variable) {
        return List.of("", "cartesian", "spherical").contains(type(variable));
    }

    private Coordinates coordinates(String variable, boolean sphericalByDefault) {
        String type = type(variable);
        String units = Names.key(file.attribute(variable, "Units"));
        boolean spherical = type.equals("spherical")
                || (type.isEmpty()
                        && (units.isEmpty() ? sphericalByDefault : units.contains("deg") || units.contains("rad")));
        return new Coordinates(spherical, units.contains("rad") ? 180 / Math.PI : 1);
    }

    private record Coordinates(boolean spherical, double toDeg) {
        Vec3 point(double first, double second, double third, double leastMetres) {
            return spherical
                    ? Vec3.repeatablePolar(toDeg * first, toDeg * second, Math.max(leastMetres, third))
                    : new Vec3(first, second, third);
        }
    }
}
