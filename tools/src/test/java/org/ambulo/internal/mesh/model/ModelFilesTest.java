package org.ambulo.internal.mesh.model;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.mesh.tracing.CommonMaterials;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the formats allow and Blender does not write. */
class ModelFilesTest {
    private static final float[] SQUARE = {0, 0, 0, 2, 0, 0, 0, 3, 0, 2, 3, 0};

    @TempDir
    Path folder;

    private static Mesh read(Path file) {
        return ModelFiles.read(file, warning -> {}).mesh(false, 1);
    }

    /** The square as a strip, with four spare bytes after each corner. */
    private static String gltf() {
        ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < SQUARE.length; i++) bytes.putFloat(16 * (i / 3) + 4 * (i % 3), SQUARE[i]);
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
                 "nodes": [{"matrix": [0,2,0,0, -2,0,0,0, 0,0,2,0, 10,20,30,1], "children": [1]}, {"mesh": 0, "name": "Glass"}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 64, "byteStride": 16}],
                 "buffers": [{"byteLength": 64, "uri": "data:application/octet-stream;base64,DATA"}]}
                """.replace("DATA", Base64.getEncoder().encodeToString(bytes.array()));
    }

    @Test
    void aStripUnderAMatrixGoesByItsNodesName() {
        Mesh mesh = read(Models.save(folder, "a.gltf", gltf()));

        assertThat(mesh.lowest() + " to " + mesh.highest()).isEqualTo("4 20 30 to 10 24 30");
        assertThat(mesh.areas()).containsOnlyKeys("Glass").containsValue(24.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"children\": [1]|\"children\": [0]|in the scene twice",
                "\"count\": 4|\"count\": 2000000000|more than 1000000 triangles",
                "\"count\": 4|\"count\": 5|ends too soon",
                "\"2.0\"|\"1.0\"|not glTF of version 2",
                "\"scenes\"|\"extensionsRequired\": [\"KHR_draco_mesh_compression\"], \"scenes\"|without compression",
                "\"uri\": |\"uri\": \"https://example.invalid/a.bin\", \"old\": |fetches nothing",
                "\"uri\": |\"uri\": \"lost%20data.bin\", \"old\": |lost data.bin does not exist"
            })
    void whatGltfCannotGiveIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> read(Models.save(folder, "a.gltf", gltf().replace(good, bad))))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining(message);
    }

    @Test
    void bigEndianPlyWithDoublesAndOtherLists() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(1000).put("""
                ply\r
                format binary_big_endian 1.0\r
                element vertex 4\r
                property uchar red\r
                property double x\r
                property double y\r
                property double z\r
                element face 1\r
                property list uchar float texcoord\r
                property list int ushort vertex_index\r
                end_header\r
                """.getBytes(US_ASCII));
        for (int i = 0; i < SQUARE.length; i++) (i % 3 == 0 ? bytes.put((byte) 10) : bytes).putDouble(SQUARE[i]);
        bytes.put((byte) 1).putFloat(9).putInt(4);
        for (int corner : new int[] {0, 1, 3, 2}) bytes.putShort((short) corner);

        assertThat(read(Files.write(folder.resolve("a.ply"), bytes.array())).areas())
                .containsValue(6.0);
    }

    @ParameterizedTest
    @CsvSource({"90000000, 0, points and no faces", "9, 2000000, more than 1000000 triangles", "9, 9, ends before"})
    void plyIsRefusedByItsHeader(int vertices, int faces, String message) {
        String header = "ply\nformat ascii 1.0\nelement vertex " + vertices + "\nproperty float x\nelement face "
                + faces + "\nend_header\n";
        assertThatThrownBy(() -> read(Models.save(folder, "a.ply", header))).hasMessageContaining(message);
    }

    @Test
    void aBinaryStlMayCallItselfSolidAndIsCountedFirst() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("solid room".getBytes(US_ASCII)).putInt(80, 1);
        for (int i = 0; i < 9; i++) bytes.putFloat(96 + 4 * i, SQUARE[i]);
        Path file = Files.write(folder.resolve("a.stl"), bytes.array());
        assertThat(read(file).areas()).containsValue(3.0);

        Path large =
                Files.write(folder.resolve("b.stl"), bytes.putInt(80, 4_000_000).array());
        assertThatThrownBy(() -> read(large)).hasMessageContaining("ends before its last triangle");
        try (RandomAccessFile grown = new RandomAccessFile(large.toFile(), "rw")) {
            grown.setLength(84 + 50L * 4_000_000);
        }
        assertThatThrownBy(() -> read(large)).hasMessageContaining("more than 1000000 triangles");
    }

    @ParameterizedTest
    @CsvSource({
        "PlushChair, seat",
        "chair_upholstered.001, seat",
        "Wooden bench with cushions, seat",
        "Armchairs, seat",
        "seat_wood, pew",
        "Chair, pew",
        "Seats, seat",
        "stone bench, stone",
        "Foam_vinyl_covered, absorber"
    })
    void seatingGoesByItsCover(String name, String material) {
        assertThat(CommonMaterials.named(name).map(CommonMaterials.Entry::name)).contains(material);
    }
}
