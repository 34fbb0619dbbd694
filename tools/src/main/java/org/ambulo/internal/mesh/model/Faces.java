package org.ambulo.internal.mesh.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.mesh.tracing.Polygons;
import org.ambulo.internal.text.Names;

/** Gathers the faces that a reader finds, and holds them to the limits that all kinds of model share. */
final class Faces {
    static final long MOST_BYTES = 256L << 20;
    static final int MOST_TRIANGLES = 1_000_000;
    static final int MOST_CORNERS = 2000;
    static final String AGAIN = "export the model again";

    private static final int MOST_VERTICES = 3 * MOST_TRIANGLES;
    private static final String THIN = "remove details under 10 cm, which sound hardly notices";
    /** In English, German, French, Spanish and Italian. */
    private static final Pattern LEVEL = Pattern.compile(
            "(?iu)floor|ground(?<!background)|ceiling|carpet|parquet|boden|decke|plafond|plancher|suelo|techo|pavimento|soffitto");

    private final String name;
    private final Supplier<String> place;
    private final List<Mesh.Triangle> triangles = new ArrayList<>();
    private String material = "";
    private boolean level;
    private Vec3 levels = Vec3.ZERO;

    /** {@code place} starts a message about what is being read. */
    Faces(String name, Supplier<String> place) {
        this.name = name;
        this.place = place;
    }

    /** For the faces that follow. {@code part} names the object or group that they belong to. */
    void use(String material, String part) {
        this.material = material;
        level = LEVEL.matcher(material + " " + part).find();
    }

    Vec3 vertex(double x, double y, double z) {
        if (!(Math.abs(x) < 1e12 && Math.abs(y) < 1e12 && Math.abs(z) < 1e12))
            throw refuse("a vertex has no usable x, y and z; " + AGAIN);
        return new Vec3(x, y, z);
    }

    void add(List<Vec3> corners) {
        checkCorners(corners.size());
        for (Mesh.Triangle triangle : Polygons.triangles(corners, material)) {
            triangles.add(triangle);
            if (level) levels = levels.plus(UpAxis.flatAreas(triangle));
        }
        checkTriangles(triangles.size());
    }

    void checkCorners(long count) {
        if (count < 3 || count > MOST_CORNERS)
            throw refuse("a face has " + Names.count(count, "corner") + "; give it 3 to " + MOST_CORNERS);
    }

    void checkTriangles(long count) {
        if (count > MOST_TRIANGLES) throw refuse("the model has more than " + MOST_TRIANGLES + " triangles; " + THIN);
    }

    void checkVertices(long count) {
        if (count > MOST_VERTICES) throw refuse("the model has more than " + MOST_VERTICES + " vertices; " + THIN);
    }

    Model model(Model.Custom custom, double writtenScale) {
        if (triangles.isEmpty())
            throw new AmbuloException(
                    name + " has no faces; export the room's surfaces as a mesh, not as points or lines.");
        return new Model(triangles, custom, writtenScale, levels);
    }

    AmbuloException refuse(String problem) {
        return new AmbuloException(place.get() + problem + ".");
    }
}
