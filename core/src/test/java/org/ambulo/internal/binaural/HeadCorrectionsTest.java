package org.ambulo.internal.binaural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.HeadLevel;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.ambulo.testing.SofaBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Heads whose files are reversed in time, mirrored or of an odd level, in Binaural and in Foveate's binaural output. */
class HeadCorrectionsTest {
    private static final List<Vec3> DIRECTIONS = SphereGrid.even(300).directions();
    private static final double[] HZ =
            IntStream.rangeClosed(1, 120).mapToDouble(k -> 200 * k).toArray();

    @TempDir
    Path folder;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Heard(float[][] ears, List<String> warnings) {
        double leftLeadMicros() {
            return Signals.leftLeadMicros(ears[0], ears[1], 0, ears[0].length);
        }

        double leftLouderDb() {
            return Signals.db(Signals.energy(ears[0]) / Signals.energy(ears[1]));
        }
    }

    /** A click from the left. */
    private static Heard hear(String renderer, String... settings) {
        float[] click = Signals.impulse(2000, 400, 1);
        boolean direct = renderer.equals("foveate");
        Processor processor = direct ? Ambulo.foveate(1) : Ambulo.binaural();
        if (direct) {
            processor.set("output", "binaural");
            processor.set("source1.azimuth", 90);
        }
        try (Processor ready = Host.ready(processor, Host.OFFLINE.withChannels(4), settings)) {
            return new Heard(
                    Host.run(ready, direct ? new float[][] {click} : Signals.spread(click, 1, 1, 0, 0)),
                    ready.status().warnings());
        }
    }

    private static SofaBuilder head(String convention, int side) {
        return new SofaBuilder(convention)
                .positions(
                        "SourcePosition",
                        "cartesian",
                        DIRECTIONS.stream()
                                .map(at -> new double[] {at.x(), side * at.y(), at.z()})
                                .toArray(double[][]::new));
    }

    /** A source at the side reaches its ear 600 us sooner, and {@code shadowDb} louder. */
    private String spectra(double gain, double shadowDb, int timeSign, int side) {
        return head("SimpleFreeFieldHRTF", side)
                .variable("N", HZ)
                .variable("Data.Real", part(Math::cos, gain, shadowDb, timeSign))
                .variable("Data.Imag", part(Math::sin, gain, shadowDb, timeSign))
                .write(folder.resolve(gain + " " + shadowDb + " " + timeSign + " " + side + ".sofa"))
                .toString();
    }

    private static double[][][] part(DoubleUnaryOperator part, double gain, double shadowDb, int timeSign) {
        return DIRECTIONS.stream()
                .map(at -> Stream.of(at.y(), -at.y())
                        .map(near -> IntStream.range(0, HZ.length)
                                .mapToDouble(k -> gain
                                        * Math.pow(10, near * shadowDb / 40)
                                        * part.applyAsDouble(timeSign * 2 * Math.PI * HZ[k] * near * 300e-6))
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    @ParameterizedTest
    @CsvSource({"binaural,8", "foveate,8", "foveate,0"})
    void spectraOfEitherTimeSignGiveTheSameHead(String renderer, double shadowDb) {
        Heard usual = hear(renderer, "hrtf", spectra(1, shadowDb, 1, 1));
        Heard opposite = hear(renderer, "hrtf", spectra(1, shadowDb, -1, 1));
        assertThat(opposite.leftLeadMicros()).isBetween(400.0, 700.0);
        assertThat(Signals.errorDb(opposite.ears(), usual.ears())).isLessThan(-40);
        assertThat(opposite.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"binaural,1", "binaural,-1", "foveate,1"})
    void aMirroredSetIsNamedAndTurnedBack(String renderer, int timeSign) {
        String mirrored = spectra(1, 8, timeSign, -1);
        Heard asItIs = hear(renderer, "hrtf", mirrored);
        assertThat(asItIs.leftLouderDb()).isLessThan(-3);
        assertThat(asItIs.leftLeadMicros()).isLessThan(-400);
        assertThat(asItIs.warnings()).singleElement().asString().contains("set hrtf-mirror to on");
        Heard turned = hear(renderer, "hrtf", mirrored, "hrtf-mirror", "on");
        assertThat(Signals.errorDb(
                        turned.ears(),
                        hear(renderer, "hrtf", spectra(1, 8, timeSign, 1)).ears()))
                .isLessThan(-100);
        assertThat(turned.warnings()).isEmpty();
    }

    @Test
    void mirroringASoundHeadIsNamed() {
        Heard heard = hear("binaural", "hrtf-mirror", "on");
        assertThat(heard.leftLouderDb()).isLessThan(-3);
        assertThat(heard.warnings()).singleElement().asString().contains("set hrtf-mirror to off");
    }

    /** Without a shadow, the head's gain is the same for every direction and frequency. */
    @ParameterizedTest
    @CsvSource({"binaural,0.05,26 dB quieter", "foveate,0.05,26 dB quieter", "binaural,10,20 dB louder"})
    void anOddLevelIsNamedAndMatched(String renderer, double gain, String words) {
        float[][] unity = hear(renderer, "hrtf", spectra(1, 0, 1, 1)).ears();
        String odd = spectra(gain, 0, 1, 1);
        Heard asItIs = hear(renderer, "hrtf", odd);
        assertThat(Signals.db(Signals.energy(asItIs.ears()[0]) / Signals.energy(unity[0])))
                .isCloseTo(20 * Math.log10(gain), within(0.1));
        assertThat(asItIs.warnings()).singleElement().asString().contains(words, "hrtf-level");
        Heard matched = hear(renderer, "hrtf", odd, "hrtf-level", "match");
        for (double hz : new double[] {200, 1000, 8000}) {
            assertThat(Signals.gainDb(matched.ears()[0], hz, Signals.RATE))
                    .isCloseTo(Signals.gainDb(unity[0], hz, Signals.RATE), within(0.3));
        }
        assertThat(matched.warnings()).isEmpty();
        assertThat(hear(renderer, "hrtf", odd, "diffuse", "flat").warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"binaural", "foveate"})
    void matchingLeavesTheBuiltInHeadAsItIs(String renderer) {
        assertThat(hear(renderer, "hrtf-level", "match").ears())
                .isDeepEqualTo(hear(renderer).ears());
    }

    @ParameterizedTest
    @ValueSource(strings = {"FHK_HRIR_L2354", "HUTUBS_pp1_HRIRs_measured", "SADIE_KU100"})
    void ordinaryHeadsAreNearTheBuiltInLevelAndRunForwards(String name) {
        Hrtf hrtf = SofaHrtf.read(Outside.data("hrtf/" + name + ".sofa"));
        assertThat(HeadLevel.gainDb(hrtf)).isBetween(-12.0, 12.0);
        assertThat(hrtf.warnings()).isEmpty();
    }

    @Test
    void impulseResponsesThatRunBackwardsAreNamed() {
        float[][][] taps = DIRECTIONS.stream()
                .map(at -> Stream.of(at.y(), -at.y())
                        .map(near -> Signals.impulse(64, (int) Math.round(32 + 15 * near), 1 + near / 2))
                        .toArray(float[][]::new))
                .toArray(float[][][]::new);
        Path file = head("SimpleFreeFieldHRIR", 1).variable("Data.IR", taps).write(folder.resolve("back.sofa"));
        assertThat(SofaHrtf.read(file).warnings()).singleElement().asString().contains("run backwards");
    }

    @Test
    void otherKindsOfResponseAreSentToTheirOwnOption() {
        float[][][] turns = {Signals.noise(2, 100, 1), Signals.noise(2, 100, 2)};
        assertRefused("SimpleFreeFieldHRIR", new float[2][2][12_000], "give it as the scene");
        assertRefused("MultiSpeakerBRIR", new float[2][2][2][100], "give it as the scene");
        assertRefused("MultiSpeakerBRIR", turns, "give it as the scene");
        assertRefused("SimpleHeadphoneIR", turns, "give it as the headphones");
    }

    private void assertRefused(String convention, Object responses, String words) {
        Path file = new SofaBuilder(convention)
                .variable("Data.IR", responses)
                .positions("SourcePosition", "cartesian", new double[] {1, 0, 0})
                .write(folder.resolve("other.sofa"));
        assertThatThrownBy(() -> SofaHrtf.read(file)).hasMessageContaining(words);
    }
}
