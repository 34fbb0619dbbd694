package org.ambulo.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.OutputFile;

/** Small rooms as Wavefront OBJ text, with z up. */
public final class Models {
    private Models() {}

    /** A closed box from a corner, whose faces are the floor, the ceiling and four walls. Texts can be joined. */
    public static String box(String material, Vec3 corner, Vec3 size) {
        StringBuilder obj = new StringBuilder("usemtl " + material + "\n");
        for (int i = 0; i < 8; i++)
            obj.append("v " + corner.plus(new Vec3(size.x() * (i & 1), size.y() * (i >> 1 & 1), size.z() * (i >> 2)))
                    + "\n");
        return obj + "f -8 -6 -5 -7\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
    }

    /** 8 x 6 x 3 m. */
    public static String room(String material) {
        return box(material, Vec3.ZERO, new Vec3(8, 6, 3));
    }

    public static Path save(Path folder, String name, String text) {
        OutputFile.write(folder.resolve(name), text.getBytes(UTF_8));
        return folder.resolve(name);
    }
}
