package org.ambulo.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.mesh.model.ModelFiles;
import org.ambulo.internal.mesh.tracing.Material;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.testing.Models;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshFilesTest {
    private static final Path STORED = Outside.ROOT.resolve("tools/src/test/resources/stored/mesh-v1");

    @TempDir
    Path folder;

    private Mesh mesh(String obj, String... settings) {
        RoomDescription description = new RoomDescription()
                .set("mesh", Models.save(folder, "room.obj", obj).toString(), "");
        for (int i = 0; i < settings.length; i += 2) description.set(settings[i], settings[i + 1], "--");
        return MeshRooms.mesh(description, note -> {}, warning -> {});
    }

    @Test
    void blendersAndSketchUpsHeadersGiveTheAxisAndTheUnit() {
        String faces = """
                mtllib room.mtl
                o Floor
                v 0 0 0 0.8 0.8 0.8
                v 100 0 0 1
                v 100 0 -50
                v\t0,0 20 -5e1 # raised
                vt 0 0
                vn 0 1 0
                s off
                usemtl Old oak
                f 1/1/1 2/1/1 3/1/1
                l 1 2
                usemtl Glass
                f -4//1 -2//1 \\
                  -1//1
                f 1 1 2
                """;
        Mesh blender = mesh("# Blender 4.1.0\n" + faces);
        assertThat(blender.highest()).isEqualTo(new Vec3(100, 50, 20));
        assertThat(blender.triangles()).extracting(Mesh.Triangle::material).containsExactly("Old oak", "Glass");
        String sketchUp = "# Alias OBJ Model File\r\n# Exported from SketchUp\r\n# File units = inches\r\n" + faces;
        assertThat(mesh(sketchUp).highest()).hasToString("2.54 1.27 0.508");
        assertThat(mesh(sketchUp, "up", "Z", "scale", "0,1").highest()).hasToString("10 2 0");
        assertThat(mesh(faces, "up", "y", "scale", "cm").highest()).hasToString("1 0.5 0.2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f 1 2 4|line 4: \"4\" is none of the 3 vertices",
                "f 1 2 -4|none of the 3",
                "f 0 1 2|none of the 3",
                "f 1 2|a face has 2 corners",
                "v 1 nan 2|is not a vertex",
                "l 1 2|has no faces",
                "v 8000 0 1;f 1 2 4|--scale mm"
            })
    void brokenModelsAreRefused(String lines, String message) {
        assertThatThrownBy(() -> mesh("v 0 0 0\nv 1 0 0\nv 0 1 0\n" + lines.replace(';', '\n')))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 200, seed = "1")
    void aDamagedModelIsReadOrRefused(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        char[] text = Models.room("brick").toCharArray();
        for (int i = 0; i < 3; i++) text[random.nextInt(text.length)] = "0189-/.e \n\\#fv".charAt(random.nextInt(14));
        try {
            Mesh mesh =
                    ModelFiles.parse("model", new String(text), warning -> {}).mesh(false, 1);
            assertThat(mesh.triangles()).isNotEmpty().allMatch(triangle -> triangle.area() > 0);
        } catch (AmbuloException e) {
            assertThat(e).hasMessageStartingWith("model");
        }
    }

    private Map<String, Material> table(String text) {
        return MaterialTable.read(Models.save(folder, "table.csv", text), warning -> {})
                .own();
    }

    @Test
    void aSpreadsheetsTableGivesTheCleanOnesMaterials() {
        assertThat(
                        table(
                                "My room\n\nName;Like;125 Hz;250;500 (Hz);1k;2 kHz;4000;Scattering;Notes\nGROUND;Carpet\n;;\ntop;;0,3;0,4;50%;0,6;;0,5;0,25;new\n"))
                .isEqualTo(MaterialTable.read(STORED.resolve("materials.csv"), warning -> {})
                        .own())
                .containsEntry(
                        "top",
                        new Material(List.of(0.3, 0.4, 0.5, 0.6, 0.6, 0.5, 0.5, 0.5), Collections.nCopies(8, 0.25)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,,30|use 0 to 1",
                "a,carpat,|did you mean carpet",
                "a,,|has no absorption",
                "a,,1;A,,1|line 3: \"A\" is listed a second time"
            })
    void brokenTablesAreRefused(String rows, String message) {
        assertThatThrownBy(() -> table("material,like,absorption\n" + rows.replace(';', '\n')))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStoredDescriptionFindsItsFilesAndIsNoSceneItself() {
        RoomDescription description =
                Preset.read(STORED.resolve("room.txt").toString()).asRoom();
        Mesh mesh = MeshRooms.mesh(description, note -> {}, warning -> {});
        assertThat(mesh.areas().get("Ground")).isCloseTo(24, within(1e-9));
        MeshPlan plan = MeshRooms.plan(description, mesh, warning -> {});
        assertThat(plan.warnings()).isEmpty();
        assertThat(plan.budget().mostSone()).isEqualTo(0.5);
        assertThat(plan.layout().responses())
                .hasSizeGreaterThan(3)
                .allMatch(ends -> ends.listener().equals(new Vec3(1, 4, 1.5)));
        for (String name : List.of("room.txt", "room.obj"))
            assertThatThrownBy(() -> SceneFiles.open(STORED.resolve(name), Optional.empty()))
                    .hasMessageContaining("ambulo simulate");
    }
}
