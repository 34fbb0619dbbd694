package org.ambulo.internal.mesh.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.mesh.MeshRooms;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One room, as Blender itself exports it. */
class BlenderTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void export() {
        // Blender takes its Python from the first one on the PATH, which need not be the system's.
        Outside.Result result = Outside.run(
                "sh",
                "-c",
                "blender=$(command -v \"$0\"); PATH=$(dirname \"$blender\") exec \"$blender\" \"$@\"",
                Outside.program("blender"),
                "--background",
                "--factory-startup",
                "--python-exit-code",
                "1",
                "--python",
                "src/test/resources/blender/room.py",
                "--",
                folder);
        assertThat(result.status()).as(result.out() + result.err()).isZero();
    }

    private static Mesh mesh(String name) {
        return MeshRooms.mesh(
                new RoomDescription().set("mesh", folder.resolve(name).toString(), ""), note -> {}, warning -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y-up.obj",
                "z-up.obj",
                "binary.stl",
                "text.stl",
                "y-up.stl",
                "binary.ply",
                "text.ply",
                "room.glb",
                "z-up.glb",
                "two files.gltf",
                "embedded.gltf"
            })
    void everyExportIsTheRoomThatWasBuilt(String name) {
        Mesh mesh = mesh(name);
        List<Vec3> bench = mesh.triangles().stream()
                .filter(triangle -> triangle.area() < 2)
                .flatMap(triangle -> Stream.of(triangle.a(), triangle.b(), triangle.c()))
                .toList();

        assertThat(mesh.triangles()).hasSize(24);
        assertThat(Vec3.flat(Stream.of(mesh.lowest(), mesh.highest(), Vec3.lowest(bench), Vec3.highest(bench))))
                .containsExactly(new double[] {0, 0, 0, 10, 6, 3, 6.5, 1, 0, 7.5, 3, 0.5}, within(1e-5));
        if (name.matches(".*(stl|ply)")) return;
        assertThat(Stream.of("Carpet", "Plaster", "PlushBench")
                        .mapToDouble(mesh.areas()::get)
                        .toArray())
                .containsExactly(new double[] {60, 156, 7}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary.stl", "binary.ply", "text.ply", "room.glb", "two files.gltf", "embedded.gltf"})
    void aDamagedExportIsReadOrRefused(String name) throws IOException {
        Damage.survives(
                folder.resolve("damaged " + name),
                Files.readAllBytes(folder.resolve(name)),
                200,
                file -> UpAxis.of(ModelFiles.read(file, warning -> {}), 1));
    }
}
