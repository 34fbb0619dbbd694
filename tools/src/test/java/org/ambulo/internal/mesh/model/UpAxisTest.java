package org.ambulo.internal.mesh.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.Resources;
import org.ambulo.internal.mesh.MeshRooms;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.testing.Models;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpAxisTest {
    private static final String BLENDER = "# Blender 4.1.0\n";

    @TempDir
    Path folder;

    private static UpAxis up(String obj) {
        return UpAxis.of(ModelFiles.parse("model", obj, warning -> {}), 1);
    }

    /** As a program with y up writes it: x y z becomes x z -y. */
    private static String turned(String obj) {
        return obj.replaceAll("(?m)^v (\\S+) (\\S+) (\\S+)", "v $1 $3 -$2").replace("--", "");
    }

    private static void assertFoundEitherWay(String zUp) {
        for (String writer : List.of("", BLENDER)) {
            assertThat(up(writer + zUp).name()).as("z from %s", writer).isEqualTo("z");
            assertThat(up(writer + turned(zUp)).name()).as("y from %s", writer).isEqualTo("y");
        }
    }

    @ParameterizedTest
    @CsvSource({"11, 8, 2.9", "4, 6, 2.5", "30, 20, 8"})
    void aBareRoomIsFlattestUpward(double length, double width, double height) {
        assertFoundEitherWay(Models.box("plaster", Vec3.ZERO, new Vec3(length, width, height)));
    }

    @Test
    void aStairwellGoesByItsFloorsName() {
        assertFoundEitherWay(Models.box("brick", Vec3.ZERO, new Vec3(4, 3, 12)) + "o Floor\nf 1 3 4 2\n");
    }

    @Test
    void theShippedChurchIsHigherThanItIsWideAndStillFound() {
        String church = Resources.text("presets/rooms/church.obj");
        assertThat(up(church).certain()).isTrue();
        assertFoundEitherWay(church);
    }

    @Test
    void aRealChurchWithAndWithoutItsNames() throws IOException {
        String church = Files.readString(Outside.data("ctk_church.obj"));
        assertThat(up(church).certain()).isTrue();
        assertFoundEitherWay(church);
        assertFoundEitherWay(church.replace("usemtl", "#"));
    }

    @Test
    void aCubeKeepsItsWritersCustomWithAWarning() {
        String cube = Models.box("brick", Vec3.ZERO, new Vec3(5, 5, 5));
        assertThat(up(cube)).isEqualTo(new UpAxis(false, "nothing shows otherwise", false));
        assertThat(up(BLENDER + cube).isY()).isTrue();
    }

    @Test
    void theChoiceIsSaidAndCanBeOverruled() {
        Path scan = Models.save(folder, "scan.obj", turned(Models.room("plaster")));
        RoomDescription description = new RoomDescription().set("mesh", scan.toString(), "");
        List<String> warnings = new ArrayList<>();

        Mesh found = MeshRooms.mesh(description, note -> {}, warnings::add);
        Mesh overruled = MeshRooms.mesh(description.set("up", "z", ""), warnings::add, warnings::add);

        assertThat(found.size()).hasToString("8 6 3");
        assertThat(overruled.size()).hasToString("8 3 6");
        assertThat(warnings).singleElement().asString().contains("y up", "3 m high", "--up z");
    }
}
