package org.ambulo.internal.mesh.model;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads STL. The text form may have several solids, whose names serve as materials; the binary form has only triangles. */
final class StlFile {
    private static final int TITLE_BYTES = 80;
    private static final int HEADER_BYTES = TITLE_BYTES + Integer.BYTES;
    /** A normal, three corners and two spare bytes. */
    private static final int FACET_BYTES = 50;

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private StlFile() {}

    /** By its length, since a binary file's title may start with "solid" too. */
    static boolean isBinary(ByteBuffer bytes) {
        return bytes.limit() > HEADER_BYTES && HEADER_BYTES + FACET_BYTES * facets(bytes) == bytes.limit();
    }

    static Model binary(String name, ByteBuffer bytes) {
        Faces faces = new Faces(name, () -> name + ": ");
        if (bytes.limit() < HEADER_BYTES || HEADER_BYTES + FACET_BYTES * facets(bytes) > bytes.limit())
            throw faces.refuse("it ends before its last triangle; " + Faces.AGAIN);
        faces.checkTriangles(facets(bytes));
        for (int facet = 0; facet < facets(bytes); facet++) {
            bytes.position(HEADER_BYTES + FACET_BYTES * facet + 3 * Float.BYTES);
            List<Vec3> corners = new ArrayList<>();
            for (int i = 0; i < 3; i++) corners.add(faces.vertex(bytes.getFloat(), bytes.getFloat(), bytes.getFloat()));
            faces.add(corners);
        }
        return faces.model(Model.Custom.NONE, 1);
    }

    static Model text(TextFile file) {
        Faces faces = new Faces(file.name, () -> TextFile.place(file.name, file.line()));
        List<Vec3> corners = new ArrayList<>();
        boolean ended = false;
        for (String line = file.next(); line != null; line = file.next()) {
            String plain = Names.trim(line);
            String[] words = SPACES.split(plain, -1);
            switch (Names.key(words[0])) {
                case "solid" -> {
                    faces.use(Names.trim(plain.substring(words[0].length())), "");
                    ended = false;
                }
                case "vertex" -> {
                    if (words.length != 4 || corners.size() == Faces.MOST_CORNERS)
                        throw faces.refuse(Names.quote(plain) + " is not a face's vertex; " + Faces.AGAIN);
                    corners.add(
                            faces.vertex(Numbers.parse(words[1]), Numbers.parse(words[2]), Numbers.parse(words[3])));
                }
                case "endloop" -> {
                    faces.add(corners);
                    corners.clear();
                }
                case "endsolid" -> ended = true;
                default -> {}
            }
        }
        if (!ended) throw faces.refuse("it ends before endsolid, and so is cut short; " + Faces.AGAIN);
        return faces.model(Model.Custom.NONE, 1);
    }

    private static long facets(ByteBuffer bytes) {
        return Integer.toUnsignedLong(bytes.getInt(TITLE_BYTES));
    }
}
