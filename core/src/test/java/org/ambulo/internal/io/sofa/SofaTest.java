package org.ambulo.internal.io.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.SofaBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SofaTest {
    private static final double[][] SPHERICAL = {{0, 0, 2}, {90, 0, 2}, {0, 90, 2}};
    private static final List<Vec3> POSITIONS = List.of(new Vec3(2, 0, 0), new Vec3(0, 2, 0), new Vec3(0, 0, 2));

    @TempDir
    Path folder;

    private static float[][][] responses(int measurements, int receivers) {
        return IntStream.range(0, measurements)
                .mapToObj(m -> Signals.noise(receivers, 16, m))
                .toArray(float[][][]::new);
    }

    private SofaBuilder head() {
        return new SofaBuilder("SimpleFreeFieldHRIR")
                .variable("Data.IR", responses(3, 2))
                .positions("SourcePosition", "spherical", SPHERICAL);
    }

    private Hrtf read(SofaBuilder builder) {
        return SofaHrtf.read(builder.write(folder.resolve("head.sofa")));
    }

    private static void assertPositions(Hrtf hrtf) {
        for (int m = 0; m < 3; m++)
            assertThat(hrtf.hrirs().get(m).position().distanceTo(POSITIONS.get(m)))
                    .isLessThan(1e-9);
    }

    @Test
    void eitherCoordinateTypeOrATurnedListenerGivesTheSamePositions() {
        assertPositions(read(head()));
        assertPositions(read(head().positions(
                        "SourcePosition", "Cartesian", new double[][] {{2, 0, 0}, {0, 2, 0}, {0, 0, 2}})));
        assertPositions(read(head().positions("SourcePosition", "cartesian", new double[] {3, 1, 1})
                .positions("ListenerPosition", "cartesian", new double[] {1, 1, 1})
                .positions("ListenerView", "spherical", new double[][] {{0, 0, 1}, {-90, 0, 1}, {0, -90, 1}})
                .variable("ListenerUp", new double[][] {{0, 90, 1}, {0, 90, 1}, {0, 0, 1}})));
    }

    @Test
    void delaysAreByEarOrByMeasurement() {
        assertThat(read(head().variable("Data.Delay", new double[][] {{1, 2.5}}))
                        .hrirs()
                        .get(2)
                        .delayFrames(1))
                .isEqualTo(2.5);
        assertThat(read(head().variable("Data.Delay", new double[][] {{1, 2}, {3, 4}, {5, 6}}))
                        .hrirs()
                        .get(2)
                        .delayFrames(0))
                .isEqualTo(5);
    }

    /** The left ear is 3 frames before time zero and the right 4 after, at half the level. */
    @ParameterizedTest
    @ValueSource(strings = {"from zero", "without zero", "uneven"})
    void transferFunctionsBecomeResponses(String steps) {
        double[] hz = IntStream.rangeClosed(steps.equals("from zero") ? 0 : 1, 120)
                .mapToDouble(k -> steps.equals("uneven") ? 24_000 * Math.pow(k / 120.0, 1.5) : 200 * k)
                .toArray();
        Function<DoubleUnaryOperator, double[][][]> part = f -> {
            double[][] ears = {
                Arrays.stream(hz)
                        .map(v -> f.applyAsDouble(2 * Math.PI * v * 3 / 48_000))
                        .toArray(),
                Arrays.stream(hz)
                        .map(v -> 0.5 * f.applyAsDouble(-2 * Math.PI * v * 4 / 48_000))
                        .toArray()
            };
            return new double[][][] {ears, ears, ears};
        };
        Hrtf hrtf = read(new SofaBuilder("SimpleFreeFieldHRTF")
                .variable("Data.Real", part.apply(Math::cos))
                .variable("Data.Imag", part.apply(Math::sin))
                .variable("N", hz)
                .positions("SourcePosition", "spherical", SPHERICAL));
        Hrir hrir = hrtf.hrirs().get(1);
        int frames = hrir.taps(0).length;
        assertThat(hrtf.sampleRateHz()).isEqualTo(48_000);
        assertThat(hrir.taps(0)).containsExactly(Signals.impulse(frames, frames / 4, 1), within(1e-4f));
        assertThat(hrir.taps(1)).containsExactly(Signals.impulse(frames, frames / 4 + 7, 0.5), within(1e-4f));
    }

    @Test
    void theFarthestOfSeveralDistancesIsDecoded() {
        Hrtf hrtf = SofaHrtf.read(Outside.data("hrtf/PKU_IOA_near_field.sofa"));
        assertThat(hrtf.shells()).hasSize(8);
        assertThat(hrtf.farField())
                .hasSize(793)
                .allMatch(hrir -> Math.abs(hrir.position().length() - 1.6) < 1e-6);
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> read(head().variable("Data.IR", responses(3, 4))))
                .hasMessageContaining("4 receivers");
        assertThatThrownBy(() -> read(head().variable("Data.IR", new float[3][2][8])))
                .hasMessageContaining("only silence");
        assertThatThrownBy(() ->
                        read(head().variable("Data.IR", new float[][][] {{{1}, {1}}, {{1}, {Float.NaN}}, {{1}, {1}}})))
                .hasMessageContaining("measurement 2, has the value NaN");
        assertThatThrownBy(() -> read(head().variable("Data.Delay", new double[5])))
                .hasMessageContaining("Data.Delay");
        assertThatThrownBy(() -> read(head().variable("SourcePosition", new double[2][3])))
                .hasMessageContaining("SourcePosition");
        assertThatThrownBy(() -> read(new SofaBuilder("SimpleFreeFieldHRSOS").variable("Data.SOS", responses(3, 2))))
                .hasMessageContaining("second-order sections");
        assertThatThrownBy(() -> SceneFiles.open(head().write(folder.resolve("a.sofa")), Optional.empty()))
                .hasMessageContaining("holds an HRTF set");
    }

    @Test
    void aFileCutShortIsCalledDamaged() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/main/resources/org/ambulo/hrtf/MIT_KEMAR_normal_pinna.sofa"));
        Path cut = Files.write(folder.resolve("cut.sofa"), Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> SofaHrtf.read(cut))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SingleRoomSRIR", "SingleRoomDRIR"})
    void roomResponsesAreAScene(String convention) {
        float root3 = (float) Math.sqrt(3);
        float[][][] data = {{{1}, {0}, {0}, {root3}}, {{1}, {0}, {0}, {root3}}};
        Path file = new SofaBuilder(convention)
                .attribute("Comment", "ACN, N3D")
                .variable("Data.IR", data)
                .variable("Data.Delay", new double[][] {{2, 2, 2, 2}})
                .positions("SourcePosition", "cartesian", new double[] {5, 0, 0})
                .positions("ListenerPosition", "spherical", new double[][] {{0, 0, 0}, {90, 0, 2}})
                .positions("ListenerView", "cartesian", new double[][] {{1, 0, 0}, {0, 1, 0}})
                .write(folder.resolve("room.sofa"));
        try (Processor room = Host.ready(
                Ambulo.room(1), Host.OFFLINE.withChannels(4), "scene", file.toString(), "y", "0.5", "align", "off")) {
            assertThat(Signals.errorDb(
                            Host.run(room, new float[] {1, 0, 0}),
                            Signals.spread(new float[] {0, 0, 1}, 1, 0.25, 0, 0.75)))
                    .isLessThan(-100);
            assertThat(room.status().warnings()).isEmpty();
        }
    }
}
