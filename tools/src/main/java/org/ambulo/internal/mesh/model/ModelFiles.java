package org.ambulo.internal.mesh.model;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.TextFile;

/** Opens a model of any kind, which is told from its content. All methods are [control]. */
public final class ModelFiles {
    private static final String WANTED = "a model as OBJ, STL, PLY or glTF";
    private static final int SNIFFED_BYTES = 256;

    private ModelFiles() {}

    public static Model read(Path file, Consumer<String> warn) {
        ByteBuffer bytes = bytes(file);
        String name = file.toString();
        String start = StandardCharsets.ISO_8859_1
                .decode(bytes.slice(0, Math.min(SNIFFED_BYTES, bytes.limit())))
                .toString();
        // Without a byte-order mark, the zeros of wide encodings, and Markdown's fence.
        String letters = start.replaceAll("[^!-~]|`", "").toLowerCase(Locale.ROOT);
        if (StlFile.isBinary(bytes)) return StlFile.binary(name, bytes);
        if (start.startsWith("glTF") || letters.startsWith("{\""))
            return GltfFile.read(file, bytes, start.startsWith("glTF"), warn);
        if (letters.startsWith("ply")) return PlyFile.read(name, bytes);
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.UNKNOWN && name.toLowerCase(Locale.ROOT).endsWith(".stl"))
            return StlFile.binary(name, bytes);
        if (kind != FileKind.TEXT) throw kind.refuse(file, "give " + WANTED + ", which Blender can export");
        try (TextFile lines = TextFile.open(file, Faces.MOST_BYTES, WANTED)) {
            return letters.startsWith("solid") ? StlFile.text(lines) : ObjFile.read(lines, warn);
        }
    }

    /** The text of an OBJ file. {@code name} is for messages. */
    public static Model parse(String name, String text, Consumer<String> warn) {
        return ObjFile.read(new TextFile(name, new StringReader(text), text.length()), warn);
    }

    /** Mapped only if it would crowd the heap, since Windows lets nobody save over a mapped file. */
    static ByteBuffer bytes(Path file) {
        FileErrors.checkReadable(file);
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() > Faces.MOST_BYTES)
                throw new AmbuloException(file + " is larger than the " + (Faces.MOST_BYTES >> 20)
                        + " MB that a model may have; export it without textures and small details.");
            ByteBuffer bytes = channel.size() < Runtime.getRuntime().maxMemory() / 8
                    ? ByteBuffer.wrap(Files.readAllBytes(file))
                    : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            return bytes.order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }
}
