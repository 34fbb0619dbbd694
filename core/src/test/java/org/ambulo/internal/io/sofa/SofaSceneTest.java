package org.ambulo.internal.io.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Measured;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.SofaBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SofaSceneTest {
    private static final List<Vec3> SEATS = List.of(new Vec3(2, -1, 0), new Vec3(2, 1, 1), new Vec3(4, 0, 0));
    private static final double[][] TETRAHEDRON = {
        {0.01, 0.01, 0.01}, {0.01, -0.01, -0.01}, {-0.01, 0.01, -0.01}, {-0.01, -0.01, 0.01}
    };

    @TempDir
    Path folder;

    private static double[][] rows(List<Vec3> points) {
        return points.stream().map(p -> new double[] {p.x(), p.y(), p.z()}).toArray(double[][]::new);
    }

    /** A source at the origin; {@code heard} gives the response for its direction. */
    private static SofaBuilder seats(Function<Vec3, float[][]> heard) {
        return new SofaBuilder("SingleRoomSRIR")
                .variable(
                        "Data.IR",
                        SEATS.stream().map(seat -> heard.apply(seat.times(-1))).toArray(float[][][]::new))
                .positions("SourcePosition", "cartesian", new double[3])
                .positions("ListenerPosition", "cartesian", rows(SEATS));
    }

    private Scene open(SofaBuilder file) {
        return SceneFiles.open(file.write(folder.resolve("a.sofa")), Optional.empty());
    }

    private static void assertFromTheirSources(Scene scene) {
        for (Node node : scene.scenarios().get(0).nodes())
            assertThat(Measured.error(node.response().read(), node.source().minus(node.listener())))
                    .as(node.response().name())
                    .isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({"fuma,fuma,fuma", "acn,n3d,n3d", "ACN,SN3D,ambix"})
    void theDataNamesItsFormat(String ordering, String normalisation, String format) {
        try (Scene scene = open(seats(from -> Measured.click(format, from))
                .attribute("Data.IR", "ChannelOrdering", ordering)
                .attribute("Data.IR", "Normalization", normalisation))) {
            assertThat(scene.warnings()).isEmpty();
            assertFromTheirSources(scene);
        }
    }

    @Test
    void orderAndGainsMayBeOfDifferentFormats() {
        try (Scene scene = open(seats(from -> Measured.click(
                        1, from.unit().x(), from.unit().y(), from.unit().z()))
                .attribute("Data.IR", "ChannelOrdering", "fuma")
                .attribute("Data.IR", "Normalization", "sn3d"))) {
            assertFromTheirSources(scene);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ambix", "n3d", "fuma"})
    void anUnnamedFormatIsFoundEvenBesideTheCapsulesPositions(String format) {
        SofaBuilder file = seats(from -> Measured.click(format, from));
        for (int pass = 0; pass < 2; pass++) {
            try (Scene scene = open(file)) {
                assertThat(scene.warnings()).hasSize(format.equals("ambix") ? 0 : 1);
                assertFromTheirSources(scene);
            }
            file.positions("ReceiverPosition", "cartesian", TETRAHEDRON);
        }
    }

    @Test
    void capsulesAreConvertedInTheOrderOfTheirPositions() {
        SofaBuilder file = seats(from -> {
                    double[] gains = Measured.gains("a-format", from);
                    return Measured.click(gains[2], gains[0], gains[3], gains[1]);
                })
                .positions(
                        "ReceiverPosition",
                        "cartesian",
                        TETRAHEDRON[2],
                        TETRAHEDRON[0],
                        TETRAHEDRON[3],
                        TETRAHEDRON[1]);
        try (Scene scene = open(file)) {
            assertThat(scene.warnings()).singleElement().asString().contains("A-format");
            assertFromTheirSources(scene);
        }
    }

    @Test
    void anArrayOfOmnidirectionalCapsulesIsNoAmbisonics() {
        try (Scene scene = open(
                seats(from -> Measured.click(1, 1, 1, 1)).positions("ReceiverPosition", "cartesian", TETRAHEDRON))) {
            assertThat(scene.format()).isEqualTo(ChannelFormat.PLAIN);
            assertThat(scene.warnings()).singleElement().asString().contains("1.7 cm from their centre");
        }
    }

    @Test
    void aSphericalViewKeepsTheToolboxsUp() {
        try (Scene scene = open(seats(from -> Measured.click("ambix", new Vec3(from.y(), -from.x(), from.z())))
                .positions("ListenerView", "spherical", new double[] {90, 0, 1})
                .variable("ListenerUp", new double[][] {{0, 0, 1}}))) {
            assertThat(scene.warnings()).isEmpty();
            assertFromTheirSources(scene);
        }
    }

    @Test
    void anEmitterLiesAlongTheSourcesAxes() {
        try (Scene scene = open(seats(from -> Measured.click("ambix", from.plus(new Vec3(1, 3, 0))))
                .positions("SourcePosition", "cartesian", new double[] {1, 0, 0})
                .positions("SourceView", "cartesian", new double[] {0, 1, 0})
                .positions("EmitterPosition", "cartesian", new double[] {3, 0, 0}))) {
            assertThat(scene.scenarios().get(0).sources()).singleElement().hasToString("1 3 0");
            assertThat(scene.warnings()).isEmpty();
        }
    }

    /** The second emitter's direct sound is stored two frames early, and delayed by as much. */
    private static SofaBuilder emitters(boolean emitterLast) {
        List<Vec3> emitters = List.of(new Vec3(7, 2, 0), new Vec3(8, -3, 0));
        float[][][][] data = emitterLast ? new float[3][4][70][2] : new float[3][4][2][70];
        for (int m = 0; m < 3; m++) {
            for (int e = 0; e < 2; e++) {
                double[] gains = Measured.gains("ambix", emitters.get(e).minus(SEATS.get(m)));
                int frame = Measured.ARRIVAL - 2 * e;
                for (int r = 0; r < 4; r++)
                    data[m][r][emitterLast ? frame : e][emitterLast ? e : frame] = (float) gains[r];
            }
        }
        return new SofaBuilder(emitterLast ? "SingleRoomMIMOSRIR" : "AmbisonicsDRIR")
                .variable("Data.IR", data)
                .variable("Data.Delay", new double[][][] {{{0, 2}, {0, 2}, {0, 2}, {0, 2}}})
                .positions("SourcePosition", "cartesian", new double[] {5, 0, 0})
                .variable("EmitterPosition", new double[][][] {{{2}, {2}, {0}}, {{3}, {-3}, {0}}})
                .positions("ListenerPosition", "cartesian", rows(SEATS));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachEmitterIsASource(boolean emitterLast) {
        try (Scene scene = open(emitters(emitterLast))) {
            assertThat(scene.scenarios().get(0).sources()).map(Vec3::toString).containsExactly("7 2 0", "8 -3 0");
            assertThat(scene.responses()).hasSize(6);
            assertThat(scene.warnings()).isEmpty();
            assertFromTheirSources(scene);
        }
    }

    @Test
    void damageToSeveralEmittersIsSurvived() throws IOException {
        Path file = emitters(true).write(folder.resolve("a.sofa"));
        Damage.survives(file, Files.readAllBytes(file), 50, damaged -> {
            try (Scene scene = SceneFiles.open(damaged, Optional.empty())) {
                scene.responses().forEach(Response::read);
            }
        });
    }

    @Test
    void aTurnedSourceIsAScenarioButAnAimedOneIsNot() {
        List<Vec3> twice = Stream.concat(SEATS.stream(), SEATS.stream()).toList();
        SofaBuilder file = seats(from -> Measured.click(1))
                .variable(
                        "Data.IR",
                        Stream.of(1, 1, 1, 2, 2, 2)
                                .map(gain -> Measured.click(gain))
                                .toArray(float[][][]::new))
                .positions("ListenerPosition", "cartesian", rows(twice));
        try (Scene repeated = open(file)) {
            assertThat(repeated.scenarios()).map(Scenario::name).containsExactly("default", "take-2");
            assertThat(repeated.warnings()).singleElement().asString().contains("same positions");
        }
        file.positions(
                "SourceView",
                "spherical",
                Stream.of(0, 0, 0, -90, -90, -90)
                        .map(deg -> new double[] {deg, 0, 1})
                        .toArray(double[][]::new));
        try (Scene turned = open(file)) {
            assertThat(turned.scenarios()).map(Scenario::name).containsExactly("facing-0", "facing-270");
            assertThat(turned.scenarios().get(1).nodes())
                    .hasSize(3)
                    .allMatch(node -> node.response().read()[0][Measured.ARRIVAL] == 2);
            assertThat(turned.warnings()).isEmpty();
        }
        try (Scene aimed = open(seats(from -> Measured.click(1)).positions("SourceView", "cartesian", rows(SEATS)))) {
            assertThat(aimed.scenarios()).map(Scenario::name).containsExactly("default");
        }
    }

    @Test
    void aHeadsRingMayCloseAndMayHaveTiltedNeighbours() {
        double[][] views = {{-180, 0, 1}, {-90, 0, 1}, {0, 0, 1}, {90, 0, 1}, {180, 0, 1}, {0, 20, 1}, {90, 20, 1}};
        try (Scene scene = open(new SofaBuilder("GeneralFIR")
                .variable(
                        "Data.IR",
                        Arrays.stream(views)
                                .map(view -> Measured.ears(-view[0], 300))
                                .toArray(float[][][]::new))
                .positions("SourcePosition", "cartesian", new double[] {2, 0, 0})
                .positions("ListenerView", "spherical", views))) {
            assertThat(scene.scenarios()).singleElement().matches(Scenario::turnsHead);
            assertThat(scene.responses()).hasSize(4);
            assertThat(scene.warnings()).singleElement().asString().contains("2 measurements with a tilted head");
        }
    }

    @Test
    void binauralResponsesSavedAsAnHrtfAreAScene() {
        int frames = Signals.RATE / 4;
        Path file = new SofaBuilder("SimpleFreeFieldHRIR")
                .variable(
                        "Data.IR",
                        Stream.of(180, 90, 0, 270)
                                .map(deg -> Measured.ears(deg, frames))
                                .toArray(float[][][]::new))
                .positions(
                        "SourcePosition", "spherical", new double[][] {{180, 0, 2}, {90, 0, 2}, {0, 0, 2}, {270, 0, 2}})
                .write(folder.resolve("a.sofa"));
        try (Scene scene = SceneFiles.open(file, Optional.empty())) {
            assertThat(scene.warnings()).isEmpty();
            assertThat(scene.followsHead()).isTrue();
            assertThat(scene.scenarios().get(0).sources()).hasSize(4).startsWith(new Vec3(2, 0, 0));
        }
        assertThatThrownBy(() -> SofaHrtf.read(file)).hasMessageContaining("give it as the scene");
    }

    /** Surrey's files count their azimuths clockwise. */
    @ParameterizedTest
    @ValueSource(strings = {"brir/UniS_Room_A_BRIR_16k.sofa", "hrtf/UniS_Anechoic_BRIR_48k.sofa"})
    void realMirroredResponsesAreNoticed(String name) {
        try (Scene scene = SceneFiles.open(Outside.data(name), Optional.empty());
                Scene mirrored = SceneFiles.openMirrored(Outside.data(name), Optional.empty())) {
            assertThat(scene.responses()).hasSize(37);
            assertThat(scene.warnings()).singleElement().asString().contains("scene-mirror");
            assertThat(mirrored.warnings()).isEmpty();
        }
    }
}
