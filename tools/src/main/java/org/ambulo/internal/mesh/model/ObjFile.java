package org.ambulo.internal.mesh.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads the faces of a Wavefront OBJ file, and the names of their materials. */
final class ObjFile {
    private static final Pattern SPACES = Pattern.compile("[\\s\u00a0]+");
    private static final Pattern INDEX = Pattern.compile("([+-]?\\d{1,9})(/[-\\d]*){0,2}");
    private static final Pattern UNIT = Pattern.compile("(?i)file units\\s*=\\s*(\\w+)");
    private static final Pattern Y_UP_WRITER = Pattern.compile("(?i)#\\s*(blender|exported from sketchup)");

    private final Faces faces;
    private final List<Vec3> vertices = new ArrayList<>();
    private String material = "";
    private String part = "";
    private Model.Custom custom = Model.Custom.NONE;
    private double writtenScale = 1;
    private boolean freeForm;

    private ObjFile(TextFile file) {
        faces = new Faces(file.name, () -> TextFile.place(file.name, file.line()));
    }

    static Model read(TextFile file, Consumer<String> warn) {
        ObjFile obj = new ObjFile(file);
        StringBuilder statement = new StringBuilder();
        for (String text = file.next(); text != null; text = file.next()) {
            String plain = Names.trim(text);
            if (statement.length() > TextFile.MOST_LINE_CHARS)
                throw obj.faces.refuse("a statement goes on without end; " + Faces.AGAIN);
            if (plain.endsWith("\\") && !plain.startsWith("#")) {
                statement.append(plain, 0, plain.length() - 1).append(' ');
            } else {
                obj.take(statement.append(plain).toString());
                statement.setLength(0);
            }
        }
        Model model = obj.faces.model(obj.custom, obj.writtenScale);
        if (obj.freeForm)
            warn.accept(file.name + " has free-form surfaces, which are left out; export them as polygons.");
        return model;
    }

    private void take(String statement) {
        if (statement.startsWith("#")) {
            if (Y_UP_WRITER.matcher(statement).lookingAt()) custom = Model.Custom.USUALLY_Y;
            Matcher unit = UNIT.matcher(statement);
            if (unit.find()) writtenScale = Model.UNITS.getOrDefault(Names.key(unit.group(1)), 1.0);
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
            case "usemtl" -> {
                material = Names.trim(statement.substring("usemtl".length()));
                faces.use(material, part);
            }
            case "o", "g" -> {
                part = String.join(" ", values);
                faces.use(material, part);
            }
            case "surf" -> freeForm = true;
            default -> {}
        }
    }

    /** A weight or a colour may follow the coordinates. */
    private void vertex(List<String> values) {
        double[] xyz = values.stream().limit(3).mapToDouble(Numbers::parse).toArray();
        if (xyz.length < 3 || Arrays.stream(xyz).anyMatch(Double::isNaN))
            throw faces.refuse(Names.quote(String.join(" ", values)) + " is not a vertex; give x, y and z");
        faces.checkVertices(vertices.size() + 1L);
        vertices.add(faces.vertex(xyz[0], xyz[1], xyz[2]));
    }

    private void face(List<String> values) {
        faces.checkCorners(values.size());
        faces.add(values.stream().map(this::corner).toList());
    }

    private Vec3 corner(String text) {
        Matcher parts = INDEX.matcher(text);
        int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (index == 0 || Math.abs(index) > vertices.size())
            throw faces.refuse(
                    Names.quote(text) + " is none of the " + vertices.size() + " vertices so far; " + Faces.AGAIN);
        return vertices.get(index > 0 ? index - 1 : vertices.size() + index);
    }
}
