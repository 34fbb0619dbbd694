package org.ambulo.internal.binaural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.format.SofaHrtf;
import org.ambulo.internal.format.WavWriter;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.localisation.DelayCurve;
import org.ambulo.internal.localisation.Directions;
import org.ambulo.internal.localisation.ReferenceRing;
import org.ambulo.internal.localisation.Spatialiser;
import org.ambulo.internal.localisation.SpectralJudge;
import org.ambulo.internal.localisation.SpectralScore;
import org.ambulo.testing.Host;
import org.ambulo.testing.Iem;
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
    private static final int TAPS = 1024;
    private static final String KU100 = "hrtf/FHK_HRIR_L2354.sofa";

    @TempDir
    Path folder;

    /** An impulse in each channel in turn. */
    private static float[][] impulses(int channels, int taps) {
        return IntStream.range(0, channels)
                .mapToObj(c -> Signals.impulse(channels * taps, c * taps, 1))
                .toArray(float[][]::new);
    }

    private static float[][][] cut(float[][] ears, int taps) {
        return IntStream.range(0, ears[0].length / taps)
                .mapToObj(c -> new float[][] {
                    Arrays.copyOfRange(ears[0], c * taps, (c + 1) * taps),
                    Arrays.copyOfRange(ears[1], c * taps, (c + 1) * taps)
                })
                .toArray(float[][][]::new);
    }

    /** The filters as the processor plays them. */
    private static float[][][] filters(int order, double rateHz, String... settings) {
        int channels = Harmonics.channels(order);
        int taps = rateHz > 48_000 ? 4 * TAPS : TAPS;
        try (Processor binaural =
                Host.ready(Ambulo.binaural(), Setup.offline(rateHz).withChannels(channels), settings)) {
            return cut(Host.run(binaural, impulses(channels, taps)), taps);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 7})
    void isCloserToTheKu100ThanIemsDecoder(int order) throws IOException {
        Path file = Outside.data(KU100);
        Hrtf head = SofaHrtf.read(file);
        List<Hrir> truth = head.hrirs();
        float[][][] ourFilters = filters(order, Signals.RATE, "hrtf", file.toString());
        float[][][] theirFilters =
                cut(Iem.run("BinauralDecoder", impulses(Harmonics.channels(order), TAPS), Map.of()), TAPS);
        DecoderScore ours = DecoderScore.of(ourFilters, truth);
        DecoderScore theirs = DecoderScore.of(theirFilters, truth);
        System.out.println("Order " + order + ": Ambulo " + ours + ", IEM " + theirs);
        assertThat(ours.spectralDb()).isLessThan(0.8 * theirs.spectralDb());
        assertThat(ours.delayMicros()).isLessThan(theirs.delayMicros());
        if (order <= 5)
            assertLocatesBetter(
                    Spatialiser.decoder("Ambulo", ourFilters, Signals.RATE),
                    Spatialiser.decoder("IEM", theirFilters, Signals.RATE),
                    head);
    }

    /** By the navigation study's interaural delay, and by the four spectral scores. */
    private static void assertLocatesBetter(Spatialiser ours, Spatialiser theirs, Hrtf head) {
        ReferenceRing ring = new ReferenceRing(SofaHrtf.read(Outside.data("hrtf/KU100_circle_360.sofa")));
        DelayCurve ourDelays = DelayCurve.of(ours, ring);
        DelayCurve theirDelays = DelayCurve.of(theirs, ring);
        assertThat(ourDelays.errorMicros()).isLessThan(theirDelays.errorMicros());
        for (double withinDeg : new double[] {55, 180})
            assertThat(Math.abs(ourDelays.compressionPercent(withinDeg)))
                    .isLessThan(theirDelays.compressionPercent(withinDeg));
        SpectralJudge judge = new SpectralJudge(head);
        List<double[]> scores = Stream.of(ours, theirs)
                .map(decoder -> decoder.render(Directions.spread(head, 30)))
                .map(heard -> SpectralScore.mean(judge.judge(heard, judge.colourDb(heard), Progress.NONE)
                                .scores())
                        .values())
                .toList();
        for (int i = 0; i < 4; i++)
            assertThat(scores.get(0)[i]).as("MOS-%d", i + 1).isLessThan(scores.get(1)[i]);
    }

    @Test
    void plainLeastSquaresLosesTheTrebleUnlessCorrected() {
        Path file = Outside.data(KU100);
        List<Hrir> truth = SofaHrtf.read(file).hrirs().stream()
                .filter(hrir -> Math.abs(hrir.position().elevationDeg()) < 10)
                .toList();
        DecoderScore plain = DecoderScore.of(
                filters(3, Signals.RATE, "hrtf", file.toString(), "method", "ls", "diffuse", "off"), truth);
        assertThat(plain.spectralDb()).isGreaterThan(3);
        assertThat(plain.levelDb()).isGreaterThan(8);
        double measuredDb = Signals.db(SofaHrtf.read(file).hrirs().stream()
                .mapToDouble(hrir -> Math.pow(10, Signals.gainDb(hrir.taps(0), 12_000, Signals.RATE) / 10))
                .average()
                .orElseThrow());
        assertThat(diffuseDb(filters(3, Signals.RATE, "hrtf", file.toString(), "method", "ls"), 12_000))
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
        float[][][] filters = filters(order, Signals.RATE);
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
        float[] usual = filters(1, Signals.RATE)[0][0];
        float[] other = filters(1, rateHz)[0][0];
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
        float[][][] filters = filters(1, Signals.RATE);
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
        float[][] ears =
                DecoderDesign.planeWave(filters(3, Signals.RATE, "hrtf", file.toString()), Vec3.polar(75, 0, 1));
        int side = "mirrored".equals(warning) ? -1 : 1;
        assertThat(side * Signals.db(Signals.energy(ears[0]) / Signals.energy(ears[1])))
                .isBetween(6.0, 30.0);
        assertThat(side * Signals.leftLeadMicros(pad(ears[0]), pad(ears[1]), 0, TAPS))
                .isBetween(500.0, 850.0);
    }

    @Test
    void aHeadOfPulsesDecodesToAPulseAndAFilterIsNoHead() {
        float[][] ears = DecoderDesign.planeWave(
                filters(5, Signals.RATE, "hrtf", Outside.data("hrtf/Pulse.sofa").toString()), Vec3.polar(40, -70, 1));
        assertThat(ears[1]).containsExactly(Signals.impulse(TAPS, 72, 1), within(1e-3f));
        String filter = Outside.data("hrtf/FABIAN_ctf_inverted_smoothed.sofa").toString();
        assertThatThrownBy(() -> filters(1, Signals.RATE, "hrtf", filter))
                .hasMessageContaining("holds one filter, with 1 receiver, and no HRTF set");
        assertThat(Signals.errorDb(filters(1, Signals.RATE, "headphones", filter)[0], filters(1, Signals.RATE)[0]))
                .isGreaterThan(0);
    }

    @Test
    void delaysInTheirOwnFieldGiveTheSameHead() {
        float[][][] apart = filters(
                3,
                Signals.RATE,
                "hrtf",
                Outside.data("hrtf/CIPIC_subject_003_hrir_final_itdInDelayField.sofa")
                        .toString());
        float[][][] within = filters(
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
