package org.ambulo.internal.binaural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.testing.DecoderScore;
import org.ambulo.testing.Decoders;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinauralTest {
    private static final int TAPS = Decoders.TAPS;
    private static final String KU100 = "hrtf/FHK_HRIR_L2354.sofa";

    @TempDir
    Path folder;

    @Test
    void plainLeastSquaresLosesTheTrebleUnlessCorrected() {
        Path file = Outside.data(KU100);
        List<Hrir> truth = SofaHrtf.read(file).hrirs().stream()
                .filter(hrir -> Math.abs(hrir.position().elevationDeg()) < 10)
                .toList();
        DecoderScore plain = DecoderScore.of(
                Decoders.filters(3, Signals.RATE, "hrtf", file.toString(), "method", "ls", "diffuse", "off"), truth);
        assertThat(plain.spectralDb()).isGreaterThan(3);
        assertThat(plain.levelDb()).isGreaterThan(8);
        double measuredDb = Signals.db(SofaHrtf.read(file).hrirs().stream()
                .mapToDouble(hrir -> Math.pow(10, Signals.gainDb(hrir.taps(0), 12_000, Signals.RATE) / 10))
                .average()
                .orElseThrow());
        assertThat(diffuseDb(Decoders.filters(3, Signals.RATE, "hrtf", file.toString(), "method", "ls"), 12_000))
                .isCloseTo(measuredDb, within(0.5));
    }

    /** The left ear's gain for sound from all round, which SN3D gives each degree the share 1 / (2l + 1) of. */
    private static double diffuseDb(float[][][] filters, double hz) {
        return Signals.db(IntStream.range(0, filters.length)
                .mapToDouble(c -> Math.pow(10, Signals.gainDb(filters[c][0], hz, Signals.RATE) / 10)
                        / (2 * (int) Math.sqrt(c) + 1))
                .sum());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void theBuiltInHeadIsFlatSymmetricAndTameInItsHole(int order) {
        float[][][] filters = Decoders.filters(order, Signals.RATE);
        for (double hz : new double[] {400, 1000, 2500, 6000, 12_000}) {
            assertThat(diffuseDb(filters, hz)).as("%s Hz", hz).isCloseTo(0, within(2.5));
        }
        float[][] front = DecoderDesign.planeWave(filters, new Vec3(1, 0, 0));
        double frontEnergy = Signals.energy(front[0]);
        assertThat(Signals.db(frontEnergy / Signals.energy(front[1]))).isCloseTo(0, within(0.3));
        for (double elevation = -90; elevation < -40; elevation += 10) {
            assertThat(Signals.db(Signals.energy(DecoderDesign.planeWave(filters, Vec3.polar(0, elevation, 1))[0])
                            / frontEnergy))
                    .isBetween(-9.0, 4.0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {16_000, 44_100, 96_000, 192_000})
    void anyRateHasTheSameGainAndReportsItsDelay(double rateHz) {
        float[] usual = Decoders.filters(1, Signals.RATE)[0][0];
        float[] other = Decoders.filters(1, rateHz)[0][0];
        for (double hz : new double[] {200, 1000, 6000})
            assertThat(Signals.gainDb(other, hz, rateHz))
                    .isCloseTo(Signals.gainDb(usual, hz, Signals.RATE), within(0.2));
        try (Processor binaural =
                Host.ready(Ambulo.binaural(), Setup.offline(rateHz).withChannels(4))) {
            assertThat(binaural.latencyFrames() / rateHz)
                    .isLessThan(0.003)
                    .isCloseTo(Signals.peakFrame(other) / rateHz, within(0.0002));
        }
    }

    @ParameterizedTest
    @EnumSource(KernelPath.class)
    void anyBlocksEqualDirectConvolutionWithTheHeadphoneFilterLast(KernelPath path) {
        float[][] headphones = Rooms.response(2, 700, 4);
        WavWriter.write(folder.resolve("eq.wav"), headphones, Signals.RATE);
        float[][][] filters = Decoders.filters(1, Signals.RATE);
        float[][] input = Signals.noise(4, 9000, 5);
        double[][] expected = new double[2][9000];
        for (int ear = 0; ear < 2; ear++) {
            double[] decoded = new double[9000];
            for (int c = 0; c < 4; c++) Signals.addConvolution(decoded, filters[c][ear], input[c], 1);
            Signals.addConvolution(expected[ear], headphones[ear], Signals.of(9000, i -> decoded[i]), 1);
        }
        try (Processor binaural = Host.ready(
                Processors.create("binaural", 1, path),
                Host.OFFLINE.withChannels(4),
                "headphones",
                folder.resolve("eq.wav").toString())) {
            assertThat(Signals.errorDb(Host.run(binaural, input, Host.raggedBlocks(2), frame -> {}), expected))
                    .isLessThan(-100);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CIPIC_subject_003_hrir_final_itdInDelayField,",
        "FABIAN_hrirs,covers 40%",
        "FHK_HRIR_L2354,",
        "HUTUBS_pp1_HRIRs_measured,",
        "KEMAR_HRTFs_lfcorr,covers 22%",
        "KU100_circle_360,covers 22%",
        "LISTEN_1002_IRC_1002_C_HRIR,",
        "PKU_IOA_near_field,",
        "UniS_Anechoic_BRIR_48k,mirrored"
    })
    void publicHeadsPutALeftSourceOnTheLeft(String name, String warning) {
        Path file = Outside.data("hrtf/" + name + ".sofa");
        String warnings = String.join(" ", SofaHrtf.read(file).warnings());
        if (warning == null) assertThat(warnings).isEmpty();
        else assertThat(warnings).contains(warning);
        float[][] ears = DecoderDesign.planeWave(
                Decoders.filters(3, Signals.RATE, "hrtf", file.toString()), Vec3.polar(75, 0, 1));
        int side = "mirrored".equals(warning) ? -1 : 1;
        assertThat(side * Signals.db(Signals.energy(ears[0]) / Signals.energy(ears[1])))
                .isBetween(6.0, 30.0);
        assertThat(side * Signals.leftLeadMicros(pad(ears[0]), pad(ears[1]), 0, TAPS))
                .isBetween(500.0, 850.0);
    }

    @Test
    void aHeadOfPulsesDecodesToAPulseAndAFilterIsNoHead() {
        float[][] ears = DecoderDesign.planeWave(
                Decoders.filters(
                        5, Signals.RATE, "hrtf", Outside.data("hrtf/Pulse.sofa").toString()),
                Vec3.polar(40, -70, 1));
        assertThat(ears[1]).containsExactly(Signals.impulse(TAPS, 72, 1), within(1e-3f));
        String filter = Outside.data("hrtf/FABIAN_ctf_inverted_smoothed.sofa").toString();
        assertThatThrownBy(() -> Decoders.filters(1, Signals.RATE, "hrtf", filter))
                .hasMessageContaining("holds one filter, with 1 receiver, and no HRTF set");
        assertThat(Signals.errorDb(
                        Decoders.filters(1, Signals.RATE, "headphones", filter)[0],
                        Decoders.filters(1, Signals.RATE)[0]))
                .isGreaterThan(0);
    }

    @Test
    void delaysInTheirOwnFieldGiveTheSameHead() {
        float[][][] apart = Decoders.filters(
                3,
                Signals.RATE,
                "hrtf",
                Outside.data("hrtf/CIPIC_subject_003_hrir_final_itdInDelayField.sofa")
                        .toString());
        float[][][] within = Decoders.filters(
                3, Signals.RATE, "hrtf", Outside.data("cipic/subject_003.sofa").toString());
        for (double azimuth = -80; azimuth <= 80; azimuth += 40) {
            float[][] a = DecoderDesign.planeWave(apart, Vec3.polar(azimuth, 0, 1));
            float[][] b = DecoderDesign.planeWave(within, Vec3.polar(azimuth, 0, 1));
            assertThat(Signals.leftLeadMicros(pad(a[0]), pad(a[1]), 0, TAPS))
                    .isCloseTo(Signals.leftLeadMicros(pad(b[0]), pad(b[1]), 0, TAPS), within(21.0));
        }
    }

    private static float[] pad(float[] taps) {
        return Signals.of(TAPS, i -> i < 200 ? 0 : taps[i - 200]);
    }
}
