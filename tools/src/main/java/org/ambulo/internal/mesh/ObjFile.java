package org.ambulo.internal.mesh;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.mesh.tracing.Polygons;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads the faces of a Wavefront OBJ file, and the names of their materials. [control] */
public final class ObjFile {
    /** Metres for each unit that a scale, or SketchUp's header, may name. */
    static final Map<String, Double> UNITS = Map.ofEntries(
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

    private static final long MOST_BYTES = 256L << 20;
    private static final int MOST_TRIANGLES = 1_000_000;
    private static final int MOST_VERTICES = 3 * MOST_TRIANGLES;
    private static final String THIN = "remove details under 10 cm, which sound hardly notices";
    private static final int MOST_CORNERS = 2000;
    private static final Pattern SPACES = Pattern.compile("[\\s\u00a0]+");
    private static final Pattern INDEX = Pattern.compile("([+-]?\\d{1,9})(/[-\\d]*){0,2}");
    private static final Pattern UNIT = Pattern.compile("(?i)file units\\s*=\\s*(\\w+)");
    private static final Pattern Y_UP_WRITER = Pattern.compile("(?i)#\\s*(blender|exported from sketchup)");

    private final TextFile file;
    private final List<Vec3> vertices = new ArrayList<>();
    private final List<Mesh.Triangle> triangles = new ArrayList<>();
    private String material = "";
    private boolean writtenYUp;
    private double writtenScale = 1;
    private boolean freeForm;

    private ObjFile(TextFile file) {
        this.file = file;
    }

    /** Whether a file is named as a model. */
    public static ObjFile read(Path file, Consumer<String> warn) {
        try (TextFile lines = TextFile.open(file, MOST_BYTES, "a Wavefront OBJ model")) {
            return read(lines, warn);
        }
    }

    /** {@code name} is for messages. */
    static ObjFile parse(String name, String text, Consumer<String> warn) {
        return read(new TextFile(name, new StringReader(text), text.length()), warn);
    }

    private static ObjFile read(TextFile file, Consumer<String> warn) {
        ObjFile obj = new ObjFile(file);
        StringBuilder statement = new StringBuilder();
        for (String text = file.next(); text != null; text = file.next()) {
            String plain = Names.trim(text);
            if (statement.length() > TextFile.MOST_LINE_CHARS)
                throw obj.refuse("a statement goes on without end; export the model again");
            if (plain.endsWith("\\") && !plain.startsWith("#")) {
                statement.append(plain, 0, plain.length() - 1).append(' ');
            } else {
                obj.take(statement.append(plain).toString());
                statement.setLength(0);
            }
        }
        if (obj.triangles.isEmpty())
            throw new AmbuloException(file.name + " has no faces; export the room's surfaces as Wavefront OBJ.");
        if (obj.freeForm)
            warn.accept(file.name + " has free-form surfaces, which are left out; export them as polygons.");
        return obj;
    }

    /** Whether it is from a program that writes y as up unless told otherwise. */
    public boolean writtenYUp() {
        return writtenYUp;
    }

    /** Metres for each unit, if its header says; or else 1. */
    public double writtenScale() {
        return writtenScale;
    }

    /** With y up, {@code x y z} becomes {@code x -z y}, which gives back the coordinates that the modeller showed. */
    public Mesh mesh(boolean yUp, double scale) {
        UnaryOperator<Vec3> place = point -> (yUp ? new Vec3(point.x(), -point.z(), point.y()) : point).times(scale);
        return new Mesh(triangles.stream()
                .map(t -> new Mesh.Triangle(place.apply(t.a()), place.apply(t.b()), place.apply(t.c()), t.material()))
                .toList());
    }

    private void take(String statement) {
        if (statement.startsWith("#")) {
            writtenYUp |= Y_UP_WRITER.matcher(statement).lookingAt();
            Matcher unit = UNIT.matcher(statement);
            if (unit.find()) writtenScale = UNITS.getOrDefault(Names.key(unit.group(1)), 1.0);
            return;
        }
        List<String> words = SPACES.splitAsStream(statement)
                .takeWhile(word -> !word.startsWith("#"))
                .toList();
        if (words.isEmpty()) return;
        List<String> values = words.subList(1, words.size());
        switch (Names.key(words.get(0))) {
            case "v" -> vertex(values);
            case "f" -> face(values);
            case "usemtl" -> material = Names.trim(statement.substring("usemtl".length()));
            case "surf" -> freeForm = true;
            default -> {}
        }
    }

    /** A weight or a colour may follow the coordinates. */
    private void vertex(List<String> values) {
        double[] xyz = values.stream().limit(3).mapToDouble(Numbers::parse).toArray();
        if (xyz.length < 3 || !Arrays.stream(xyz).allMatch(value -> Math.abs(value) < 1e12))
            throw refuse(Names.quote(String.join(" ", values)) + " is not a vertex; give x, y and z");
        if (vertices.size() == MOST_VERTICES)
            throw refuse("the model has more than " + MOST_VERTICES + " vertices; " + THIN);
        vertices.add(new Vec3(xyz[0], xyz[1], xyz[2]));
    }

    private void face(List<String> values) {
        if (values.size() < 3 || values.size() > MOST_CORNERS)
            throw refuse("a face has " + Names.count(values.size(), "corner") + "; give it 3 to " + MOST_CORNERS);
        triangles.addAll(Polygons.triangles(values.stream().map(this::corner).toList(), material));
        if (triangles.size() > MOST_TRIANGLES)
            throw refuse("the model has more than " + MOST_TRIANGLES + " triangles; " + THIN);
    }

    private Vec3 corner(String text) {
        Matcher parts = INDEX.matcher(text);
        int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (index == 0 || Math.abs(index) > vertices.size())
            throw refuse(Names.quote(text) + " is none of the " + vertices.size()
                    + " vertices so far; export the model again");
        return vertices.get(index > 0 ? index - 1 : vertices.size() + index);
    }

    private AmbuloException refuse(String problem) {
        return new AmbuloException(TextFile.place(file.name, file.line()) + problem + ".");
    }
}
