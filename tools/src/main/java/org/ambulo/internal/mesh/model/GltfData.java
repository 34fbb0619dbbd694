package org.ambulo.internal.mesh.model;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.text.Names;

/**
 * The container of glTF 2: a JSON document, and the buffers that its accessors point into. In a .glb both are chunks of one file.
 * A library for glTF would also load the textures, which can be most of a file, and follow links to other computers.
 */
final class GltfData {
    private static final int MOST_JSON_BYTES = 32 << 20;
    private static final int MOST_TOKENS = 2_000_000;
    private static final int GLB_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;

    private static final int BYTE = 5120;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int SHORT = 5122;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;

    /** A view of {@code count} items, each of a few numbers. */
    record Accessor(ByteBuffer bytes, int count, int strideBytes, int type, boolean normalised) {
        double get(int item, int component) {
            int at = item * strideBytes + component * size(type);
            return switch (type) {
                case BYTE -> fraction(bytes.get(at), Byte.MAX_VALUE);
                case UNSIGNED_BYTE -> fraction(Byte.toUnsignedInt(bytes.get(at)), 0xff);
                case SHORT -> fraction(bytes.getShort(at), Short.MAX_VALUE);
                case UNSIGNED_SHORT -> fraction(Short.toUnsignedInt(bytes.getShort(at)), 0xffff);
                case UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
                default -> bytes.getFloat(at);
            };
        }

        private double fraction(int value, double most) {
            return normalised ? Math.max(-1, value / most) : value;
        }
    }

    final JsonNode root;

    private final Path file;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

    GltfData(Path file, ByteBuffer bytes, boolean binary) {
        this.file = file;
        if (binary && bytes.limit() > GLB_HEADER_BYTES && bytes.getInt(4) != 2) throw outdated();
        ByteBuffer json = binary ? chunk(bytes, GLB_HEADER_BYTES) : bytes;
        int next = GLB_HEADER_BYTES + CHUNK_HEADER_BYTES + json.limit();
        root = parse(json);
        if (!root.path("asset").path("version").asText().startsWith("2")) throw outdated();
        if (binary && next < bytes.limit() && !root.path("buffers").path(0).has("uri"))
            buffers.put(0, chunk(bytes, next));
    }

    /** The item of one of the document's lists that a number refers to. */
    JsonNode item(String list, JsonNode index) {
        JsonNode item = root.path(list).path(index.asInt(-1));
        if (!item.isObject()) throw damaged("it refers to one of its " + list + " that is not there");
        return item;
    }

    Accessor accessor(JsonNode index, int components) {
        JsonNode accessor = item("accessors", index);
        if (accessor.has("sparse"))
            throw new AmbuloException(file + " has sparse geometry; export it again with shape keys applied.");
        JsonNode view = item("bufferViews", accessor.path("bufferView"));
        int type = accessor.path("componentType").asInt();
        int count = accessor.path("count").asInt();
        int itemBytes = components * size(type);
        int strideBytes = view.path("byteStride").asInt(itemBytes);
        if (itemBytes == 0 || count < 1 || strideBytes < itemBytes) throw damaged("an accessor is not valid");
        ByteBuffer viewed = slice(
                buffer(view.path("buffer")),
                view.path("byteOffset").asLong(),
                view.path("byteLength").asLong());
        return new Accessor(
                slice(viewed, accessor.path("byteOffset").asLong(), (count - 1L) * strideBytes + itemBytes),
                count,
                strideBytes,
                type,
                accessor.path("normalized").asBoolean());
    }

    AmbuloException damaged(String problem) {
        return new AmbuloException(file + " is damaged: " + problem + "; " + Faces.AGAIN + ".");
    }

    private AmbuloException outdated() {
        return new AmbuloException(file + " is not glTF of version 2; export it as that, or as OBJ.");
    }

    private JsonNode parse(ByteBuffer json) {
        if (json.limit() > MOST_JSON_BYTES)
            throw new AmbuloException(file + " has more than " + (MOST_JSON_BYTES >> 20)
                    + " MB of JSON; export it as .glb, or without its textures.");
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxStringLength(MOST_JSON_BYTES)
                .maxTokenCount(MOST_TOKENS)
                .build();
        try {
            return new ObjectMapper(
                            JsonFactory.builder().streamReadConstraints(limits).build())
                    .readTree(new ByteBufferBackedInputStream(json.duplicate()));
        } catch (JacksonException | CharConversionException e) {
            throw damaged("its JSON is not valid, or has more than " + MOST_TOKENS + " items");
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private ByteBuffer chunk(ByteBuffer bytes, int at) {
        return slice(
                bytes,
                at + CHUNK_HEADER_BYTES,
                slice(bytes, at, CHUNK_HEADER_BYTES).getInt(0));
    }

    private ByteBuffer slice(ByteBuffer bytes, long offset, long length) {
        if (offset < 0 || length < 0 || offset > bytes.limit() - length) throw damaged("its data ends too soon");
        return bytes.slice((int) offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer buffer(JsonNode index) {
        String uri = item("buffers", index).path("uri").asText();
        return buffers.computeIfAbsent(index.asInt(), unused -> load(uri));
    }

    private ByteBuffer load(String uri) {
        if (uri.isEmpty()) throw damaged("a buffer has no data");
        if (uri.contains("://"))
            throw new AmbuloException(file + " has its data at " + Names.quote(uri)
                    + "; Ambulo fetches nothing, so export the model as one .glb file.");
        try {
            if (uri.startsWith("data:"))
                return ByteBuffer.wrap(Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
            return ModelFiles.bytes(
                    FileNames.beside(file, URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException e) {
            throw damaged("a buffer's address is not valid");
        } catch (AmbuloException e) {
            throw new AmbuloException(file + " keeps its data in another file, and " + e.getMessage(), e);
        }
    }

    /** In bytes; 0 for a type that glTF does not have. */
    private static int size(int type) {
        return switch (type) {
            case BYTE, UNSIGNED_BYTE -> 1;
            case SHORT, UNSIGNED_SHORT -> 2;
            case UNSIGNED_INT, FLOAT -> 4;
            default -> 0;
        };
    }
}
