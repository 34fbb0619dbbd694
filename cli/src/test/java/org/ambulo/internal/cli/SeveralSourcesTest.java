package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Models;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code simulate} with several sources, and the outline that it writes. */
class SeveralSourcesTest {
    private static final int RATE_HZ = 16_000;

    @TempDir
    Path folder;

    private Outside.Result simulate(String output, String room, Object... options) {
        return Commands.run(Stream.of(
                        Stream.of(
                                "simulate",
                                folder.resolve(output),
                                "--listener",
                                "2,3,1.5",
                                "--order",
                                1,
                                "--rate",
                                RATE_HZ,
                                "--length",
                                0.4,
                                "--absorption",
                                0.1),
                        room.equals("mesh")
                                ? Stream.of(
                                        "--mesh", Models.save(folder, "box.obj", Models.room("brick")), "--rays", 512)
                                : Stream.of("--shoebox", "8x6x3"),
                        Stream.of(options))
                .flatMap(words -> words)
                .toArray());
    }

    private Scene open(String name) {
        return SceneFiles.open(folder.resolve(name), Optional.empty());
    }

    /** The second source is so near the first that shared noise would make their tails alike. */
    @ParameterizedTest
    @CsvSource({"shoebox,room", "shoebox,room.sofa", "mesh,room", "mesh,room.sofa"})
    void eachSourceHasItsOwnDirectSoundAndTail(String room, String output) {
        assertThat(simulate("alone", room, "--source", "5,3,1.5").status()).isZero();
        assertThat(simulate(output, room, "--source", "5,3,1.5", "--source", "5.002,3,1.5", "--source", "2,5,1.5")
                        .out())
                .contains("3 responses", "3 sources");
        try (Scene alone = open("alone");
                Scene scene = open(output)) {
            List<Node> nodes = scene.scenarios().get(0).nodes();
            assertThat(nodes)
                    .map(Node::source)
                    .containsExactly(new Vec3(5, 3, 1.5), new Vec3(5.002, 3, 1.5), new Vec3(2, 5, 1.5));
            float[][] first = nodes.get(0).response().read();
            assertThat(first).isDeepEqualTo(alone.responses().get(0).read());
            float[] near = nodes.get(1).response().read()[0];
            double product = IntStream.range(3200, 6400)
                    .mapToDouble(i -> first[0][i] * near[i])
                    .sum();
            assertThat(product / Signals.energy(near, 3200, 6400)).isCloseTo(0, within(0.15));
            // The third is 2 m to the left: its direct sound has half the amplitude of 1 m, in W and Y alone.
            float[][] left = nodes.get(2).response().read();
            int arrival = Math.round(2f * RATE_HZ / 343);
            assertThat(new float[] {left[0][arrival], left[1][arrival], left[3][arrival]})
                    .containsExactly(new float[] {0.5f, 0.5f, 0}, within(0.03f));
        }
    }

    @Test
    void aDescriptionRepeatsItsSourceLineAndTheFolderKeepsThemAll() throws IOException {
        Path description = Files.writeString(
                folder.resolve("two.txt"),
                "shoebox = 8x6x3\nsource = 6 2 1,5\norder = 1\nSource = 6 4 1,5\narea = 1x1\ngrid = 2\nlength = 0.1\n");
        Commands.succeed("simulate", folder.resolve("room"), "--preset", description);
        for (String name : List.of("two.txt", "room", "room/room.txt")) {
            try (Scene scene = open(name)) {
                var scenario = scene.scenarios().get(0);
                assertThat(scenario.sources()).containsExactly(new Vec3(6, 2, 1.5), new Vec3(6, 4, 1.5));
                assertThat(scenario.nodes()).hasSize(2 * scenario.listeners().size());
            }
        }
        assertThat(Commands.succeed("info", description)).contains("6 2 1.5", "6 4 1.5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shoebox|--source 9,3,1|2|outside the room",
                "shoebox|--source 5,3,1.5|2|5 3 1.5 is there twice",
                "shoebox|--source 2,3,1.55|2|0.1 m from the listener",
                "shoebox|--source 5,3|2|x, y and z",
                "mesh|--source 4,3,1 --moving source|2|round one source",
                "mesh|--source 19,3,1|0|source at 19 3 1 is outside",
                "shoebox|--seed 4 --seed 5|0|--seed is given 2 times and takes one value; only the last, \"5\", counts"
            })
    void nothingIsDroppedInSilence(String room, String options, int status, String message) {
        Outside.Result result = simulate("room", room, (Object[]) ("--source 5,3,1.5 " + options).split(" ", -1));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"shoebox", "mesh"})
    void theSceneCarriesTheFourWalls(String room) {
        simulate("room", room);
        assertThat(Commands.succeed("info", folder.resolve("room")))
                .containsPattern("outline +4 walls, from 0 0 0 to 8 6 3 m");
        try (Scene scene = open("room")) {
            List<Outline.Wall> walls = scene.outline().orElseThrow().walls();
            assertThat(walls)
                    .map(wall -> Math.hypot(wall.toX() - wall.fromX(), wall.toY() - wall.fromY()))
                    .containsExactlyInAnyOrder(8.0, 8.0, 6.0, 6.0);
        }
    }

    /** A pillar is in the section, and a bench is below it. */
    @Test
    void aMeshIsCutAtEarHeight() throws IOException {
        String pillar = Models.box("brick", new Vec3(4, 1, 0), new Vec3(1, 1, 3));
        String bench = Models.box("brick", new Vec3(4, 4, 0), new Vec3(2, 1, 0.5));
        Path model = Models.save(folder, "hall.obj", Models.room("brick") + pillar + bench);
        assertThat(simulate("room", "mesh", "--mesh", model).status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("room/scene.xml")))
                .filteredOn(line -> line.contains("<wall"))
                .hasSize(8)
                .anyMatch(line -> line.contains("5 2"))
                .noneMatch(line -> line.contains("6 5"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version=\"2\"|version=\"1\"|write <scene version=\"2\">",
                "version=\"2\"|version=\"3\"|update Ambulo",
                "from=\"0 0\"|from=\"0\"|from cannot be \"0\"",
                "to=\"8 0\"|till=\"8 0\"|this wall has no to",
                "floor=\"0\"|floor=\"4\"|ceiling is below the floor"
            })
    void aFaultyOutlineIsRefusedWithItsLine(String good, String bad, String message) throws IOException {
        simulate("room", "shoebox");
        Path file = folder.resolve("room/scene.xml");
        Files.writeString(file, Files.readString(file).replace(good, bad));
        assertThat(Commands.run("info", file).err()).contains(", line ", message);
    }
}
