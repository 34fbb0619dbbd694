package org.ambulo.internal.mesh.model;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.mesh.tracing.Mesh;

/**
 * A 3D model as its file has it. Immutable; all methods are [control].
 *
 * @param triangles in the file's axes and unit; not empty
 * @param writtenScale metres for each unit, if the file says; or else 1
 * @param levels the areas that face along x, y and z, of what is named as a floor or a ceiling
 */
public record Model(List<Mesh.Triangle> triangles, Custom custom, double writtenScale, Vec3 levels) {
    /** Metres for each unit that a scale, or SketchUp's header, may name. */
    public static final Map<String, Double> UNITS = Map.ofEntries(
            Map.entry("mm", 0.001),
            Map.entry("millimeters", 0.001),
            Map.entry("cm", 0.01),
            Map.entry("centimeters", 0.01),
            Map.entry("m", 1.0),
            Map.entry("meters", 1.0),
            Map.entry("in", 0.0254),
            Map.entry("inches", 0.0254),
            Map.entry("ft", 0.3048),
            Map.entry("feet", 0.3048));

    /** What the file's kind, or the program that wrote it, says of the upward axis. */
    public enum Custom {
        /** Nothing. */
        NONE,
        /** The program writes y as up, unless it is told otherwise. */
        USUALLY_Y,
        /** The format prescribes y. */
        Y
    }

    /** With y up, {@code x y z} becomes {@code x -z y}, which gives back the coordinates that the modeller showed. */
    public Mesh mesh(boolean yUp, double scale) {
        if (!yUp && scale == 1) return new Mesh(triangles);
        UnaryOperator<Vec3> place = point -> (yUp ? new Vec3(point.x(), -point.z(), point.y()) : point).times(scale);
        return new Mesh(triangles.stream()
                .map(t -> new Mesh.Triangle(place.apply(t.a()), place.apply(t.b()), place.apply(t.c()), t.material()))
                .toList());
    }
}
