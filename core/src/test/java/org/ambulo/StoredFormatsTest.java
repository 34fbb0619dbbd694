package org.ambulo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Host;
import org.junit.jupiter.api.Test;

/** What users have stored, and the ids that they have written, must work in every release. Only add to these samples. */
class StoredFormatsTest {
    private static final Path V1 = Path.of("src/test/resources/stored/v1");

    private static final Path V2 = V1.resolveSibling("v2");

    @Test
    void sceneOfVersion2() {
        try (Scene scene = SceneFiles.open(V2.resolve("scene.xml"), Optional.empty())) {
            assertThat(scene.warnings()).isEmpty();
            assertThat(scene.scenarios().get(0).sources()).containsExactly(new Vec3(5, 2, 1.5), new Vec3(5, 4, 1.5));
            assertThat(scene.outline())
                    .contains(new Outline(
                            List.of(
                                    new Outline.Wall(0, 0, 8, 0),
                                    new Outline.Wall(8, 0, 4, 6.25),
                                    new Outline.Wall(4, 6.25, 0, 0)),
                            -0.5,
                            3));
        }
    }

    /** Both responses come from the microphone's left. */
    @Test
    void headingsInASceneAndInATable() {
        for (String name : List.of("turned.xml", "positions.csv")) {
            try (Scene scene = SceneFiles.open(V2.resolve(name), Optional.empty())) {
                assertThat(scene.warnings()).isEmpty();
                assertThat(scene.scenarios().get(0).name()).isEqualTo("turned");
                assertThat(scene.responses().get(0).read()[3][0]).isCloseTo(0.25f, within(1e-6f));
                assertThat(scene.responses().get(1).read()[2][0]).isCloseTo(0.5f, within(1e-6f));
            }
        }
    }

    @Test
    void sceneOfVersion1() {
        try (Processor room = Host.ready(
                Ambulo.room(1),
                Host.OFFLINE.withChannels(4),
                "scene",
                V1.resolve("scene.xml").toString(),
                "y",
                "0.25")) {
            float[][] nave = Host.run(room, new float[] {1});
            assertThat((double) nave[0][0]).isCloseTo(0.3125, within(1e-6));
            assertThat((double) nave[1][0]).isCloseTo(0.3125 / Math.sqrt(3), within(1e-6));
            room.set("scenario", "choir");
            room.reset();
            assertThat(Host.run(room, new float[] {1})[0][0]).isCloseTo(0.5f, within(1e-6f));
        }
    }

    @Test
    void presetOfVersion1() {
        try (Processor chain = Ambulo.chain("room,rotate", 1)) {
            ParameterLookup lookup = new ParameterLookup(chain, warning -> {});
            Preset.read(V1.resolve("preset.txt").toString()).settings().forEach(entry -> lookup.apply(entry, chain));
            assertThat(chain.settings())
                    .isEqualTo(Map.of(
                            "scene",
                            "scene.xml",
                            "panning",
                            "distance",
                            "exponent",
                            "1.5",
                            "crossfade",
                            "0.08",
                            "source1.gain",
                            "-6",
                            "yaw",
                            "-30",
                            "align",
                            "off"));
        }
    }

    @Test
    void presetOfVersion2() {
        try (Processor room = Ambulo.room(1)) {
            ParameterLookup lookup = new ParameterLookup(room, warning -> {});
            Preset.read(V2.resolve("preset.txt").toString()).settings().forEach(entry -> lookup.apply(entry, room));
            assertThat(room.settings())
                    .containsAllEntriesOf(Map.of(
                            "rendering",
                            "free",
                            "scene",
                            "rooms/living-room",
                            "reverb-time",
                            "0.8",
                            "room-length",
                            "7",
                            "source1.directivity",
                            "0.5",
                            "source1.facing",
                            "90"));
        }
    }

    @Test
    void roomDescriptionOfVersion2() {
        assertThat(RoomPlan.of(Preset.read(V2.resolve("room.txt").toString()).asRoom())
                        .layout()
                        .sources())
                .containsExactly(new Vec3(6, 2, 1.5), new Vec3(6, 4, 1.5), new Vec3(1, 1, 1));
    }

    @Test
    void listOfSourcesWithDirectivity() {
        try (Processor room = Ambulo.room(2)) {
            room.set("source2.facing", 10);
            List<SourceList.Source> sources = SourceList.read(V2.resolve("sources.csv"), 2, warning -> fail(warning));
            for (int i = 0; i < 2; i++) sources.get(i).place(room, i + 1);
            assertThat(room.settings())
                    .containsEntry("source1.directivity", "0.5")
                    .containsEntry("source1.facing", "135")
                    .containsEntry("source2.y", "4")
                    .doesNotContainKeys("source2.directivity", "source2.facing");
        }
    }

    /** Command lines name them, and the plug-ins number them. */
    @Test
    void theFirstShippedPresetsKeepTheirPlacesAndTheirVersion() {
        List<String> first = List.of(
                "small-hall",
                "living-room",
                "gallery",
                "paper-reverberant",
                "paper-damped",
                "anechoic",
                "nearest",
                "inverse-distance",
                "installation",
                "scene-rotator",
                "flat-diffuse-field",
                "binaural-crowd",
                "plain-encoder");
        assertThat(Preset.SHIPPED).map(name -> name.replace("rooms/", "")).startsWith(first.toArray(String[]::new));
        assertThat(first)
                .map(Preset::read)
                .allMatch(preset -> preset.settings().equals(preset.entries()) && preset.version() == 1);
    }

    @Test
    void roomDescriptionOfVersion1() {
        RoomPlan plan =
                RoomPlan.of(Preset.read(V1.resolve("room.txt").toString()).asRoom());
        assertThat(plan.room().size()).isEqualTo(new Vec3(8, 6, 3));
        assertThat(plan.room().wallLosses().get(2)).isCloseTo(-Math.log(0.8), within(1e-12));
        assertThat(plan.grids().keySet()).containsExactly("grid-1m", "grid-2m");
        assertThat(plan.source()).isEqualTo(new Vec3(6, 3, 1.5));
        assertThat(plan.order()).isEqualTo(2);
    }

    @Test
    void parametersKeepTheirIdsOrderRangesAndDefaults() throws IOException {
        List<String> promised = Files.readAllLines(V1.resolve("parameters.txt"));
        for (String name : promised.stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .distinct()
                .toList()) {
            List<String> now = Processors.create(name, 2, KernelPath.PORTABLE).parameters().stream()
                    .map(p -> String.join(
                                    " ",
                                    name,
                                    p.id(),
                                    p.kind().name(),
                                    p.unit(),
                                    Numbers.exact(p.minimum()),
                                    Numbers.exact(p.maximum()),
                                    Declaration.format(p, p.defaultValue()),
                                    String.join(",", p.choices()))
                            .strip())
                    .toList();
            assertThat(now)
                    .startsWith(promised.stream()
                            .filter(line -> line.startsWith(name + " "))
                            .toArray(String[]::new));
        }
    }
}
