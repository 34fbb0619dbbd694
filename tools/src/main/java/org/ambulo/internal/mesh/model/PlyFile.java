package org.ambulo.internal.mesh.model;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * Reads PLY, as text or in either byte order. Its header lists elements, each with a count and properties; the values follow in that
 * order. Only the vertices' positions and the faces' corners are kept.
 */
final class PlyFile {
    private static final int MOST_HEADER_BYTES = 1 << 16;
    private static final int MOST_WORD_CHARS = 64;

    /** @param countType empty unless it is a list */
    private record Property(String name, String type, String countType) {}

    private record Element(String name, long count, List<Property> properties) {}

    private final ByteBuffer bytes;
    private final Faces faces;
    private final List<Element> elements = new ArrayList<>();
    private final List<Vec3> vertices = new ArrayList<>();
    private boolean text;

    private PlyFile(String name, ByteBuffer bytes) {
        this.bytes = bytes;
        faces = new Faces(name, () -> name + ": ");
    }

    static Model read(String name, ByteBuffer bytes) {
        PlyFile ply = new PlyFile(name, bytes);
        try {
            ply.readHeader();
            ply.elements.forEach(ply::readElement);
        } catch (BufferUnderflowException e) {
            throw ply.faces.refuse("it ends before all that its header lists; " + Faces.AGAIN);
        }
        return ply.faces.model(Model.Custom.NONE, 1);
    }

    private void readHeader() {
        for (List<String> words = line(); !words.get(0).equals("end_header"); words = line()) {
            switch (words.get(0) + words.size()) {
                case "format3" -> {
                    text = words.get(1).equals("ascii");
                    bytes.order(words.get(1).contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
                }
                case "element3" -> elements.add(element(words.get(1), Numbers.parse(words.get(2))));
                case "property3" -> addProperty(new Property(words.get(2), words.get(1), ""));
                case "property5" -> addProperty(new Property(words.get(4), words.get(3), words.get(2)));
                default -> {}
            }
        }
        // A scan's points alone may be many, and would else be refused for their number.
        if (elements.stream().noneMatch(element -> element.name().equals("face") && element.count() > 0))
            throw faces.refuse("it has points and no faces; make a mesh of the scan first");
        for (Element element : elements) {
            if (element.name().equals("vertex")) faces.checkVertices(element.count());
            if (element.name().equals("face")) faces.checkTriangles(element.count());
        }
    }

    private Element element(String name, double count) {
        if (!(count >= 0)
                || elements.stream().anyMatch(element -> element.name().equals(name)))
            throw faces.refuse("its header lists the element " + Names.quote(name) + " wrongly; " + Faces.AGAIN);
        return new Element(name, (long) count, new ArrayList<>());
    }

    private void addProperty(Property property) {
        if (elements.isEmpty()) throw faces.refuse("its header has a property of no element; " + Faces.AGAIN);
        elements.get(elements.size() - 1).properties().add(property);
    }

    private List<String> line() {
        StringBuilder line = new StringBuilder();
        for (byte next = bytes.get(); next != '\n'; next = bytes.get()) {
            if (bytes.position() > MOST_HEADER_BYTES) throw faces.refuse("its header has no end; " + Faces.AGAIN);
            line.append((char) (next & 0xff));
        }
        return List.of(line.toString().strip().split("\\s+", -1));
    }

    private void readElement(Element element) {
        if (element.properties().isEmpty()) return;
        boolean vertex = element.name().equals("vertex");
        boolean face = element.name().equals("face");
        for (long row = 0; row < element.count(); row++) {
            double[] xyz = {Double.NaN, Double.NaN, Double.NaN};
            for (Property property : element.properties()) {
                if (property.countType().isEmpty()) {
                    double value = value(property.type());
                    int axis = property.name().length() == 1 ? "xyz".indexOf(property.name()) : -1;
                    if (axis >= 0) xyz[axis] = value;
                } else if (face && property.name().startsWith("vertex_ind")) {
                    readFace(property);
                } else {
                    for (long left = (long) value(property.countType()); left > 0; left--) value(property.type());
                }
            }
            if (vertex) vertices.add(faces.vertex(xyz[0], xyz[1], xyz[2]));
        }
    }

    private void readFace(Property indices) {
        long count = (long) value(indices.countType());
        faces.checkCorners(count);
        List<Vec3> corners = new ArrayList<>();
        while (corners.size() < count) {
            double index = value(indices.type());
            if (!(index >= 0 && index < vertices.size()))
                throw faces.refuse("a face's corner is none of the " + vertices.size() + " vertices; " + Faces.AGAIN);
            corners.add(vertices.get((int) index));
        }
        faces.add(corners);
    }

    private double value(String type) {
        if (text) return Numbers.parse(word());
        return switch (type) {
            case "char", "int8" -> bytes.get();
            case "uchar", "uint8" -> Byte.toUnsignedInt(bytes.get());
            case "short", "int16" -> bytes.getShort();
            case "ushort", "uint16" -> Short.toUnsignedInt(bytes.getShort());
            case "int", "int32" -> bytes.getInt();
            case "uint", "uint32" -> (double) Integer.toUnsignedLong(bytes.getInt());
            case "float", "float32" -> bytes.getFloat();
            case "double", "float64" -> bytes.getDouble();
            default -> throw faces.refuse(Names.quote(type) + " is not a type of PLY; " + Faces.AGAIN);
        };
    }

    private String word() {
        byte next = bytes.get();
        while (next <= ' ') next = bytes.get();
        StringBuilder word = new StringBuilder();
        for (; next > ' '; next = bytes.hasRemaining() ? bytes.get() : 0) {
            if (word.length() <= MOST_WORD_CHARS) word.append((char) next);
        }
        return word.toString();
    }
}
